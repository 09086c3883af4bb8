package org.divcase.diagram.architecture;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.divcase.analysis.Outcome;
import org.divcase.diagram.DiagramLabels;
import org.divcase.diagram.picture.Picture;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/**
 * A system's architecture as the user arranged it in Sirius. Only places and routes come from the
 * .aird beside the study. Which boxes and arrows there are, and every word, come from the study.
 */
public final class ArrangedDiagram {

  /** On a page, text would be too small to read beyond this, unless the system itself is larger. */
  private static final int WIDEST = 2400;

  /** The same in a document, where it shares a page with text. */
  private static final int WIDEST_ON_PAPER = 1400;

  /** For an automatic diagram beyond this size, those limits grow in proportion. */
  private static final int LARGE = 1200;

  private final ProtectionSystem system;
  private final DiagramLabels labels;
  private final Boxes inside;
  private final Sheet sheet;
  private final Path file;

  private ArrangedDiagram(ProtectionSystem system, Outcome outcome, Path file) {
    this.system = system;
    this.file = file;
    labels = new DiagramLabels(Optional.of(outcome));
    inside = new Boxes(labels);
    sheet = new Sheet(inside);
  }

  /**
   * The arranged diagram, or else the automatic one. If there is an arrangement that cannot be
   * used, one warning says why.
   */
  public static Picture orAutomatic(
      ProtectionSystem system, Outcome outcome, Consumer<String> warnings) {
    return or(
        Architecture.of(system, Optional.of(outcome), View.whole(system)),
        WIDEST,
        system,
        outcome,
        warnings);
  }

  /** The same for a page, on which a large automatic diagram leaves out all but the structure. */
  public static Picture forPaper(ProtectionSystem system, Outcome outcome) {
    return forPaper(system, outcome, givenOnExport -> {});
  }

  private static Picture forPaper(
      ProtectionSystem system, Outcome outcome, Consumer<String> warnings) {
    return or(Architecture.forPaper(system, outcome), WIDEST_ON_PAPER, system, outcome, warnings);
  }

  private static Picture or(
      Picture automatic,
      int widest,
      ProtectionSystem system,
      Outcome outcome,
      Consumer<String> warnings) {
    double limit =
        Math.max(widest, (double) widest / LARGE * Math.max(automatic.width(), automatic.height()));
    List<String> damage = new ArrayList<>();
    for (Path file : files(outcome.folder())) {
      try {
        Optional<Aird.Diagram> found =
            Aird.read(file).stream().filter(each -> shows(each, system, outcome)).findFirst();
        if (found.isPresent()) {
          damage.clear();
          for (String note : found.get().notes()) {
            warnings.accept(
                file
                    + ": the note "
                    + Labels.quoted(note)
                    + " is left out of the diagram of "
                    + Labels.describe(system)
                    + "; put it in an element's description to have it in the report");
          }
          return new ArrangedDiagram(system, outcome, file).picture(found.get(), limit);
        }
      } catch (BadInputException e) {
        damage.add(e.getMessage());
      }
    }
    if (!damage.isEmpty()) {
      warnings.accept(
          damage.get(0)
              + ". The diagram of "
              + Labels.describe(system)
              + " is laid out automatically");
    }
    return automatic;
  }

  /** Gives the warning for each system whose arrangement a document cannot show. */
  public static void warn(Outcome outcome, Consumer<String> warnings) {
    if (!files(outcome.folder()).isEmpty()) {
      outcome.study().getSystems().forEach(system -> forPaper(system, outcome, warnings));
    }
  }

  private static List<Path> files(Path folder) {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, "*.aird")) {
      found.forEach(files::add);
    } catch (IOException | DirectoryIteratorException e) {
      // A study need not have a folder that can be listed.
      return List.of();
    }
    return files.stream().filter(Files::isRegularFile).sorted().toList();
  }

  /** A copy of a study has the same ids, but its original's diagram is not its own. */
  private static boolean shows(Aird.Diagram diagram, ProtectionSystem system, Outcome outcome) {
    Resource own = outcome.study().eResource();
    return diagram.system().equals(system.getId())
        && (own == null
            || own.getURI() == null
            || diagram.study().equals(URI.decode(own.getURI().lastSegment())));
  }

  private Picture picture(Aird.Diagram diagram, double limit) {
    List<Element> elements = new ArrayList<>(system.getDemands());
    elements.addAll(Sheet.boxesOf(system));
    for (Element element : elements) {
      Rectangle saved = diagram.boxes().get(element.getId());
      if (saved == null) {
        throw lacks(element);
      }
      Dimension size = inside.size(element);
      sheet.put(
          element, new Rectangle(saved.x, saved.y, Math.max(saved.width, size.width), size.height));
    }
    system.getTrains().stream()
        .flatMap(train -> train.getSubsystems().stream())
        .filter(row -> !diagram.shown().contains(row.getId()))
        .findFirst()
        .ifPresent(
            row -> {
              throw lacks(row);
            });
    requireApart(elements);
    for (Sheet.Arrow arrow : arrows()) {
      Bendpoints saved =
          diagram.routes().get(List.of(arrow.source().getId(), arrow.target().getId()));
      sheet.put(
          arrow,
          saved == null
              ? List.of()
              : saved.route(saved(diagram, arrow.source()), saved(diagram, arrow.target())));
    }
    for (Sheet.Arrow blocked : sheet.mendRoutes()) {
      throw unusable(
          "the arrow from "
              + Labels.describe(blocked.source())
              + " to "
              + Labels.describe(blocked.target())
              + " finds no way between the boxes");
    }
    Picture drawn = new Architecture(system, labels, sheet, inside::card);
    if (Math.max(drawn.width(), drawn.height()) > limit) {
      throw unusable("the diagram is spread too wide to be read on a page");
    }
    return drawn;
  }

  /** The box as it was when its arrows were saved. */
  private Rectangle saved(Aird.Diagram diagram, Element element) {
    Rectangle saved = diagram.boxes().get(element.getId());
    return saved == null || saved.isEmpty() ? sheet.bounds(element) : saved;
  }

  private void requireApart(List<Element> elements) {
    List<Rectangle> boxes = elements.stream().map(sheet::bounds).toList();
    for (int i = 0; i < boxes.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (boxes.get(i).intersects(boxes.get(j))) {
          throw unusable(
              Labels.describe(elements.get(j))
                  + " and "
                  + Labels.describe(elements.get(i))
                  + " overlap once they are large enough for their text");
        }
      }
    }
  }

  private List<Sheet.Arrow> arrows() {
    List<Sheet.Arrow> arrows = Sheet.arrowsOf(system);
    if (system.getDemands().stream()
            .mapToInt(demand -> demand.getNeeds().size() + demand.getRequires().size())
            .sum()
        <= ArchitecturePainter.MOST_NEEDS_DRAWN) {
      for (Demand demand : system.getDemands()) {
        demand.getNeeds().forEach(needed -> arrows.add(new Sheet.Arrow(demand, needed)));
        demand.getRequires().forEach(defence -> arrows.add(new Sheet.Arrow(demand, defence)));
      }
    }
    return arrows;
  }

  private BadInputException lacks(Element element) {
    return unusable("the diagram lacks " + Labels.describe(element));
  }

  private BadInputException unusable(String reason) {
    return new BadInputException(
        file.toString(), reason + "; open it in Sirius, mend it and save it");
  }
}
