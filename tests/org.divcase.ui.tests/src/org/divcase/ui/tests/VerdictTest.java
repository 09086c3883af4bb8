package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.divcase.model.study.StudyPackage;
import org.divcase.ui.pages.ReviewPage;
import org.divcase.ui.session.Session;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;

/** The banner's verdict: how it is settled, and that it follows the data files. */
class VerdictTest extends QuietLog {
  private static StyledText basis() {
    return User.all(User.editor().banner(), StyledText.class).get(0);
  }

  /** Clicks the banner's n-th link, whose end must be in view. */
  private static void follow(int link) {
    User.pause(300);
    StyleRange range = basis().getStyleRanges()[link];
    Point at =
        Geometry.centerPoint(
            basis().getTextBounds(range.start + range.length - 3, range.start + range.length - 3));
    assertTrue(basis().getClientArea().contains(at));
    User.click(basis().toDisplay(at));
    User.pause(300);
  }

  @Test
  void eachLinkOfAProvisionalVerdictLeadsToWhereItIsSettled() throws Exception {
    User.example("shutdown-system");
    follow(1);
    User.fill("0.1");
    User.awaitHeadline("target missed");
    User.pause(300);
    User.screenshot("beta");
    User.click(
        User.centre(
            User.all(User.editor().show("System"), Button.class).stream()
                .filter(button -> button.getText().contains("Beta"))
                .findFirst()
                .orElseThrow()));
    User.awaitHeadline("Claim: mean pfd ≤ 1.1271e-3");
    Session session = User.editor().session();
    session.set(
        User.named("Shutdown"), StudyPackage.Literals.PROTECTION_SYSTEM__COMMON_CAUSE, "1e-5");
    User.awaitHeadline("target met provisionally");
    follow(0);
    User.screenshot("settling");
    assertInstanceOf(ReviewPage.class, User.editor().stages().front());
    assertEquals(
        User.field(User.editor().stages().front(), "Reason"),
        Display.getCurrent().getFocusControl());
  }

  @Test
  void aNameCannotPutALinkIntoTheBanner() throws Exception {
    User.example("shutdown-system");
    Session session = User.editor().session();
    session.set(User.named("A"), StudyPackage.Literals.ELEMENT__NAME, "<a>R&D</a>");
    session.set(User.named("<a>R&D</a>"), StudyPackage.Literals.TRAIN__PFD1, "0.5");
    User.until("the name", () -> basis().getText().contains("<a>R&D</a>"));
    User.pause(200);
    User.screenshot("markup");
    assertEquals(0, basis().getStyleRanges().length);
  }

  @Test
  void aDataFileThatGoesOrChangesIsNoticed() throws Exception {
    Path study = User.example("synthetic-population");
    String before = User.editor().banner().headline();
    Path data = study.resolveSibling("results.csv");
    List<String> rows = Files.readAllLines(data);
    Files.delete(data);
    User.awaitHeadline("no claim");
    assertTrue(basis().getText().contains("no such file"), basis().getText());
    Files.write(data, rows.subList(0, rows.size() - 3));
    User.awaitHeadline("Claim: mean");
    assertNotEquals(before, User.editor().banner().headline());
    assertTrue(User.editor().isDirty());
    Files.write(data, rows);
    User.awaitHeadline(before);
    assertFalse(User.editor().isDirty());
  }
}
