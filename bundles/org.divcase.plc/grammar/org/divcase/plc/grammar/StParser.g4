/**
 * The syntax of structured text. Its actions build the trees of org.divcase.plc.text directly,
 * since a parse tree of a large project would take several times the memory.
 */
parser grammar StParser;

options { tokenVocab = StLexer; }

@header {
import org.divcase.plc.text.*;
import org.divcase.plc.text.Expr.Argument;
}

@members {
  private Source source;
  private String file;
  private String globals;
  private boolean fragment;
  private Token firstLogic;

  /** Says where declarations go. */
  public void into(Source source, String file, String globals, boolean fragment) {
    this.source = source;
    this.file = file;
    this.globals = globals;
    this.fragment = fragment;
  }

  /** Where the statements or methods of the last unit began; null if it got no further than its variables. */
  public Token firstLogic() {
    return firstLogic;
  }

  /** Stops at a token that fits the grammar, but not the language. */
  protected void reject(Token token) {
    throw new IllegalArgumentException(token.getText());
  }

  private void logicStarts() {
    if (firstLogic == null) {
      firstLogic = _input.LT(1);
    }
  }
}

// ---- Entry points

body returns [List<Statement> list]: block EOF {$list = $block.list;};

operand returns [Expr value]: ASSIGN? expr SEMICOLON? EOF {$value = $expr.value;};

declared
@init {firstLogic = null;}
  : kind=(PROGRAM | UNIT) heading[$kind, source.units()] contents[$heading.unit] end
  | part[source.units()]
  | TYPE (typeDeclaration SEMICOLON*)* END_TYPE
  | variables[source.list(globals)]
  | CONFIGURATION name configured* END_CONFIGURATION
  | SEMICOLON
  ;

// ---- Units

heading[Token kind, List<Unit> units] returns [Unit unit]
  : MODIFIER* name {$unit = new Unit(Unit.Kind.of($kind.getText()), $name.word, file); $units.add($unit);}
    (EXTENDS qualified {$unit.extend($qualified.word);} (COMMA qualified)*)?
    (IMPLEMENTS qualified (COMMA qualified)*)?
    ( {$unit.kind() == Unit.Kind.ACTION}? COLON
    | COLON type {$unit.returning($type.value);}
    )?
  ;

contents[Unit unit] locals [List<Statement> list = new ArrayList<>()]
  : (variables[$unit.variables()] | SEMICOLON)*
    {logicStarts();}
    (part[$unit.parts()] | chart[$unit, $list] | statement[$list])*
    {if (!$list.isEmpty()) $unit.bodies().add(new Unit.Parsed($list));}
  ;

part[List<Unit> units]: PART heading[$PART, $units] contents[$heading.unit] (END_PART | cut);

end: END_UNIT | cut;

cut: EOF {if (!fragment) reject($EOF);};

chart[Unit unit, List<Statement> list] locals [List<Expr.Access> actions = new ArrayList<>()]
  : STEP name COLON (access SEMICOLON {$actions.add($access.value);})* END_STEP
    {$unit.variables().add(new Declaration($name.word, TypeName.NONE));
     $list.add(new Statement.Step($STEP.line, $name.word, $actions));}
  | TRANSITION ID? (OPEN arguments CLOSE)? FROM from=steps TO to=steps ASSIGN expr SEMICOLON END_TRANSITION
    {$list.add(new Statement.Transition($TRANSITION.line, $from.list, $to.list, $expr.value));}
  ;

steps returns [List<String> list = new ArrayList<>()]
  : name {$list.add($name.word);}
  | OPEN name {$list.add($name.word);} (COMMA name {$list.add($name.word);})* CLOSE
  ;

configured locals [String task = "", List<Argument> given = List.of()]
  : variables[source.list("")]
  | RESOURCE name ON name
  | END_RESOURCE
  | TASK name OPEN arguments CLOSE SEMICOLON?
    {for (Argument each : $arguments.list) source.triggers($name.word).add(each.value());}
  | PROGRAM MODIFIER? instance=name (WITH name {$task = $name.word;})? COLON qualified
    (OPEN arguments CLOSE {$given = $arguments.list;})? SEMICOLON?
    {source.programs().add(new Source.Scheduled($instance.word, $qualified.word, $task, $given));}
  ;

// ---- Declarations

variables[List<Declaration> list] locals [boolean constant]
  : VAR (CONSTANT {$constant = true;} | MODIFIER)*
    (declaration[$list, Declaration.Section.of($VAR.text), $constant] | SEMICOLON | FOREIGN)* END_VAR
  ;

