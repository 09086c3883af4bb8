package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.diagram.architecture.Architecture;
import org.divcase.diagram.picture.Palette;
import org.divcase.diagram.picture.Picture;
import org.divcase.editing.Edits;
import org.divcase.editing.Template;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.ui.canvas.DiagramPage;
import org.divcase.ui.pages.DepthPage;
import org.divcase.ui.session.Session;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** A plant from an empty study to its defence-in-depth table, by mouse and keyboard. */
class PlantPagesTest extends QuietLog {
  private static void add(String key, String... texts) {
    User.keys(key);
    User.fill(texts);
  }

  private static void connect(String from, String... onto) {
    Stream.of(onto).forEach(to -> User.drag(User.on(from, 0), User.on(to, 0)));
  }

  /** How dark the named element's name is drawn. */
  private static int ink(String name) {
    Architecture diagram = User.canvas().diagram().orElseThrow();
    Picture shown =
        Picture.of(
            diagram.width(),
            diagram.height(),
            (graphics, palette) ->
                diagram.paint(graphics, palette, Optional.of(User.editor().session().selected())));
    Rectangle title =
        diagram.card(User.named(name)).orElseThrow().inputs().get(0).bounds().getBounds();
    return 255
        - IntStream.of(
                shown
                    .image(1, Palette.LIGHT)
                    .getRGB(title.x, title.y, title.width, title.height, null, 0, title.width))
            .map(rgb -> rgb >> 8 & 0xFF)
            .min()
            .orElseThrow();
  }

  @Test
  void threeEventsAreDrawnFromAnEmptyStudy() {
    User.newStudy("Three events", 0);
    User.click(User.tool("Function"));
    User.fill("Trip");
    add("f", "Cooling");
    add("t", "Primary");
    add("s", "Trip logic", "40");
    add("s", "Cooling logic", "20");
    add("t", "Back-up");
    add("s", "Diverse trip", "10");
    add("v", "Either");
    add("h", "Breakers", "1e-6");
    add("p", "Software", "1e-4");
    add("e", "Transient", "1");
    add("e", "Leak", "0.01");
    add("e", "Blackout", "1e-3/yr");
    connect("Software", "Primary", "Back-up");
    connect("Primary", "Either");
    connect("Back-up", "Either");
    User.doubleClick(User.on("Either", 1));
    User.fill("1oo2");
    connect("Either", "Trip", "Cooling");
    connect("Breakers", "Trip");
    connect("Trip", "Trip logic", "Back-up");
    connect("Cooling", "Cooling logic");
    connect("Transient", "Trip");
    connect("Leak", "Trip", "Cooling");
    connect("Blackout", "Cooling");
    User.doubleClick(User.on("System 1", 1));
    User.fill("1e-4/yr");
    // With ceilings of 1e-4 for each I/O: 1 × (4e-3 × 1e-3 + 1e-6) + 0.01 × (6e-3 + 1e-6) + 1e-3 ×
    // 2e-3.
    User.awaitHeadline("6.701e-5/yr");
    assertEquals(
        List.of(true, true, false, false, false),
        Stream.of("Cooling", "Primary", "Trip", "Back-up", "Breakers")
            .map(
                name -> {
                  User.editor().session().select(User.named("Blackout"));
                  return ink(name) > 128;
                })
            .toList());
    User.pause(150);
    User.screenshot("three-events");

    DepthPage depth = (DepthPage) User.turnTo("Results");
    Table table = User.all(depth, Table.class).get(0);
    User.click(User.cell("Defence in depth", 1, "Event"));
    assertEquals(
        List.of("Leak Unprotected", "Transient 1.001e-3", "Blackout Unprotected"),
        Stream.of(table.getItems()).map(row -> row.getText(0) + " " + row.getText(3)).toList());
    assertTrue(depth.text().contains("Cut sets: Breakers; Primary + Back-up"), depth.text());
    User.follow("Show on the diagram");
    assertInstanceOf(DiagramPage.class, User.editor().stages().front());
    assertEquals(User.named("Transient"), User.editor().session().selected());
  }

  @Test
  void theTemplateNeedsOnlyItsFigures() {
    User.newStudy("From the template", Template.PLANT.ordinal());
    Session session = User.editor().session();
    session.edit(
        "Fill in",
        () -> {
          Stream.of("Trip logic", "Cooling logic", "Diverse trip")
              .forEach(name -> ((Subsystem) User.named(name)).setIo(10.0));
          session.study().getProcesses().forEach(process -> process.setFaultDensity(1e-4));
          Stream.of("Transient", "Leak")
              .forEach(
                  name ->
                      Edits.set(User.named(name), StudyPackage.Literals.DEMAND__FREQUENCY, "1"));
        });
    // The transient needs both to fail, 1e-3 × 1e-3. The leak has only the primary, 2e-3.
    User.awaitHeadline("2.001e-3/yr");
  }
}
