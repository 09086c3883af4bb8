package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.divcase.analysis.ReviewPoint;
import org.divcase.cli.DivCaseCommand;
import org.divcase.diagram.architecture.Card;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.ui.Examples;
import org.divcase.ui.Workspace;
import org.divcase.ui.canvas.DiagramCanvas;
import org.divcase.ui.canvas.DiagramPage;
import org.divcase.ui.editor.Page;
import org.divcase.ui.editor.StudyEditor;
import org.divcase.ui.pages.ReviewPage;
import org.divcase.ui.wizards.NewStudyWizard;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.util.Geometry;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Works the workbench through the X server, with the events that a mouse and keyboard send. */
final class User {
  static final Path ROOT = Path.of(System.getProperty("divcase.root"));

  private static final long PATIENCE_MILLIS = 30_000;

  private static Point lastPress = new Point(0, 0);

  private User() {}

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static StudyEditor editor() {
    return (StudyEditor) page().getActiveEditor();
  }

  /** Runs the event loop until the condition holds. */
  static void until(String what, BooleanSupplier condition) {
    long end = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (Display.getCurrent().readAndDispatch() || !condition.getAsBoolean()) {
      if (System.currentTimeMillis() > end) {
        screenshot("failure");
        fail("Gave up waiting for " + what);
      }
      java.util.concurrent.locks.LockSupport.parkNanos(200_000);
    }
  }

  static void pause(long millis) {
    long end = System.currentTimeMillis() + millis;
    until("time to pass", () -> System.currentTimeMillis() >= end);
  }

  static void awaitResults() {
    until("results", () -> editor().session().outcome().isPresent());
  }

  static void awaitHeadline(String part) {
    until("'" + part + "' in the banner", () -> editor().banner().headline().contains(part));
  }

