package org.divcase.plc.text;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.Interval;
import org.divcase.model.Labels;
import org.divcase.plc.grammar.StLexer;
import org.divcase.plc.grammar.StParser;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Parses structured text with the grammar in this bundle's {@code grammar} folder. */
public final class StructuredText {
  /** How deep statements, brackets, negations and types may be nested in all. */
  public static final int MAX_NESTING = 100;

  private static final Pattern NAME = Pattern.compile("(?i)(?!(?:TRUE|FALSE)$)[a-z_]\\w*+");
  private static final Pattern MEMBER = Pattern.compile("(?i)[a-z_]\\w*+\\.\\w++");
  private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d++)?");

  private StructuredText() {}

  /**
   * The statements of a body whose first line has this number.
   *
   * @throws SyntaxError at the first fault
   */
  public static List<Statement> statements(String text, int line, boolean logix) {
    return new Reader(new Words(text, line, logix, false)).body().list;
  }

  /** An operand, which is {@link Expr.Unparsed} where it is not one expression. */
  public static Expr operand(String written, boolean logix) {
    String text = written.strip();
    if (text.chars().allMatch(c -> c == '?')) {
      return Expr.NOTHING;
    } else if (NAME.matcher(text).matches()) {
      return new Expr.Access(text);
    } else if (MEMBER.matcher(text).matches()) {
      int dot = text.indexOf('.');
      return new Expr.Access(
          text.substring(0, dot), List.of(new Expr.Member(text.substring(dot + 1))));
    } else if (NUMBER.matcher(text).matches()) {
      return new Expr.Literal(text);
    }
    try {
      return new Reader(new Words(text, 1, logix, false)).operand().value;
    } catch (SyntaxError e) {
      return new Expr.Unparsed(text);
    }
  }

  /**
   * Adds what the text declares to the project. A syntax error spoils only the unit that it is in.
   *
   * @param list the name for its global variables
   * @param fragment whether a unit may end with the text, as a declaration in TwinCAT does
   */
  public static void declare(
      String text, String file, int line, String list, boolean fragment, Source into) {
    Words words = new Words(text, line, false, true);
    Reader reader = new Reader(words);
    reader.into(into, file, list, fragment);
    TokenStream tokens = reader.getTokenStream();
    while (tokens.LA(1) != Token.EOF) {
      Token first = tokens.LT(1);
      int known = into.units().size();
      try {
        reader.declared();
      } catch (SyntaxError e) {
        skipUnit(tokens, first);
        if (into.units().size() == known) {
          into.faults().add(new Source.Fault(file, e, first.getType() == StLexer.TYPE));
          continue;
        }
        Token logic = reader.firstLogic();
        int start = (logic == null ? first : logic).getStartIndex();
        Interval lost = Interval.of(start, Math.max(start - 1, tokens.LT(-1).getStopIndex()));
        into.units()
            .get(known)
            .bodies()
            .add(new Unit.Broken(e, words.getInputStream().getText(lost), logic == null));
      }
    }
    if (words.unclosed != null) {
      into.faults().add(new Source.Fault(file, unexpected(words.unclosed), false));
    }
  }

  /** Goes on from the unit's first token to its end, or to the start of the next. */
  private static void skipUnit(TokenStream tokens, Token first) {
    tokens.seek(first.getTokenIndex());
    boolean ended = false;
    while (!ended && tokens.LA(1) != Token.EOF) {
      int type = tokens.LA(1);
      tokens.consume();
      int next = tokens.LA(1);
      ended =
          type == StLexer.END_UNIT
              || type == StLexer.END_TYPE
              || type == StLexer.END_CONFIGURATION
              || first.getType() != StLexer.CONFIGURATION
                  && (next == StLexer.PROGRAM
                      || next == StLexer.UNIT
                      || next == StLexer.CONFIGURATION);
    }
  }

  static List<Token> tokens(String text, boolean logix) {
    return List.copyOf(new Words(text, 1, logix, false).getAllTokens());
  }

  private static SyntaxError unexpected(Token token) {
    String text = token.getText();
    return new SyntaxError(
        token.getLine(),
        token.getType() == Token.EOF
            ? "the text ends too early"
            : token.getType() == StLexer.STRAY && "(*".equals(text)
                ? "a comment is never closed"
                : Labels.quoted(text) + " is not expected there",
        false);
  }

  /** The lexer, for which a keyword is a name where it can be nothing else. */
  @NonNullByDefault({})
  private static final class Words extends StLexer {
    private final boolean declarations;
    private int before;
    private Token unclosed;

    Words(String text, int line, boolean logix, boolean declarations) {
      super(CharStreams.fromString(text));
      this.declarations = declarations;
      this.logix = logix;
      removeErrorListeners();
      setLine(line);
    }

    @Override
    public Token nextToken() {
      CommonToken token = (CommonToken) super.nextToken();
      int type = token.getType();
      if (type == EOF && _mode != DEFAULT_MODE) {
        mode(DEFAULT_MODE);
        token.setType(STRAY);
        token.setText("(*");
        token.setLine(commentLine);
        token.setStopIndex(_input.size() - 1);
        unclosed = token;
      } else if (type >= (before == DOT ? IF : declarations ? ID : PROGRAM) && type < ID
          || logix && type == CONTINUE) {
        token.setType(ID);
      }
      before = token.getType();
      return token;
    }
  }

  /** The parser, which stops at the first fault and builds no parse tree. */
  @NonNullByDefault({})
  private static final class Reader extends StParser {
    private static final Set<Integer> NESTING =
        Set.of(RULE_block, RULE_arguments, RULE_indices, RULE_negation, RULE_type, RULE_part);

    private int depth;

    Reader(Words words) {
      super(new CommonTokenStream(words));
      removeErrorListeners();
      setBuildParseTree(false);
      getInterpreter().setPredictionMode(PredictionMode.SLL);
      setErrorHandler(
          new BailErrorStrategy() {
            @Override
            public void reportError(Parser parser, RecognitionException fault) {
              throw unexpected(fault.getOffendingToken());
            }

            @Override
            public Token recoverInline(Parser parser) {
              throw unexpected(parser.getCurrentToken());
            }
          });
    }

    @Override
    protected void reject(Token token) {
      throw unexpected(token);
    }

    @Override
    public void enterRule(ParserRuleContext context, int state, int rule) {
      if (rule == RULE_declared) {
        depth = 0;
        _ctx = null;
        context.parent = null;
        context.invokingState = -1;
      } else if (NESTING.contains(rule) && ++depth > MAX_NESTING + 1) {
        throw new SyntaxError(
            getCurrentToken().getLine(), "it is nested more than " + MAX_NESTING + " deep", true);
      }
      super.enterRule(context, state, rule);
    }

    @Override
    public void exitRule() {
      depth -= NESTING.contains(_ctx.getRuleIndex()) ? 1 : 0;
      super.exitRule();
    }
  }
}
