package org.divcase.plc.matrix;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.divcase.model.Frequency;
import org.divcase.model.study.ProtectionSystem;

/**
 * A cause-and-effect matrix as it was read, before the user has said what its marks mean.
 *
 * @param place the file, and the sheet of a workbook
 * @param source the same without the folders, for source notes
 * @param sha256 of the file as it was read
 * @param sheet its name; empty for text
 * @param otherSheets those that also name outputs
 * @param hasFrequencies whether it has a column of them
 * @param asides what is not read as marks, but may hold some
 * @param notes what the user should know of how it was read
 */
public record Matrix(
    Path file,
    String place,
    String source,
    String sha256,
    String sheet,
    List<String> otherSheets,
    boolean hasFrequencies,
    List<Effect> effects,
    List<Cause> causes,
    List<Aside> asides,
    List<String> notes) {
  /**
   * One column.
   *
   * @param letter as a spreadsheet shows it
   * @param name its header
   * @param tags those of the outputs that it matches
   * @param obstacle why it cannot be used until the user matches it; empty where it can
   * @param lacking the measured trains that have no output for it
   */
  public record Effect(
      String letter, String name, List<String> tags, String obstacle, List<String> lacking) {}

  /**
   * A row or column that is left out.
   *
   * @param texts those of its cells that could be marks; none where it should have had some
   * @param ofMarks whether they stand among the marks, so that any text may be one
   */
  public record Aside(String what, List<String> texts, boolean ofMarks) {}

  /**
   * One row.
   *
   * @param row as a spreadsheet counts it
   * @param cells those to the left of the marks
   * @param marks the text in each cell that is not empty
   */
  public record Cause(
      int row,
      String name,
      List<String> cells,
      Optional<Frequency> frequency,
      Map<Effect, String> marks) {
    public String description() {
      return String.join(", ", cells);
    }
  }

  /**
   * Reads the file, matching its effects to the outputs of the system's measured trains.
   *
   * @throws BadInputException where no matrix is found in it
   */
  public static Matrix read(Path file, ProtectionSystem system, MatrixOptions options) {
    return new MatrixReader(file, system, options).read();
  }

  /** Each mark that is found, whatever its case, with the number of cells that hold it. */
  public Map<String, Integer> marks() {
    Map<String, Integer> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    causes.forEach(
        cause -> cause.marks().values().forEach(mark -> counts.merge(mark, 1, Integer::sum)));
    return counts;
  }
}
