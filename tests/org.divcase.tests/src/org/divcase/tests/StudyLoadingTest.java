package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Subsystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies that were edited outside DivCase load as what they say, or not at all. */
class StudyLoadingTest extends Scratch {
  /** The fifth line, within train A, is the test's own. */
  private static final String STUDY =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <divcase:Study xmlns:divcase="urn:divcase:study" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" formatVersion="1" name="S">
        <systems id="s" name="System" vote="1oo1">
          <trains id="a" name="Grün" pfd1="0.01">
      LINE
          </trains>
        </systems>
      </divcase:Study>
      """;

  private Path write(String line) throws IOException {
    return Files.writeString(study(), STUDY.replace("LINE", line));
  }

  private void assertRefused(String... words) {
    Run.assertThrown(() -> StudyFile.open(study()), words);
  }

  /**
   * Newer Javas count each escaped character against a limit, as this setting makes any Java do.
   */
  @Test
  void aStudyMayHoldAnyNumberOfEscapedCharacters() throws IOException {
    write("<subsystems name='" + "&lt;".repeat(20) + "'/>");
    System.setProperty("jdk.xml.totalEntitySizeLimit", "10");
    try {
      assertEquals("<".repeat(20), subsystems(StudyFile.open(study())).get(0).getName());
    } finally {
      System.clearProperty("jdk.xml.totalEntitySizeLimit");
    }
  }

  private static List<Subsystem> subsystems(StudyFile file) {
    return file.study().getSystems().get(0).getTrains().get(0).getSubsystems();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<subsystems id='a' name='X'/>|line 4",
        "<subsystems href='other.divcase#x'/>|'href'",
        "<subsystems xsi:type='divcase:Subsystem' name='X'/>|'xsi:type'",
        "<process name='P'/>|'process'",
        "<gadgets/>|'gadgets'",
        "<subsystems name='X' io='NaN'/>|'NaN'",
        "<subsystems name='X' io='1,5'/>|'1,5'",
        "<subsystems name='X' train='a'/>|'train'",
        "<annotations quantity='x' kind='certain'/>|kind"
      })
  void whatTheFormatDoesNotAllowIsRefusedAtItsLine(String line, String cause) throws IOException {
    write(line);
    assertRefused("study.divcase, line 5:", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "formatVersion=\"0\"", "formatVersion=\"one\""})
  void aFileWithoutAValidFormatVersionIsRefused(String version) throws IOException {
    write("");
    edit("formatVersion=\"1\"", version);
    assertRefused("line 2", "not a DivCase study");
  }

  @Test
  void aReferenceToTheWrongKindOfElementIsRefused() throws IOException {
    write("");
    edit("pfd1=", "process=\"s\" pfd1=");
    assertRefused("study.divcase", "process");
  }

  @Test
  void elementsWithoutIdsGetDifferentOnes() throws IOException {
    List<Subsystem> read =
        subsystems(StudyFile.open(write("<subsystems name='X' io='5%'/><subsystems name='Y'/>")));
    assertEquals(
        2, read.stream().map(Subsystem::getId).filter(Objects::nonNull).distinct().count());
    assertEquals(0.05, read.get(0).getIo());
    assertNull(read.get(1).getIo());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "ISO-8859-1"})
  void theDeclaredEncodingAndWindowsLineEndsAreRead(String encoding) throws IOException {
    Files.writeString(
        study(),
        STUDY.replace("LINE", "").replace("UTF-8", encoding).replace("\n", "\r\n"),
        Charset.forName(encoding));
    assertEquals(0.01, Run.values("analyze", study()).get("Grün pfd1"));
  }

  /** A conflict as git writes it in the diff3 style, which also shows the common ancestor. */
  private static String conflict(String ours, String ancestor, String theirs) {
    return String.join(
        "\n",
        "<<<<<<< ours",
        "      " + ours,
        "||||||| base",
        "      " + ancestor,
        "=======",
        "      " + theirs,
        ">>>>>>> theirs");
  }

  @Test
  void aConflictAmongResultsCostsTheResultsAndNoInput() throws IOException {
    StudyFile file =
        StudyFile.open(
            write(
                conflict(
                        "<annotations value='1'/>",
                        "<annotations value='2'/>",
                        "<annotations value='3'/>")
                    + "\n      <subsystems name='X' io='7'/>"));
    assertTrue(file.hadConflictingAnnotations());
    assertEquals(List.of(7.0), subsystems(file).stream().map(Subsystem::getIo).toList());
    assertEquals(List.of(), file.study().getSystems().get(0).getTrains().get(0).getAnnotations());
  }

  @ParameterizedTest
  @ValueSource(strings = {"<subsystems name='X' io='9'/>", "<annotations value='3'/>"})
  void aConflictThatTouchesAnInputIsNeverResolvedSilently(String theirs) throws IOException {
    write(conflict("<subsystems name='X' io='8'/>", "<subsystems name='X' io='7'/>", theirs));
    assertRefused("line 5", "merge conflict");
  }

  @Test
  void aFileThatWasDeletedMeanwhileIsNotSavedOver() throws IOException {
    StudyFile file = StudyFile.open(write(""));
    assertFalse(file.changedOnDisk());
    Files.delete(study());
    assertTrue(file.changedOnDisk());
    assertThrows(BadInputException.class, file::save);
    assertFalse(Files.exists(study()));
  }
}