declaration[List<Declaration> list, Declaration.Section section, boolean constant]
  locals [List<String> names = new ArrayList<>(), String address = "", Expr initial = Expr.NOTHING]
  : ( access {$names.add($access.value.text());} (COMMA name {$names.add($name.word);})*
      (AT ADDRESS {$address = $ADDRESS.text;})?
    | AT ADDRESS {$names.add($address = $ADDRESS.text);}
    )
    COLON type ((ASSIGN | ID EQUAL) expr {$initial = $expr.value;} | ID)? SEMICOLON
    {for (String each : $names) $list.add(new Declaration(each, $section, $constant, $address, $type.value, $initial));}
  ;

typeDeclaration locals [String base = ""]
  : MODIFIER* name (EXTENDS qualified {$base = $qualified.word;})? COLON type (ASSIGN expr)?
    {source.types().add(new Declaration($name.word,
        $type.value instanceof TypeName.StructOf of ? new TypeName.StructOf(of.members(), of.union(), $base) : $type.value));}
  ;

type returns [TypeName value]
  locals [List<Expr> bounds = new ArrayList<>(), List<Declaration> members = new ArrayList<>(), List<Argument> given = List.of(), String base = "INT"]
  : ARRAY OPEN_INDEX dimension[$bounds] (COMMA dimension[$bounds])* CLOSE_INDEX OF type
    {$value = new TypeName.ArrayOf($bounds, $type.value);}
  | (kind=POINTER TO | kind=REF_TO) type
    {$value = new TypeName.PointerTo($type.value, $kind.text.equalsIgnoreCase("REFERENCE"));}
  | STRUCT (declaration[$members, Declaration.Section.LOCAL, false] | SEMICOLON | FOREIGN)* END_STRUCT
    {$value = new TypeName.StructOf($members, $STRUCT.text.equalsIgnoreCase("UNION"), "");}
  | OPEN arguments CLOSE ({_input.LA(2) != COLON}? ID {$base = $ID.text;})?
    {$value = new TypeName.EnumOf($arguments.list, $base);}
  | qualified (OPEN arguments CLOSE {$given = $arguments.list;} | OPEN_INDEX arguments CLOSE_INDEX {$given = $arguments.list;})?
    {$value = new TypeName.Named($qualified.word, $given);}
  ;

dimension[List<Expr> bounds]
  : TIMES {$bounds.add(Expr.NOTHING); $bounds.add(Expr.NOTHING);}
  | low=expr RANGE high=expr {$bounds.add($low.value); $bounds.add($high.value);}
  ;

// ---- Statements

block returns [List<Statement> list = new ArrayList<>()]: statement[$list]*;

statement[List<Statement> list]
  : simple SEMICOLON {$list.add(new Statement.Simple($start.getLine(), $simple.value));}
  | choice {$list.add($choice.value);}
  | selection {$list.add($selection.value);}
  | loop {$list.add($loop.value);}
  | word=(RETURN | EXIT | CONTINUE) SEMICOLON
    {$list.add(new Statement.Leave($word.line, Statement.Reach.valueOf($word.text.toUpperCase(java.util.Locale.ROOT))));}
  | FOREIGN {$list.add(new Statement.Foreign($FOREIGN.line, $FOREIGN.text));}
  | SEMICOLON
  ;

// S=, R= and REF= are no words of their own, since "s=1" is a comparison.
simple returns [Expr value] locals [List<Expr> targets = new ArrayList<>(1), boolean binds]
  : access {$value = $access.value;}
    ( ( ASSIGN
      | ASSIGN_UNKEPT
      | ID EQUAL {if (!$ID.text.matches("(?i)S|R|REF")) reject($ID); $binds = $ID.text.length() > 1;}
      )
      expr {$targets.add($value); $value = $expr.value;}
    )*
    {if (!$targets.isEmpty()) $value = new Expr.Assignment($targets, $binds, $value);}
  ;

choice returns [Statement value]
  locals [List<Statement.Branch> branches = new ArrayList<>(1), List<Statement> otherwise = List.of()]
  : IF branch[$branches] (ELSIF branch[$branches])* (ELSE block {$otherwise = $block.list;})? END_IF
    {$value = new Statement.If($IF.line, $branches, $otherwise);}
  ;

branch[List<Statement.Branch> branches]
  : expr THEN block {$branches.add(new Statement.Branch($start.getLine(), $expr.value, $block.list));}
  ;

selection returns [Statement value] locals [List<List<Statement>> bodies = new ArrayList<>()]
  : CASE expr OF (label ((COMMA | RANGE) label)* COLON block {$bodies.add($block.list);})*
    (ELSE COLON? block {$bodies.add($block.list);})? END_CASE
    {$value = new Statement.Case($CASE.line, $expr.value, $bodies);}
  ;

label: (PLUS | MINUS)? (NUMBER | LITERAL | TRUTH | qualified);

