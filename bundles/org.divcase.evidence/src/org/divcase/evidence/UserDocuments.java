package org.divcase.evidence;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.divcase.evidence.document.Evidence;
import org.divcase.evidence.docx.Checker;
import org.divcase.evidence.docx.DocxReport;
import org.divcase.evidence.docx.Filler;
import org.divcase.evidence.docx.WordPackage;
import org.divcase.evidence.faulttree.UserTrees;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.DataFiles;
import org.divcase.model.io.SafeFiles;

/** Evidence inside the user's own Word documents. */
public final class UserDocuments {
  private UserDocuments() {}

  /** Fills the placeholders and refreshes the evidence; gives the number of places. */
  public static int fill(Evidence evidence, Path document, Path output, Consumer<String> warnings) {
    evidence.requireNotRead(output);
    WordPackage word = WordPackage.open(document);
    word.convertFor(String.valueOf(output.getFileName()));
    int places = new Filler(evidence, word, warnings).fill();
    if (places == 0) {
      throw new BadInputException(
          document.toString(),
          "it has no placeholder such as {{divcase:section.summary}}; the manual lists them");
    }
    SafeFiles.write(output, word.bytes());
    return places;
  }

  /** Writes the report with the styles, page layout, headers and footers of a house template. */
  public static void report(
      Evidence evidence, Path template, Path output, Consumer<String> warnings) {
    evidence.requireNotRead(output);
    DataFiles.requireNotRead(output, List.of(template));
    WordPackage word = WordPackage.open(template);
    word.convertFor(String.valueOf(output.getFileName()));
    SafeFiles.write(output, DocxReport.write(evidence, word, warnings));
  }

  /** What in the document does not match the study; empty where all of it does. */
  public static List<String> check(Evidence evidence, Path document) {
    return document.toString().matches("(?is).*\\.(xml|opsa|mef)")
        ? UserTrees.check(evidence, document)
        : Checker.check(evidence, WordPackage.open(document));
  }
}
