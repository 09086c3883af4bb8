package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.divcase.analysis.Outcome;
import org.divcase.editing.LiveStudy;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.ui.session.Session;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Whatever an analysis does, the editor gets an answer, and asks for it once for each edit. */
class FailingAnalysisTest extends QuietLog {
  @AfterEach
  void closeEditors() {
    User.page().closeAllEditors(false);
  }

  private static void setTarget(String target) {
    User.editor()
        .session()
        .set(User.named("Shutdown"), StudyPackage.Literals.PROTECTION_SYSTEM__TARGET, target);
  }

  @Test
  void anErrorThatNobodyCatchesEndsTheWaitAndTheNextEditTriesAgain() throws Exception {
    User.example("shutdown-system");
    Session session = User.editor().session();
    try (ThirdParty installed =
        ThirdParty.install(
            run -> {
              throw new InternalError("their own");
            })) {
      setTarget("1e-3");
      User.awaitHeadline("The analysis failed");
      assertTrue(session.waiting().contains("their own"), session.waiting());
      assertEquals(Optional.empty(), LiveStudy.of(session.study()).storing());
    }
    setTarget("1e-5");
    User.awaitHeadline("target missed");
    Path log = Platform.getLogFileLocation().toPath();
    assertTrue(Files.readString(log).contains("their own"));
    Files.delete(log);
  }

  @Test
  void theEditorAndAToolThatWaitsShareOneAnalysis() throws Exception {
    User.example("shutdown-system");
    Session session = User.editor().session();
    Set<Study> analysed = ConcurrentHashMap.newKeySet();
    try (ThirdParty installed =
        ThirdParty.install(
            run -> {
              if (Double.valueOf(1e-5).equals(run.study().getSystems().get(0).getTarget())) {
                analysed.add(run.study());
              }
            })) {
      setTarget("1e-5");
      Outcome waitedFor = LiveStudy.of(session.study()).outcome();
      User.awaitHeadline("target missed");
      assertSame(waitedFor, session.outcome().orElseThrow());
      assertEquals(Set.of(waitedFor.study()), analysed);
    }
  }
}
