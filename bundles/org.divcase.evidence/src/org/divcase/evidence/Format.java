package org.divcase.evidence;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.divcase.analysis.Verdict;
import org.divcase.diagram.architecture.ArrangedDiagram;
import org.divcase.diagram.picture.Fonts;
import org.divcase.diagram.picture.Layers;
import org.divcase.diagram.picture.Picture;
import org.divcase.diagram.picture.PictureFiles;
import org.divcase.evidence.argument.Argument;
import org.divcase.evidence.argument.Gsn2x;
import org.divcase.evidence.argument.GsnFigure;
import org.divcase.evidence.argument.OpenPsa;
import org.divcase.evidence.argument.Sacm;
import org.divcase.evidence.argument.Tea;
import org.divcase.evidence.document.Evidence;
import org.divcase.evidence.docx.DocxReport;
import org.divcase.evidence.pages.HtmlReport;
import org.divcase.evidence.pages.PdfReport;
import org.divcase.evidence.workbook.CheckWorkbook;
import org.divcase.model.io.SafeFiles;

/** What a study can be exported as. */
public enum Format {
  DOCX("docx", "Report for Word", DocxReport::write),
  PDF("pdf", "Report as PDF", PdfReport::write),
  HTML(
      "html",
      "Report as one web page",
      (evidence, warnings) -> HtmlReport.write(evidence.title(), evidence.report())),
  XLSX(
      "xlsx",
      "Workbook that recomputes the bounds",
      (evidence, warnings) -> CheckWorkbook.write(evidence)),
  SVG(
      "svg",
      "Architecture diagram as SVG",
      (evidence, warnings) -> PictureFiles.svg(architecture(evidence, warnings))),
  PNG(
      "png",
      "Architecture diagram as PNG",
      (evidence, warnings) -> PictureFiles.png(architecture(evidence, warnings))),
  GSN(
      "svg",
      "Argument in GSN, as SVG",
      (evidence, warnings) -> PictureFiles.svg(argument(evidence))),
  SACM("xmi", "Argument as SACM 2.2", (evidence, warnings) -> Sacm.write(evidence)),
  OPEN_PSA("xml", "Fault tree in Open-PSA MEF", OpenPsa::write),
  GSN2X("gsn.yaml", "Argument as YAML for gsn2x", (evidence, warnings) -> Gsn2x.write(evidence)),
  TEA("json", "Argument as JSON for the TEA platform", (evidence, warnings) -> Tea.write(evidence));

  private final String extension;
  private final String description;
  private final BiFunction<Evidence, Consumer<String>, byte[]> writer;

  Format(
      String extension, String description, BiFunction<Evidence, Consumer<String>, byte[]> writer) {
    this.extension = extension;
    this.description = description;
    this.writer = writer;
  }

  /** The format with this name, as {@code --as} takes it. */
  public static Optional<Format> named(String name) {
    return Stream.of(values())
        .filter(format -> format.toString().equalsIgnoreCase(name))
        .findFirst();
  }

  public String extension() {
    return extension;
  }

  public String description() {
    return description;
  }

  /** What the user should know before opening a new file of this format. */
  public Optional<String> advice() {
    return this == DOCX
        ? Optional.of(
            "Word will ask whether to update the fields when it opens the report. Choose Yes, to fill in the page numbers of the contents.")
        : Optional.empty();
  }

  /** Whether it tells of every analysis, those that run on request among them. */
  public boolean isReport() {
    return this == DOCX || this == PDF || this == HTML;
  }

  /** Starts to load the fonts and the libraries that draw, while the study is being analysed. */
  public void prepare() {
    if (isReport()) {
      CompletableFuture.runAsync(
          () -> {
            Picture sample =
                Picture.of(
                    20, 20, (graphics, palette) -> Fonts.draw(graphics, Fonts.PLAIN, "θ", 0, 10));
            PictureFiles.png(sample);
            PictureFiles.svg(sample);
            Layers layers = new Layers(1);
            layers.link(layers.box(0, 1, 1), layers.box(1, 1, 1));
            layers.arrange();
          });
    }
  }

  /** Writes the file whole, or not at all. */
  public void export(Evidence evidence, Path file, Consumer<String> warnings) {
    evidence.requireNotRead(file);
    if (isReport()) {
      ArrangedDiagram.warn(evidence.outcome(), warnings);
    }
    boolean gsnAsPng = this == GSN && file.toString().toLowerCase(Locale.ROOT).endsWith(".png");
    SafeFiles.write(
        file, gsnAsPng ? PictureFiles.png(argument(evidence)) : writer.apply(evidence, warnings));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Picture architecture(Evidence evidence, Consumer<String> warnings) {
    return stacked(
        evidence,
        verdict -> ArrangedDiagram.orAutomatic(verdict.system(), evidence.outcome(), warnings));
  }

  private static Picture argument(Evidence evidence) {
    return stacked(evidence, verdict -> new GsnFigure(Argument.of(evidence.outcome(), verdict)));
  }

  /** Each system's picture below the one before. */
  private static Picture stacked(Evidence evidence, Function<Verdict, Picture> picture) {
    List<Picture> parts = evidence.requireSystems().stream().map(picture).toList();
    return Picture.of(
        parts.stream().mapToInt(Picture::width).max().orElseThrow(),
        parts.stream().mapToInt(Picture::height).sum(),
        (graphics, palette) -> {
          for (Picture part : parts) {
            part.paint(graphics, palette);
            graphics.translate(0, part.height());
          }
        });
  }
}
