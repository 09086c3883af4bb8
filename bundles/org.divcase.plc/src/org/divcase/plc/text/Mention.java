package org.divcase.plc.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.divcase.plc.grammar.StLexer;

/** A name in logic that is not read, and whether that logic may write or call it. */
public record Mention(Expr.Access name, boolean written) {
  private static final Set<Integer> ASSIGNING =
      Set.of(StLexer.ASSIGN, StLexer.ASSIGN_UNKEPT, StLexer.OPEN, StLexer.ID);

  /** Every name in text of any language, as one that may be written. */
  public static List<Mention> anyIn(String text, boolean logix) {
    return in(text.replaceAll("['\"{}*/#]", " "), logix).stream()
        .map(each -> new Mention(each.name, true))
        .toList();
  }

  /**
   * The names in structured text that has a syntax error. A name is taken to be only read where it
   * stands in a condition or to the right of an assignment, and outside any call.
   */
  public static List<Mention> inBroken(String text, boolean logix) {
    boolean misread =
        StructuredText.tokens(text, logix).stream()
            .anyMatch(
                token ->
                    token.getType() == StLexer.FOREIGN
                        || token.getType() == StLexer.STRAY && token.getText().matches("['\"]|.."));
    return misread ? anyIn(text, logix) : in(text, logix);
  }

  private static List<Mention> in(String text, boolean logix) {
    List<Token> tokens = StructuredText.tokens(text, logix);
    List<Mention> found = new ArrayList<>();
    boolean reading = false;
    boolean calling = false;
    int before = Token.EOF;
    for (int at = 0; at < tokens.size(); at++) {
      int type = tokens.get(at).getType();
      switch (type) {
        case StLexer.ASSIGN, StLexer.ASSIGN_UNKEPT, StLexer.IF, StLexer.ELSIF, StLexer.WHILE ->
            reading = true;
        case StLexer.SEMICOLON, StLexer.THEN, StLexer.DO, StLexer.ELSE, StLexer.END_IF -> {
          reading = false;
          calling = false;
        }
        case StLexer.OPEN -> calling |= before == StLexer.ID || before == StLexer.CLOSE_INDEX;
        case StLexer.ID, StLexer.ADDRESS -> {
          if (before != StLexer.DOT) {
            found.add(at(tokens, at, !reading || calling));
          }
        }
        default -> {}
      }
      before = type;
    }
    return found.stream().distinct().toList();
  }

  /** A name that goes on through an index or a pointer is taken whole, and as written. */
  private static Mention at(List<Token> tokens, int start, boolean written) {
    List<Expr.Step> steps = new ArrayList<>();
    int next = start + 1;
    while (type(tokens, next) == StLexer.DOT
        && type(tokens, next + 1) == StLexer.ID
        && steps.size() < StructuredText.MAX_NESTING) {
      steps.add(new Expr.Member(tokens.get(next + 1).getText()));
      next += 2;
    }
    int after = type(tokens, next);
    return new Mention(
        new Expr.Access(tokens.get(start).getText(), steps),
        written
            || ASSIGNING.contains(after)
            || after == StLexer.OPEN_INDEX
            || after == StLexer.DOT
            || after == StLexer.CARET);
  }

  private static int type(List<Token> tokens, int at) {
    return at < tokens.size() ? tokens.get(at).getType() : Token.EOF;
  }
}
