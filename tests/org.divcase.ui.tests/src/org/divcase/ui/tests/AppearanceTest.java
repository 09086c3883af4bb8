package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.divcase.diagram.picture.Palette;
import org.divcase.ui.Examples;
import org.divcase.ui.Widgets;
import org.divcase.ui.editor.Page;
import org.divcase.ui.pages.ResultsPage;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

/** Every page in both themes: photographed into target/screenshots, with no control cut off. */
class AppearanceTest extends QuietLog {
  @Test
  void everyPageFitsInBothThemes() throws Exception {
    IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    for (String theme : List.of("dark", "default")) {
      themes.setTheme("org.eclipse.e4.ui.css.theme.e4_" + theme, false);
      User.example("dark".equals(theme) ? "reactor-trip" : "reactor");
      assertEquals("dark".equals(theme), Widgets.palette(User.editor().banner()) == Palette.DARK);
      User.editor()
          .stages()
          .pages()
          .forEach(
              (page, title) -> {
                if ("default".equals(theme) && !(page instanceof ResultsPage) || page.applies()) {
                  photograph(page, theme + "-" + title);
                  assertFits(page, title);
                }
              });
    }
  }

  private static void photograph(Page page, String name) {
    User.editor().stages().show(page::equals);
    User.until(name, page::isDrawn);
    User.pause(150);
    User.screenshot(name);
  }

  private static void assertFits(Page page, String title) {
    for (Control control : User.all(page, Control.class)) {
      if (control.isVisible()
          && (control instanceof Label
              || control instanceof Button
              || control instanceof ToolBar)) {
        Point size = control.getSize();
        Point needed =
            control.computeSize(control instanceof Label ? size.x : SWT.DEFAULT, SWT.DEFAULT);
        assertTrue(needed.y <= size.y && needed.x <= size.x + 2, title + ": " + control);
      } else if (control instanceof Table table) {
        assertTrue(
            Stream.of(table.getColumns()).mapToInt(TableColumn::getWidth).sum()
                <= table.getSize().x,
            title + ": columns");
      }
    }
  }

  @Test
  void aPotentialFaultsIconHasNoRed() {
    ImageData icon = Widgets.icon("PotentialFault").getImageData(200);
    for (int i = 0; i < icon.width * icon.height; i++) {
      int x = i % icon.width;
      int y = i / icon.width;
      RGB colour = icon.palette.getRGB(icon.getPixel(x, y));
      assertTrue(icon.getAlpha(x, y) < 128 || colour.red <= colour.blue, colour::toString);
    }
  }

  @Test
  void everyExampleHasTabsOnlyForAnalysesWithSomethingToSay() throws Exception {
    for (String example : Examples.names()) {
      User.example(example);

      List<Page> results =
          User.editor().stages().pages().keySet().stream()
              .filter(
                  page ->
                      page instanceof ResultsPage each
                          && each.analysis().stored()
                          && page.applies())
              .toList();
      assertFalse(results.isEmpty(), example);
      for (Page page : results) {
        ResultsPage shown = (ResultsPage) page;
        photograph(page, example + "-" + shown.analysis().id());
        assertFalse(
            shown.text().isBlank() || shown.text().contains("nothing for this analysis"),
            example + ", " + shown.analysis().id());
      }
    }
  }
}
