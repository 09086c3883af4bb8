package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.StudyFile;
import org.divcase.model.seal.Seals;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Saved studies: every format version opens whole, and a damaged one is refused untouched. */
class StudyFileTest extends Scratch {
  private void assertRefusedUntouched(String... words) throws IOException {
    byte[] before = Files.readAllBytes(study());
    Run.of("analyze", study(), "--write").assertRefused(words);
    assertArrayEquals(before, Files.readAllBytes(study()));
  }

  private int lineOf(String text) throws IOException {
    String all = Files.readString(study());
    return (int) all.substring(0, all.indexOf(text) + 1).lines().count();
  }

  /** All that a migration may add is seals, and the design that the tests were run on. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anEarlierFormatOpensWholeWithItsJustificationsSealed(int version) throws IOException {
    Path saved = ROOT.resolve("tests/formats/version-" + version + ".divcase");
    Study study = StudyFile.open(saved).study();
    for (Assumption entry : study.getAssumptions()) {
      assertEquals(
          entry.getStatus() == AssumptionStatus.JUSTIFIED ? Seals.scope(study, entry).size() : 0,
          entry.getSeals().size());
      entry.getSeals().clear();
    }
    for (ProtectionSystem system : study.getSystems()) {
      assertEquals(system.getTestsPassed() != null, system.getTestsDesign() != null);
      system.setTestsDesign(null);
    }
    assertEquals(
        Files.readString(saved).replace("formatVersion=\"" + version, "formatVersion=\"3"),
        new String(StudyFile.serialize(study), StandardCharsets.UTF_8));
  }

  @Test
  void aStudySavedInVersion1KeepsItsClaimAndIsRewrittenOnlyOnRequest() throws IOException {
    Files.copy(ROOT.resolve("tests/formats/version-1-analysed.divcase"), study());
    byte[] before = Files.readAllBytes(study());
    Run.assertClose(1.272e-4, Run.values("analyze", study()).get("Shutdown pfd.claim"));
    assertArrayEquals(before, Files.readAllBytes(study()));
    Run.ok("analyze", study(), "--write");
    Run.ok("check", study());
    Run.assertHolds(Files.readString(study()), "formatVersion=\"3\"");
  }

  @Test
  void formatVersion3OpensWholeAndUsesEveryFeature() throws IOException {
    Path saved = ROOT.resolve("tests/formats/version-3.divcase");
    Study study = StudyFile.open(saved).study();
    assertEquals(
        Files.readString(saved), new String(StudyFile.serialize(study), StandardCharsets.UTF_8));
    Set<EStructuralFeature> unused = new HashSet<>();
    StudyPackage.eINSTANCE.getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .forEach(type -> unused.addAll(((EClass) type).getEStructuralFeatures()));
    study
        .eResource()
        .getAllContents()
        .forEachRemaining(
            o ->
                o.eClass().getEAllStructuralFeatures().stream()
                    .filter(o::eIsSet)
                    .forEach(unused::remove));
    assertEquals(List.of(), unused.stream().map(EStructuralFeature::getName).toList());
  }

  @Test
  void aNewerFormatIsRefusedBeforeItsNewFeatures() throws IOException {
    shutdown();
    edit("formatVersion=\"3\"", "novelty=\"yes\" formatVersion=\"4\"");
    assertRefusedUntouched("format version is 4", "newer DivCase");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pfd1=\"0.01\"|pfd1=\"1.5\"|train 'A': pfd1: 1.5 is outside 0 to 1",
        "pfd1=\"0.01\"|pfd1=\"0.5\"|pfd1 0.5 is outside θlo 6.6e-3 to θhi 0.0378",
        "name=\"A2\"|name=\"A1\"|another subsystem has this name",
        "vote=\"1oo2\"|vote=\"2oo3\"|the number of trains is 2"
      })
  void aBadInputIsNamedWithItsLine(String from, String to, String cause) throws IOException {
    shutdown();
    int line = lineOf(from);
    edit(from, to);
    assertRefusedUntouched("study.divcase, line " + line + ":", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "io=\"49\"|io=\"many\"|'many' is not a number",
        "io=\"49\"|size=\"49\"|'size' is not part of format version 3",
        "process=\"_|process=\"gone_|which is not in the study",
        "process=\"_|process=\"other.divcase#_|by their ids",
        "<divcase:Study|<!DOCTYPE x [<!ENTITY e SYSTEM \"missing.txt\">]><divcase:Study|DOCTYPE",
        "urn:divcase:study|file:missing.ecore|not a DivCase study"
      })
  void aDamagedFileIsNamedWithItsCause(String from, String to, String cause) throws IOException {
    shutdown();
    edit(from, to);
    assertRefusedUntouched("study.divcase, line ", cause);
  }

  @Test
  void aFileCutAnywhereIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(shutdown());
    for (int length = 0; length < whole.length - 2; length += 397) {
      Files.write(study(), Arrays.copyOf(whole, length));
      assertRefusedUntouched("study.divcase", "cut short");
    }
  }

  @Test
  void usersTextSurvivesSaving() {
    String name = "<script>=1+1 A&B \"Система\"\n\t😀";
    StudyFile.write(Studies.create(name), study());
    assertEquals(name, StudyFile.open(study()).study().getName());
  }

  @Test
  void savingKeepsLinksAndPermissionsAndRefusesToOverwriteAnotherWriter() throws IOException {
    Files.setPosixFilePermissions(shutdown(), PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.divcase"), study());
    StudyFile first = StudyFile.open(link);
    StudyFile second = StudyFile.open(link);
    first.study().setName("First");
    assertTrue(first.save());
    second.study().setName("Second");
    assertThrows(BadInputException.class, second::save);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals(
        "rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(study())));
    assertEquals("First", StudyFile.open(study()).study().getName());
  }
}