  /** Starts xdotool, for input to a dialog that is about to block this thread. */
  static Process start(Object... words) {
    try {
      return new ProcessBuilder(
              Stream.concat(Stream.of("xdotool"), Stream.of(words).map(String::valueOf)).toList())
          .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void send(Object... words) {
    Process process = start(words);
    until("xdotool", () -> !process.isAlive());
    assertEquals(0, process.exitValue());
    pause(60);
  }

  static void keys(String... keys) {
    for (String key : keys) {
      send("key", key);
    }
  }

  /** Types each text into a field, with Tab between and Enter at the end. */
  static void fill(String... texts) {
    for (int i = 0; i < texts.length; i++) {
      until("a text field", () -> Display.getCurrent().getFocusControl() instanceof Text);
      if (!texts[i].isEmpty()) {
        send("type", "--delay", 4, texts[i]);
      }
      keys(i + 1 < texts.length ? "Tab" : "Return");
    }
  }

  /** A press where the last one was must wait, or the two would make a double click. */
  private static void aboutToPress(Point at, boolean alone) {
    if (alone && Geometry.distanceSquared(at, lastPress) < 100) {
      pause(450);
    }
    lastPress = at;
  }

  static void click(Point at) {
    aboutToPress(at, false);
    send("mousemove", at.x, at.y, "click", 1);
  }

  static void doubleClick(Point at) {
    aboutToPress(at, true);
    send("mousemove", at.x, at.y, "click", "--repeat", 2, "--delay", 40, 1);
  }

  static void drag(Point from, Point to) {
    aboutToPress(from, true);
    send("mousemove", from.x, from.y, "mousedown", 1);
    send(
        "mousemove",
        from.x + (to.x - from.x) / 2,
        from.y + (to.y - from.y) / 2 + 9,
        "mousemove",
        to.x,
        to.y);
    send("mouseup", 1);
  }

  static Element named(String name) {
    return Studies.elements(editor().session().study()).stream()
        .filter(each -> name.equals(each.getName()))
        .findFirst()
        .orElseThrow();
  }

  static DiagramCanvas canvas() {
    return ((DiagramPage) editor().show("Diagram")).canvas();
  }

  /** Clicks the tab that starts with these words, and waits for its page. */
  static Page turnTo(String... tabs) {
    for (String title : tabs) {
      CTabItem tab =
          all(editor().banner().getParent(), CTabFolder.class).stream()
              .filter(Control::isVisible)
              .flatMap(folder -> Stream.of(folder.getItems()))
              .filter(each -> each.getText().strip().startsWith(title))
              .findFirst()
              .orElseThrow();
      click(tab.getParent().toDisplay(Geometry.centerPoint(tab.getBounds())));
    }
    until(
        "the page",
        () -> editor().session().outcome().isPresent() && editor().stages().front().isDrawn());
    return editor().stages().front();
  }

  /** Clicks these words in the text of the page in front. */
  static void follow(String words) {
    StyledText text = all(editor().stages().front(), StyledText.class).get(0);
    until("'" + words + "'", () -> text.getText().contains(words));
    int at = text.getText().indexOf(words) + 1;
    click(text.toDisplay(Geometry.centerPoint(text.getTextBounds(at, at))));
  }

  /** Justifies each open point on the Review page, in the order in which they come. */
  static void justifyAll() {
    ReviewPage review = (ReviewPage) turnTo("Review");
    click(centre(field(review, "Reason")));
    for (long open = review.points().stream().filter(ReviewPoint::isOpen).count();
        open > 0;
        open--) {
      long left = open - 1;
      pause(Display.getCurrent().getDoubleClickTime() / 2);
      fill("Checked");
      until(
          "the next point",
          () ->
              editor().session().outcome().isPresent()
                  && review.points().stream().filter(ReviewPoint::isOpen).count() == left);
    }
  }

  /** Where the n-th input of the named element is on the screen; its name is the first. */
  static Point on(String name, int input) {
    awaitResults();
    DiagramCanvas canvas = canvas();
    Card card = canvas.diagram().orElseThrow().card(named(name)).orElseThrow();
    return canvas.toDisplay(Geometry.centerPoint(canvas.locate(card.inputs().get(input).bounds())));
  }

  /** The controls of this type within the parent, in order. */
  static <T> List<T> all(Control parent, Class<T> type) {
    List<T> found =
        new ArrayList<>(type.isInstance(parent) ? List.of(type.cast(parent)) : List.of());
    if (parent instanceof Composite composite) {
      Stream.of(composite.getChildren()).forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  static Point centre(Control control) {
    return control.toDisplay(control.getSize().x / 2, control.getSize().y / 2);
  }

  static WizardDialog open(Wizard wizard) {
    WizardDialog dialog = new WizardDialog(page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    return dialog;
  }

  /** Clicks the button whose label has these words. */
  static void press(Control parent, String label) {
    click(
        centre(
            all(parent, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").contains(label))
                .findFirst()
                .orElseThrow()));
  }

  /** The text field after the label that starts so. */
  static Text field(Control parent, String label) {
    return (Text)
        all(parent, Control.class).stream()
            .dropWhile(
                each ->
                    !(each instanceof Label named
                        && named.getText().replace("&", "").startsWith(label)))
            .filter(Text.class::isInstance)
            .findFirst()
            .orElseThrow();
  }

  /** Waits until a wizard's notes or its message have these words. */
  static void awaitText(Control parent, String words) {
    until(
        "'" + words + "'",
        () -> all(parent, Text.class).stream().anyMatch(text -> text.getText().contains(words)));
  }

  /** Starts a study from the n-th template, alone. */
  static void newStudy(String name, int template) {
    page().closeAllEditors(false);
    page().getWorkbenchWindow().getShell().forceActive();
    WizardDialog wizard = open(new NewStudyWizard());
    all(wizard.getShell(), Combo.class).get(0).select(template);
    pause(500);
    screenshot("new-study");
    fill(name);
    until("the editor", () -> page().getActiveEditor() != null);
    pause(500);
  }

  /** Where the diagram's tool with this text is on the screen. */
  static Point tool(String text) {
    ToolBar bar = all(editor().show("Diagram"), ToolBar.class).get(0);
    return bar.toDisplay(
        Geometry.centerPoint(
            Stream.of(bar.getItems())
                .filter(item -> text.equals(item.getText()))
                .findFirst()
                .orElseThrow()
                .getBounds()));
  }

  /** Where a cell of the page's first table is on the screen. */
  static Point cell(String page, int row, String column) {
    Table table = all(editor().show(page), Table.class).get(0);
    pause(300);
    table.showItem(table.getItem(row));
    pause(100);
    int index = Stream.of(table.getColumns()).map(TableColumn::getText).toList().indexOf(column);
    return table.toDisplay(Geometry.centerPoint(table.getItem(row).getBounds(index)));
  }

  /** Opens a fresh copy of an example, alone. */
  static Path example(String name) throws CoreException, IOException {
    page().closeAllEditors(false);
    Examples.open(page(), name);
    page().getWorkbenchWindow().getShell().forceActive();
    awaitResults();
    pause(300);
    return Workspace.path(editor().getEditorInput()).orElseThrow();
  }

  /** Saves the screen in target/screenshots. */
  static void screenshot(String name) {
    Display display = Display.getCurrent();
    Image image = new Image(display, display.getBounds().width, display.getBounds().height);
    GC gc = new GC(display);
    gc.copyArea(image, 0, 0);
    gc.dispose();
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {image.getImageData()};
    image.dispose();
    try {
      Path folder =
          Files.createDirectories(ROOT.resolve("tests/org.divcase.ui.tests/target/screenshots"));
      loader.save(folder.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String commandLine(String... arguments) {
    StringWriter out = new StringWriter();
    assertEquals(
        0,
        DivCaseCommand.run(arguments, new PrintWriter(out), new PrintWriter(out)),
        out::toString);
    return out.toString();
  }
}
