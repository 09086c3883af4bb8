package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.divcase.analysis.ReviewPoint;
import org.divcase.model.study.Train;
import org.divcase.ui.Workspace;
import org.divcase.ui.pages.ReviewPage;
import org.divcase.ui.pages.TextPage;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;

/** The tutorial's way from the first start to a claim, by mouse and keyboard. */
class FirstClaimTest extends QuietLog {
  @Test
  void theFirstStartShowsTheExampleAndItsClaim() {
    assertEquals(
        "shutdown.divcase, 0 dialogs, dirty false: ◐ Shutdown: target met provisionally. Claim: mean pfd ≤ 1.272e-4, target 2e-4, margin 1.5723×. If the figures are only upper limits: 1.8e-4.",
        FIRST_START);
  }

  @Test
  void theShutdownSystemIsDrawnFromAnEmptyStudy() {
    User.newStudy("Plant", 0);
    User.click(User.on("System 1", 0));

    Map<String, List<String>> trains =
        new TreeMap<>(Map.of("A", List.of("24", "22", "49", "31"), "B", List.of("17", "28", "15")));
    trains.forEach(
        (name, sizes) -> {
          User.keys("t");
          User.fill("", "1%");
          for (String size : sizes) {
            User.keys("s");
            User.fill("", size);
          }
        });
    User.keys("p");
    User.fill("Logic", "3e-4");
    User.drag(User.on("Logic", 0), User.on("A", 0));
    User.drag(User.on("Logic", 0), User.on("B2", 0));
    User.doubleClick(User.on("System 1", 2));
    User.fill("0.0002");
    User.awaitHeadline("target met provisionally. Claim: mean pfd ≤ 1.272e-4");

    User.keys("ctrl+z");
    User.awaitHeadline("no target set");
    User.keys("ctrl+z");
    User.until("B to lose its process", () -> ((Train) User.named("B")).getProcess() == null);
    User.keys("ctrl+shift+z", "ctrl+shift+z");
    User.awaitHeadline("target met provisionally. Claim: mean pfd ≤ 1.272e-4");
    assertTrue(User.editor().isDirty());
    User.keys("ctrl+s");
    User.until("the save", () -> !User.editor().isDirty());

    Path saved = Workspace.path(User.editor().getEditorInput()).orElseThrow();
    assertTrue(
        User.commandLine("analyze", saved.toString(), "--write")
            .contains("already holds these results"));
    assertTrue(
        User.commandLine("check", saved.toString())
            .contains("Claim: mean pfd ≤ 1.272e-4, target 2e-4"));
    rejectAndUndo();
    meetAHarderTarget();
    settle();
    reviewAChange();
  }

  private static void rejectAndUndo() {
    ReviewPage review = (ReviewPage) User.turnTo("Review");
    int row =
        review.points().stream().map(ReviewPoint::title).toList().indexOf("θlo is not too high");
    assertTrue(review.points().get(row).effect().contains("3.78e-4"));
    User.click(User.cell("Review", row, "Point"));
    User.press(review, "Reject");
    assertTrue(User.editor().session().message().contains("needs a reason"));
    User.send("type", "Unsure");
    User.press(review, "Reject");
    User.awaitHeadline("target missed. Claim: mean pfd ≤ 3.78e-4");
    User.turnTo("Review");
    User.click(
        User.cell(
            "Review",
            review.points().stream()
                .map(ReviewPoint::title)
                .toList()
                .indexOf("θlo is not too high"),
            "Point"));
    User.press(review, "Withdraw");
    User.awaitHeadline("provisionally. Claim: mean pfd ≤ 1.272e-4");
  }

  private static void meetAHarderTarget() {
    User.turnTo("Describe");
    Point still = User.on("B3", 0);
    User.doubleClick(User.on("System 1", 2));
    User.fill("1.1e-4");
    User.awaitHeadline("target missed");
    assertEquals(still, User.on("B3", 0), "an edit moves nothing");
    User.turnTo("Overview");
    User.follow("Read the advice");
    User.until(
        "the advice",
        () -> ((TextPage) User.editor().stages().front()).text().contains("9.0444e-3"));
    User.pause(200);
    User.screenshot("advice");
    User.turnTo("Describe");
    User.doubleClick(User.on("A", 1));
    User.fill("0.009");
    User.awaitHeadline("provisionally. Claim: mean pfd ≤ 1.092e-4");
  }

  private static void settle() {
    User.turnTo("Overview");
    User.follow("State the common-cause allowance");
    User.fill("5e-7");
    User.awaitHeadline("provisionally. Claim: mean pfd ≤ 1.097e-4");
    User.justifyAll();
    User.awaitHeadline("✓ System 1: target met. Claim: mean pfd ≤ 1.097e-4");
    User.keys("ctrl+s");
    User.until("the save", () -> !User.editor().isDirty());
  }

  private static void reviewAChange() {
    User.turnTo("Describe", "Diagram");
    User.doubleClick(User.on("Logic", 1));
    User.fill("2.9e-4");
    User.awaitHeadline("provisionally");
    ReviewPage review = (ReviewPage) User.turnTo("Review");
    assertTrue(
        review.text().matches("(?s).*earlier reason on \\d{4}-.*Checked.*3e-4\\t2.9e-4.*"),
        review.text());
    User.screenshot("review");
    for (long open = review.points().stream().filter(ReviewPoint::isOpen).count();
        open > 0;
        open--) {
      User.pause(Display.getCurrent().getDoubleClickTime());
      User.press(review, "Confirm");
      User.awaitResults();
    }
    User.awaitHeadline("✓ System 1: target met.");
  }
}
