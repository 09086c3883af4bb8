package org.divcase.plc;

/**
 * Where logic stands in a project.
 *
 * @param body such as "program P, routine Main, rung 3"
 * @param line of a statement of text in that body; 0 where the logic is drawn
 */
public record Site(String body, int line) {
  static final Site NONE = new Site("", 0);

  /** The place of logic that is drawn. */
  public Site(String body) {
    this(body, 0);
  }

  @Override
  public String toString() {
    return line == 0 ? body : body + ", line " + line;
  }
}