loop returns [Statement value] locals [List<Expr> conditions = new ArrayList<>(), Expr counter = Expr.NOTHING]
@after {$value = new Statement.Loop($start.getLine(), $counter, $conditions, $repeated.list);}
  : FOR access {$counter = $access.value;} ASSIGN condition[$conditions] TO condition[$conditions]
    (BY condition[$conditions])? DO repeated=block END_FOR
  | WHILE condition[$conditions] DO repeated=block END_WHILE
  | REPEAT repeated=block UNTIL condition[$conditions] SEMICOLON? END_REPEAT
  ;

condition[List<Expr> list]: expr {$list.add($expr.value);};

// ---- Expressions, from the tightest operator to the loosest

expr returns [Expr value]
  : term {$value = $term.value;}
  | l=expr op=POWER r=expr {$value = Expr.Operation.of($l.value, $op.text, $r.value);}
  | l=expr op=(TIMES | DIVIDE | MOD) r=expr {$value = Expr.Operation.of($l.value, $op.text, $r.value);}
  | l=expr op=(PLUS | MINUS) r=expr {$value = Expr.Operation.of($l.value, $op.text, $r.value);}
  | l=expr op=ORDER r=expr {$value = Expr.Operation.of($l.value, $op.text, $r.value);}
  | l=expr op=(EQUAL | UNEQUAL) r=expr {$value = Expr.Operation.of($l.value, $op.text, $r.value);}
  | l=expr op=(AND | AMPERSAND) r=expr {$value = Expr.Operation.of($l.value, $op.text, $r.value);}
  | l=expr op=XOR r=expr {$value = Expr.Operation.of($l.value, $op.text, $r.value);}
  | l=expr op=OR r=expr {$value = Expr.Operation.of($l.value, $op.text, $r.value);}
  ;

// A number before a bracket repeats an initial value. AND(a, b) is the standard function.
term returns [Expr value]
  : access {$value = $access.value;}
  | word=(NUMBER | LITERAL | TRUTH) {$value = new Expr.Literal($word.text);}
    (OPEN arguments CLOSE {$value = Expr.Aggregate.of($arguments.list);})?
  | DOT NUMBER {$value = new Expr.Literal("0." + $NUMBER.text);}
  | negation {$value = $negation.value;}
  | OPEN arguments CLOSE {$value = Expr.Aggregate.of($arguments.list);}
  | OPEN_INDEX arguments CLOSE_INDEX {$value = new Expr.Aggregate($arguments.list);}
  | word=(AND | OR | XOR | MOD) OPEN arguments CLOSE
    {$value = new Expr.Access($word.text, List.of(new Expr.Arguments($arguments.list, "")));}
  ;

negation returns [Expr value]
  : PLUS term {$value = $term.value;}
  | op=(NOT | MINUS) term {$value = new Expr.Negation($term.value, $op.type == NOT);}
  ;

access returns [Expr.Access value] locals [List<Expr.Step> path = new ArrayList<>(0), String root]
@after {$value = new Expr.Access($root, List.copyOf($path));}
  : (name {$root = $name.word;} | ADDRESS {$root = $ADDRESS.text;})
    ( ( DOT member=(ID | NUMBER | PARTIAL)
        {for (String each : $member.text.replace("%X", "").replace("%x", "").split("\\.")) $path.add(new Expr.Member(each));}
      | DOT indices {$path.add(new Expr.Index($indices.list, true));}
      | indices {$path.add(new Expr.Index($indices.list, false));}
      | CARET {$path.add(new Expr.Target());}
      | OPEN arguments CLOSE {$path.add(new Expr.Arguments($arguments.list, ""));}
      )
      {if ($path.size() > StructuredText.MAX_NESTING) reject(_input.LT(-1));}
    )*
  ;

indices returns [List<Expr> list = new ArrayList<>(1)]
  : OPEN_INDEX condition[$list] (COMMA condition[$list])* CLOSE_INDEX
  ;

// Logix leaves out operands between commas, and CODESYS the values of named ones.
arguments returns [List<Argument> list = new ArrayList<>(2)]
@after {if ($list.size() == 1 && $list.get(0).name().isEmpty() && $list.get(0).value() == Expr.NOTHING) $list.clear();}
  : argument[$list] (COMMA argument[$list])*
  ;

argument[List<Argument> list] locals [Expr right = Expr.NOTHING]
  : l=expr (op=(ASSIGN | ASSIGN_OUT | RANGE) (r=expr {$right = $r.value;})?)?
    {$list.add($op == null ? new Argument("", false, $l.value) : Argument.of($l.value, $op.text, $right));}
  | {$list.add(new Argument("", false, Expr.NOTHING));}
  ;

qualified returns [String word]
  : name {$word = $name.word;} (DOT ID {$word += "." + $ID.text; if ($word.length() > 1000) reject($ID);})*
  ;

// These keywords are reserved by the standard, but not by every compiler.
name returns [String word]
  : token=(ID | MODIFIER | ON | TASK | WITH | STEP | FROM | RESOURCE | POINTER) {$word = $token.text;}
  ;
