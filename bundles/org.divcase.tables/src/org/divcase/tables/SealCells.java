package org.divcase.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.Fields;
import org.divcase.model.Numbers;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.Seal;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.StudyPackage;

/** An entry's seals as two cells of a table, and back. */
final class SealCells {
  /** The column of what decides whether the seals hold. */
  static final String SEAL = "seal";

  /** The column of the inputs as they were, which serve only to show what has changed. */
  static final String INPUTS = "sealed_inputs";

  /** What a spreadsheet's cell can hold, with room to spare. */
  private static final int LONGEST = 30_000;

  private static final Pattern FORM =
      Pattern.compile("(.+):(\\p{XDigit}{20}):(\\p{XDigit}{20}):(\\d{1,9}):(\\d[\\d.e-]*)?");

  private SealCells() {}

  static String seal(Assumption entry) {
    return entry.getSeals().stream()
        .map(
            seal ->
                String.join(
                    ":",
                    seal.getSystem(),
                    seal.getDigest(),
                    seal.getState(),
                    Integer.toString(seal.getNumber()),
                    Fields.format(seal.getClaim())))
        .collect(Collectors.joining(";"));
  }

  static String inputs(Assumption entry) {
    String text =
        entry.getSeals().stream()
            .map(
                seal ->
                    seal.getFacts().stream()
                        .map(SealCells::escaped)
                        .collect(Collectors.joining("|")))
            .collect(Collectors.joining(";"));
    return text.length() > LONGEST ? "" : text;
  }

  /**
   * @throws BadInputException where the cell is not as it was written
   */
  static List<Seal> read(InputTable table, Sheet.Row row) {
    String text = table.text(row, SEAL);
    String[] inputs = table.text(row, INPUTS).split(";", -1);
    List<Seal> seals = new ArrayList<>();
    for (String one : text.isEmpty() ? new String[0] : text.split(";")) {
      Matcher parts = FORM.matcher(one.strip());
      Seal seal = StudyFactory.eINSTANCE.createSeal();
      try {
        if (!parts.matches()) {
          throw new NumberFormatException();
        }
        seal.setClaim(Numbers.parseOptional(parts.group(5)));
      } catch (NumberFormatException e) {
        throw table.refusal(
            row,
            SEAL,
            "this is not a seal as DivCase wrote it; restore it, or empty the cell and review the point again");
      }
      seal.setSystem(parts.group(1));
      seal.setDigest(parts.group(2));
      seal.setState(parts.group(3));
      seal.setNumber(Integer.parseInt(parts.group(4)));
      Stream.of(inputs)
          .skip(seals.size())
          .limit(1)
          .flatMap(facts -> Stream.of(facts.split("\\|")))
          .filter(fact -> !fact.isEmpty())
          .map(fact -> fact.replace("%7C", "|").replace("%3B", ";").replace("%25", "%"))
          .filter(fact -> Fields.fault(StudyPackage.Literals.SEAL__FACTS, fact).isEmpty())
          .forEach(seal.getFacts()::add);
      seals.add(seal);
    }
    return seals;
  }

  private static String escaped(String fact) {
    return fact.replace("%", "%25").replace(";", "%3B").replace("|", "%7C");
  }
}
