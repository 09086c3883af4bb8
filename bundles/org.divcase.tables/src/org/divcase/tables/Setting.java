package org.divcase.tables;

/** What a message can advise the user to set: a flag of the command line, or a wizard's field. */
public enum Setting {
  PRUNE("--prune", "tick “Remove”"),
  SYSTEM("--system", "under “System”"),
  SHEETS("--sheet", "under “Sheets”"),
  ENCODING("--encoding", "under “Encoding”"),
  OUTPUTS("--outputs", "under “Outputs”"),
  SHARED_STAGE("--shared-stage", "tick “Model logic in common”"),
  COLUMN("--column", "under “Columns”"),
  MATRIX_SHEET("--matrix-sheet", "under “Sheet”"),
  FIRST_MARK("--first-mark", "under “First mark”"),
  MARKS("--marks", "tick them"),
  NOT_MARKS("--not-marks", "leave them unticked"),
  EFFECT("--effect", "under “Effects”");

  private final String flag;
  private final String field;

  Setting(String flag, String field) {
    this.flag = flag;
    this.field = field;
  }

  /** To follow the advice, with an example of a value. */
  public String like(String example) {
    return " (" + flag + " " + example + ")";
  }

  /** To follow the advice. */
  @Override
  public String toString() {
    return " (" + flag + ")";
  }

  /** The message with each setting named as a wizard shows it. */
  public static String asFields(String message) {
    String text = message;
    for (Setting each : values()) {
      text =
          text.replace(each.toString(), " (" + each.field + ")")
              .replace(" (" + each.flag + " ", " (" + each.field + ", like ");
    }
    return text;
  }
}
