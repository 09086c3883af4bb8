package org.divcase.math;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a nested vote such as {@code 1oo2(2oo4(A,A,A,A),B)}. */
final class StructureParser {
  private static final Pattern VOTE = Pattern.compile("(\\d{1,3})OO(\\d{1,3})");
  private static final Pattern LETTER = Pattern.compile("(?<=[(,])[A-Z](?=[,)])");
  private static final String COMPARE = "COMPARE";
  private static final int LONGEST = 2000;

  private final String text;
  private final int software;
  private final List<Structure.Gate> gates = new ArrayList<>();
  private int at;

  private StructureParser(String text, int software) {
    this.text = text;
    this.software = software;
  }

  static Structure parse(String typed) {
    String text = typed.toUpperCase(Locale.ROOT).replaceAll("\\s", "");
    Matcher flat = VOTE.matcher(text);
    if (flat.matches()) {
      int trains = Integer.parseInt(flat.group(2));
      List<Integer> all = IntStream.range(0, trains).boxed().toList();
      return Structure.of(
          trains, List.of(new Structure.Gate(Integer.parseInt(flat.group(1)), all)));
    } else if (text.length() > LONGEST) {
      throw new IllegalArgumentException("the vote is longer than " + LONGEST + " characters");
    }
    BitSet letters = new BitSet();
    LETTER.matcher(text).results().forEach(found -> letters.set(found.group().charAt(0) - 'A'));
    StructureParser parser = new StructureParser(text, letters.length());
    parser.gate();
    if (parser.at < text.length()) {
      throw parser.expected("the end");
    } else if (letters.cardinality() < letters.length()) {
      throw new IllegalArgumentException(
          "the vote does not use "
              + Character.toString('A' + letters.nextClearBit(0))
              + "; name the software A, B, C and so on, in the order of the lists");
    }
    return Structure.of(letters.length(), parser.gates);
  }

  private int gate() {
    Matcher vote = VOTE.matcher(text).region(at, text.length());
    boolean compares = text.startsWith(COMPARE, at);
    if (!compares && !vote.lookingAt()) {
      throw expected(at == 0 ? "a vote" : "a vote or a letter");
    }
    at = compares ? at + COMPARE.length() : vote.end();
    List<Integer> inputs = new ArrayList<>();
    while (take(inputs.isEmpty() ? '(' : ',')) {
      boolean letter =
          !text.startsWith(COMPARE, at)
              && at < text.length()
              && text.charAt(at) >= 'A'
              && text.charAt(at) <= 'Z';
      inputs.add(letter ? text.charAt(at++) - 'A' : gate());
    }
    if (inputs.isEmpty() || !take(')')) {
      throw expected(inputs.isEmpty() ? "'('" : "',' or ')'");
    } else if (compares ? inputs.size() < 2 : inputs.size() != Integer.parseInt(vote.group(2))) {
      throw new IllegalArgumentException(
          (compares ? COMPARE : vote.group()).toLowerCase(Locale.ROOT)
              + " is given "
              + inputs.size()
              + " inputs; change the vote or its inputs");
    }
    gates.add(new Structure.Gate(compares ? 1 : Integer.parseInt(vote.group(1)), inputs));
    return software + gates.size() - 1;
  }

  private boolean take(char sign) {
    boolean found = at < text.length() && text.charAt(at) == sign;
    at += found ? 1 : 0;
    return found;
  }

  private IllegalArgumentException expected(String what) {
    return new IllegalArgumentException(
        "this is not a valid vote: "
            + what
            + " is expected after "
            + at
            + " characters; write it like 1oo2(2oo4(A,A,A,A),B)");
  }
}
