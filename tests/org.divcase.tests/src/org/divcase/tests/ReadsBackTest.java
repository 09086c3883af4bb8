package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** No save, ours or an EMF tool's, replaces a study with bytes that do not read back as it. */
class ReadsBackTest extends Scratch {
  private byte[] before;
  private Resource resource;
  private Study study;

  @BeforeEach
  void loadAsAnEmfToolDoes() throws IOException {
    before = Files.readAllBytes(shutdown());
    resource = new ResourceSetImpl().getResource(URI.createFileURI(study().toString()), true);
    study = (Study) resource.getContents().get(0);
  }

  private void assertNoSaveWrites() throws IOException {
    Run.assertHolds(
        assertThrows(IOException.class, () -> resource.save(null)).getMessage(),
        "would not read back");
    assertThrows(BadInputException.class, () -> StudyFile.write(study, study()));
    assertArrayEquals(before, Files.readAllBytes(study()));
  }

  @Test
  void aSoundStudyIsSaved() throws IOException {
    study.setName("Renamed");
    resource.save(null);
    assertEquals("Renamed", StudyFile.open(study()).study().getName());
  }

  @Test
  void anUndoneReloadLeavesOnlyStubs() throws IOException {
    resource.unload();
    resource.load(null);
    resource.getContents().set(0, study);
    assertNoSaveWrites();
  }

  @Test
  void aFailedReloadLeavesNothing() throws IOException {
    resource.getContents().clear();
    assertThrows(IOException.class, () -> resource.save(null));
    assertArrayEquals(before, Files.readAllBytes(study()));
  }

  @Test
  void aLinkLeadsOutOfTheStudy() throws IOException {
    study
        .getSystems()
        .get(0)
        .getTrains()
        .get(0)
        .setProcess(StudyFactory.eINSTANCE.createDevelopmentProcess());
    assertNoSaveWrites();
  }

  @Test
  void aNameHoldsWhatXmlCannot() throws IOException {
    study.setName("Bell" + (char) 7);
    assertNoSaveWrites();
  }

  @Test
  void theFileWouldOpenButAsAnotherStudy() throws IOException {
    study.setFormatVersion(1);
    assertNoSaveWrites();
  }
}
