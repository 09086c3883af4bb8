package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.divcase.ui.help.Manual;
import org.divcase.ui.help.ManualWindow;
import org.divcase.ui.help.Topic;
import org.divcase.ui.pages.ResultsPage;
import org.divcase.ui.wizards.MatrixWizard;
import org.eclipse.jface.util.Geometry;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;

/** The manual in the Help menu, and F1. */
class ManualTest extends QuietLog {
  private static Shell window() {
    return User.page().getWorkbenchWindow().getShell();
  }

  private static ManualWindow await(Shell parent, Topic topic) {
    User.until(
        "the manual at " + topic,
        () -> ManualWindow.of(parent).filter(open -> open.topic().equals(topic)).isPresent());
    User.pause(400);
    return ManualWindow.of(parent).orElseThrow();
  }

  private static StyledText text(ManualWindow manual, String start) {
    return User.all(manual.shell(), StyledText.class).stream()
        .filter(text -> text.getText().startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void everyPageIsThereAndEveryTabWizardAndLinkHasItsAnchor() throws Exception {
    User.example("shutdown-system");
    Manual manual = new Manual();
    List<Topic> topics = new ArrayList<>();
    User.editor()
        .stages()
        .pages()
        .forEach(
            (page, title) ->
                topics.add(Topic.ofTab(page instanceof ResultsPage ? "Results" : title)));
    for (Field constant : Topic.class.getFields()) {
      topics.add((Topic) constant.get(null));
    }
    try (Stream<Path> docs = Files.list(User.ROOT.resolve("docs"))) {
      docs.forEach(file -> topics.add(new Topic("docs/" + file.getFileName(), "")));
    }
    manual.pages().forEach(page -> topics.addAll(manual.links(page)));
    assertEquals(
        List.of(),
        topics.stream().filter(each -> each.page().endsWith(".md") && !manual.has(each)).toList());
  }

  @Test
  void f1OpensTheTabsSectionAndItsLinksLeadOn() throws Exception {
    User.example("shutdown-system");
    User.editor().show("Past programs").setFocus();
    User.keys("F1");
    ManualWindow manual = await(window(), new Topic("docs/workbench.md", "past-programs"));
    User.screenshot("manual-records");
    StyledText paragraph = text(manual, "Earlier programs");
    assertTrue(manual.shell().getBounds().contains(User.centre(paragraph)));
    int link = paragraph.getText().indexOf("fault density") + 2;
    User.click(paragraph.toDisplay(Geometry.centerPoint(paragraph.getTextBounds(link, link))));
    await(window(), new Topic("docs/process-evidence.md", "a-fault-density-from-your-own-records"));
    User.screenshot("manual-methods");
    User.press(manual.shell(), "Back");
    await(window(), new Topic("docs/workbench.md", "past-programs"));
    manual.shell().close();
  }

  @Test
  void theHelpMenuOpensTheManualWithItsPictures() {
    MenuItem entry =
        Stream.of(window().getMenuBar().getItems())
            .filter(menu -> "&Help".equals(menu.getText()))
            .peek(menu -> menu.getMenu().notifyListeners(SWT.Show, new Event()))
            .flatMap(menu -> Stream.of(menu.getMenu().getItems()))
            .filter(item -> item.getText().contains("Manual"))
            .findFirst()
            .orElseThrow();
    entry.notifyListeners(SWT.Selection, new Event());
    ManualWindow manual = await(window(), Topic.HOME);
    User.screenshot("manual");
    assertTrue(
        User.all(manual.shell(), Canvas.class).stream()
            .anyMatch(picture -> !(picture instanceof StyledText) && picture.getSize().y > 200));
    for (String page : new Manual().pages()) {
      ManualWindow.open(window(), new Topic(page, ""));
    }
    manual.shell().close();
  }

  @Test
  void findActionsSearchesTheManual() {
    User.keys("ctrl+3");
    User.until("the search", () -> Display.getCurrent().getFocusControl() instanceof Text);
    Table found = User.all(Display.getCurrent().getFocusControl().getShell(), Table.class).get(0);
    User.send("type", "--delay", 20, "errata PAPERS");
    User.until(
        "the entry",
        () -> found.getItemCount() > 0 && found.getItem(0).getText(1).contains("errata PAPERS"));
    User.keys("Return");
    ManualWindow manual = await(window(), Topic.HOME);
    Tree contents = User.all(manual.shell(), Tree.class).get(0);
    List<String> hits =
        Stream.of(contents.getItems())
            .flatMap(page -> Stream.of(page.getItems()))
            .map(TreeItem::getText)
            .toList();
    manual.shell().close();
    assertTrue(hits.contains("Errata in the papers") && hits.size() < 5, hits::toString);
  }

  @Test
  void f1InAWizardOpensItsPageWhichCanBeUsedBesideIt() {
    WizardDialog dialog = User.open(new MatrixWizard());
    User.pause(500);
    User.keys("F1");
    ManualWindow manual = await(dialog.getShell(), Topic.MATRIX);
    User.screenshot("manual-wizard");
    Tree contents = User.all(manual.shell(), Tree.class).get(0);
    contents.setTopItem(contents.getItem(0));
    User.pause(400);
    User.click(contents.toDisplay(Geometry.centerPoint(contents.getItem(0).getBounds())));
    await(dialog.getShell(), Topic.HOME);
    dialog.close();
  }
}
