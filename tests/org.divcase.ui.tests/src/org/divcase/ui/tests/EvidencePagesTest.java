package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.ClaimInput;
import org.divcase.analysis.Judging;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.ReviewPoint;
import org.divcase.editing.Edits;
import org.divcase.model.Studies;
import org.divcase.model.study.StudyPackage;
import org.divcase.ui.pages.ChangesPage;
import org.divcase.ui.pages.ExperiencePage;
import org.divcase.ui.pages.OverviewPage;
import org.divcase.ui.pages.ResultsPage;
import org.divcase.ui.pages.ReviewPage;
import org.divcase.ui.session.Session;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.Test;

/** Records, sources and changes, and which pages a study is offered. */
class EvidencePagesTest extends QuietLog {
  private static List<String> offered() {
    return User.editor().stages().pages().entrySet().stream()
        .filter(page -> page.getKey().applies())
        .map(Map.Entry::getValue)
        .toList();
  }

  @Test
  void aStudyOpensOnItsOverviewAndHasNoTabsForWhatItLacks() throws Exception {
    User.example("shutdown-system");
    assertInstanceOf(OverviewPage.class, User.editor().stages().front());
    assertEquals(
        List.of(),
        Stream.of(
                "Voters", "Functions", "Matrix", "Past programs", "Populations", "Defence in depth")
            .filter(offered()::contains)
            .toList());
    User.editor()
        .session()
        .add(User.named("Shutdown"), StudyPackage.Literals.PROTECTION_SYSTEM__VOTERS);
    assertTrue(offered().contains("Voters"));
  }

  @Test
  void aRecordSaysWhatItDidToTheClaim() throws Exception {
    User.example("shutdown-system");
    ExperiencePage page = (ExperiencePage) User.turnTo("Evidence", "Experience");
    User.press(page, "Add");
    User.fill("Site test");
    User.click(User.cell("Experience", 0, "Demands"));
    User.fill("1000", "0");
    User.editor()
        .session()
        .set(User.named("Site test"), StudyPackage.Literals.EXPERIENCE_RECORD__TRAIN, "A");
    User.until("the credit", () -> page.text().contains("The claim rests on its demands"));
    User.click(User.cell("Experience", 0, "Failures"));
    User.fill("1");
    User.until("the failure", () -> page.text().contains("the software of A is faulty"));
    User.screenshot("experience");
  }

  @Test
  void aSourceIsFilledInBesideItsInputAndCopiedDown() throws Exception {
    User.example("shutdown-system");
    Session session = User.editor().session();
    session.edit(
        "Forget the sources",
        () -> Studies.elements(session.study()).forEach(element -> element.getSources().clear()));
    User.turnTo("Evidence", "Sources");
    User.click(User.cell("Sources", 0, "Source"));
    User.fill("Specification 3.2");
    assertEquals("Specification 3.2", User.named("Shutdown").getSources().get(0).getText());
    User.keys("ctrl+a", "ctrl+d");
    User.awaitResults();
    assertEquals(
        Set.of(Optional.of("Specification 3.2")),
        ClaimInput.of(session.outcome().orElseThrow(), session.system().orElseThrow()).stream()
            .map(ClaimInput::source)
            .collect(Collectors.toSet()));
  }

  @Test
  void changesAreShownAgainstTheSavedFileAndAnyOther() throws Exception {
    Path file = User.example("shutdown-system");
    User.editor().session().set(User.named("A"), StudyPackage.Literals.TRAIN__PFD1, "0.009");
    ChangesPage page = (ChangesPage) User.turnTo("Results", "Changes");
    assertTrue(page.text().matches("(?s).*1.272e-4.*1.092e-4.*pfd1\\t0.01\\t9e-3.*"), page.text());
    User.screenshot("changes");
    User.keys("ctrl+s");
    User.until("no change", () -> page.text().contains("No input has changed"));
    User.follow("the study as it was opened");
    User.until("the change again", () -> page.text().contains("9e-3"));
    page.compareWith(Files.writeString(file.resolveSibling("torn.txt"), "<divcase"));
    User.until("the refusal", () -> page.text().contains("It cannot be read"));
  }

  @Test
  void designsStandSideBySideOnceThereAreTwo() throws Exception {
    User.example("shutdown-system");
    assertFalse(offered().contains("Designs"));
    User.press(User.turnTo("Describe", "System"), "Duplicate");
    ResultsPage designs = (ResultsPage) User.turnTo("Results", "Designs");
    assertTrue(designs.text().contains("Shutdown 2\t"), designs.text());
    User.screenshot("designs");
  }

  @Test
  void myOwnAssumptionIsReviewedLikeAnyOtherAndADoubleClickJudgesOnlyOnePoint() throws Exception {
    User.example("shutdown-system");
    Session session = User.editor().session();
    session.edit("Assume", () -> Edits.assume(session.system().orElseThrow(), "Valves are tested"));
    ReviewPage review = (ReviewPage) User.turnTo("Review");
    Outcome outcome = session.outcome().orElseThrow();
    session.edit(
        "Justify",
        () ->
            review
                .points()
                .forEach(
                    point ->
                        new Judging(session.study(), outcome)
                            .justify(point.system(), point.judgement(), "Checked")));
    session.set(User.named("A"), StudyPackage.Literals.TRAIN__PROCESS, "Process B");
    User.turnTo("Review");
    List<String> reopened =
        review.points().stream()
            .filter(ReviewPoint::canBeConfirmed)
            .map(ReviewPoint::title)
            .toList();
    assertTrue(reopened.contains("Valves are tested"), reopened::toString);
    review.startSettling(session.system().orElseThrow(), Optional.empty());
    User.keys("Return");
    User.turnTo("Review");
    assertEquals(
        reopened.size(), review.points().stream().filter(ReviewPoint::canBeConfirmed).count());
    Button confirm =
        User.all(review, Button.class).stream()
            .filter(button -> "Confirm".equals(button.getText()))
            .findFirst()
            .orElseThrow();
    User.doubleClick(User.centre(confirm));
    User.turnTo("Review");
    assertEquals(
        reopened.size() - 1, review.points().stream().filter(ReviewPoint::canBeConfirmed).count());
  }
}
