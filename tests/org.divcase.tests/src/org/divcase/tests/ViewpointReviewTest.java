package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.divcase.analysis.Progress;
import org.divcase.analysis.Review;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.Verdict;
import org.divcase.editing.LiveStudy;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.sirius.ReviewServices;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The review table, without Sirius. */
class ViewpointReviewTest extends Scratch {
  private final ReviewServices services = new ReviewServices();
  private Viewpoint viewpoint;
  private ProtectionSystem system;
  private EObject table;

  @BeforeEach
  void open() throws Exception {
    viewpoint = new Viewpoint();
    system = StudyFile.open(shutdown()).study().getSystems().get(0);
    system.setCommonCause(1e-6);
    table = Viewpoint.table(system);
  }

  private Verdict verdict() {
    return Verdict.of(LiveStudy.of(system).outcome(), system);
  }

  private List<EObject> lines() {
    return services.reviewLines(system, table);
  }

  private String details(EObject line) {
    return services.details(line).replace('\n', ' ');
  }

  private void type(String column, EObject line, String text) throws Exception {
    viewpoint.run("Assumptions", column, Map.of("lineSemantic", line, "arg0", text));
  }

  private void run(String tool, EObject line) throws Exception {
    viewpoint.run("Assumptions", tool, Map.of("element", line, "root", system));
  }

  @Test
  void itListsTheReviewAndAJudgementIsSealedUntilItIsConfirmed() throws Exception {
    List<ReviewPoint> review = Review.ranked(verdict(), Progress.NONE);
    assertEquals(review.size(), lines().size());
    for (ReviewPoint point : review) {
      Run.assertHolds(details(lines().get(review.indexOf(point))), point.message(), point.effect());
    }
    assertEquals(lines(), lines());
    for (EObject line : lines()) {
      type("Justified because", line, "Reviewed");
    }
    assertEquals(Verdict.Status.MET, verdict().status());

    system.getTrains().get(0).getProcess().setFaultDensity(2.9e-4);
    assertEquals(Verdict.Status.PROVISIONAL, verdict().status());
    EObject reopened = lines().get(0);
    assertEquals("Reopened", services.pointState(reopened));
    Run.assertHolds(details(reopened), "3e-4 → 2.9e-4");
    type("Justified because", reopened, "Reviewed");
    assertTrue(services.isOpen(reopened), "leaving a cell as it was confirms nothing");
    for (EObject line : lines().stream().filter(services::canBeConfirmed).toList()) {
      run("Confirm", line);
    }
    assertEquals(Verdict.Status.MET, verdict().status());
    assertTrue(LiveStudy.of(system).storedAreCurrent());
  }

  @Test
  void aDoubtIsRejectedAndWithdrawn() throws Exception {
    system.getTrains().get(0).setPfd1(0.0);
    system.getTrains().get(0).setThetaLo(0.0);
    EObject doubt = lines().get(0);
    Run.assertHolds(services.pointTitle(doubt), "Doubt about");
    type("Rejected because", doubt, "It is real");
    assertFalse(verdict().status().hasClaim());
    assertEquals(
        List.of("", "It is real"),
        List.of(services.justification(doubt), services.rejection(doubt)));
    type("Justified because", doubt, "");
    assertTrue(services.isRejected(doubt));
    run("Withdraw", doubt);
    assertTrue(services.isOpen(doubt));
  }

  @Test
  void theUsersOwnAssumptionComesAndGoes() throws Exception {
    List<EObject> before = lines();
    run("Add My Own", system);
    EObject own = lines().stream().filter(services::isOwn).findFirst().orElseThrow();
    assertEquals(
        Optional.of(system.getStudy().getAssumptions().get(0)), ReviewServices.entryOf(own));
    run("Delete My Own", own);
    assertEquals(before, lines());
    assertEquals(before.size(), table.eContents().size());
  }
}
