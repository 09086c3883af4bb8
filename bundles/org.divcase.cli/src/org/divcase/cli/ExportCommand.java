package org.divcase.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.evidence.Format;
import org.divcase.evidence.UserDocuments;
import org.divcase.evidence.document.Evidence;
import org.divcase.evidence.faulttree.UserTrees;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.DataFiles;
import org.divcase.model.io.StudyFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code divcase export}. */
@NonNullByDefault({})
@Command(
    description = "Exports a study's current results as evidence. The study itself is not changed.",
    footer = {
      "%nFormats, by the extension or by --as:",
      "  docx, pdf, html  the report",
      "  xlsx             a workbook that recomputes the bounds and checks their proofs",
      "  svg, png         the architecture diagram",
      "  --as gsn         the argument, as SVG or PNG",
      "  --as sacm        the argument, as SACM 2.2 XMI",
      "  --as gsn2x       the argument, as YAML for gsn2x",
      "  --as tea         the argument, as JSON for the TEA platform",
      "  --as open-psa    a fault tree whose top event equals the claim, or each event's",
      "%nExamples:",
      "  divcase export plant.divcase -o evidence.docx",
      "  divcase export plant.divcase -o evidence.pdf --since last-issue.divcase",
      "  divcase export plant.divcase --into safety-case.docx",
      "  divcase export plant.divcase --as open-psa --into plant.xml --event RPS_SOFTWARE"
    })
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "A .divcase file.")
  Path study;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write.")
  Path output;

  @Option(
      names = "--as",
      paramLabel = "FORMAT",
      description = "The format, where the extension does not tell it.")
  String as;

  @Option(
      names = "--into",
      paramLabel = "FILE",
      description =
          "Your own Word document, whose placeholders such as {{divcase:Shutdown/pfd.claim}} are filled or refreshed; or, with --event, your own fault tree. In place unless -o is given.")
  Path into;

  @Option(
      names = "--event",
      paramLabel = "NAME",
      description = "The basic event of your fault tree that takes the claim.")
  String event;

  @Option(
      names = "--system",
      paramLabel = "NAME",
      description = "Whose claim the event takes, where the study has several systems.")
  String system = "";

  @Option(
      names = "--demand",
      paramLabel = "NAME",
      description =
          "In a plant, the initiating event whose claim it takes. By default, the weakest.")
  String demand = "";

  @Option(
      names = "--template",
      paramLabel = "DOCX",
      description =
          "Your house template, whose styles, page layout, headers and footers a Word report takes.")
  Path template;

  @Option(
      names = "--since",
      paramLabel = "OLDER",
      description =
          "An earlier version of the study. The report gains a chapter on what changed, what that did to each claim, and what was judged again.")
  Path since;

  @Option(names = "--placeholders", description = "List the placeholders that this study can fill.")
  boolean placeholders;

  @Override
  public Integer call() {
    Format chosen = placeholders ? Format.DOCX : chosenFormat();
    if (template != null && (chosen != Format.DOCX || into != null)) {
      throw new BadInputException(
          "--template", "it styles a new report for Word; give -o a .docx file, and no --into");
    }
    if (since != null && (!chosen.isReport() || into != null || placeholders)) {
      throw new BadInputException(
          "--since",
          "it adds a chapter to a new report; give -o a .docx, .pdf or .html file, and no --into");
    }
    StudyFile file = open(study);
    chosen.prepare();
    Evidence evidence =
        new Evidence(
            analyse(
                file, chosen.isReport() ? Analyses.installed() : Analyses.installed().stored()));
    if (placeholders) {
      evidence
          .items()
          .forEach(item -> out().println(Columns.oneLine("{{divcase:" + item.name() + "}}")));
      return 0;
    }
    Path target = output == null ? into : output;
    DataFiles.requireNotRead(target, since == null ? List.of(study) : List.of(study, since));
    if (since != null) {
      evidence = evidence.since(analyse(open(since), Analyses.installed().stored()));
    }
    List<String> warnings = new ArrayList<>();
    doing("Writing", target);
    String done = "Wrote " + target;
    if (template != null) {
      UserDocuments.report(evidence, template, target, warnings::add);
    } else if (into == null) {
      chosen.export(evidence, target, warnings::add);
    } else if (chosen == Format.OPEN_PSA) {
      List<String> lines =
          UserTrees.fill(
              evidence, new UserTrees.Target(into, event, system, demand), target, warnings::add);
      report(evidence.outcome(), warnings, done + ".", lines, List.of());
      return 0;
    } else {
      int places = UserDocuments.fill(evidence, into, target, warnings::add);
      done += ", with evidence in " + Labels.count(places, "place");
    }
    report(
        evidence.outcome(),
        warnings,
        done + ".",
        into == null ? chosen.advice().stream().toList() : List.of(),
        List.of());
    return 0;
  }

  private Format chosenFormat() {
    if (output == null && into == null) {
      throw new BadInputException(
          "export", "give the file to write with -o, or your own document with --into");
    }
    String own = event != null ? "open-psa" : "docx";
    String name =
        as != null ? as : into != null ? own : output.toString().replaceFirst("(?s).*\\.", "");
    Format chosen =
        Format.named(name)
            .orElseThrow(
                () ->
                    new BadInputException(
                        as != null ? "--as" : output.toString(),
                        Labels.quoted(name)
                            + " is not a format; use --as with one of "
                            + Stream.of(Format.values())
                                .map(Format::toString)
                                .collect(Collectors.joining(", "))));
    boolean intoTree = into != null && chosen == Format.OPEN_PSA;
    if (intoTree && event == null) {
      throw new BadInputException(
          "--into", "name the basic event that takes the claim with --event");
    } else if (!intoTree && (event != null || !(system + demand).isEmpty())) {
      throw new BadInputException(
          event != null ? "--event" : system.isEmpty() ? "--demand" : "--system",
          "it goes with --as open-psa --into TREE");
    } else if (into != null
        && !intoTree
        && (chosen != Format.DOCX
            || output != null && !output.toString().matches("(?i).*\\.do[ct][xm]"))) {
      throw new BadInputException(
          "--into", "it fills a Word document and writes one; give -o a .docx file");
    }
    return chosen;
  }
}
