package org.divcase.plc.read;

/** Tests of names that are made for each element, and so cannot afford a regular expression. */
final class Words {
  private Words() {}

  /** Whether the word is one of these, in any case. */
  static boolean isAny(String word, String... options) {
    for (String option : options) {
      if (option.equalsIgnoreCase(word)) {
        return true;
      }
    }
    return false;
  }
}
