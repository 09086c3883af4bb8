package org.divcase.plc.text;

/** The first place at which structured text cannot be read. Its message is for the user. */
public final class SyntaxError extends RuntimeException {
  private final int line;
  private final boolean tooDeep;

  SyntaxError(int line, String cause, boolean tooDeep) {
    super(cause, null, false, false);
    this.line = line;
    this.tooDeep = tooDeep;
  }

  public int line() {
    return line;
  }

  /** Whether the text is nested past the limit, for which a project is refused. */
  public boolean isTooDeep() {
    return tooDeep;
  }
}
