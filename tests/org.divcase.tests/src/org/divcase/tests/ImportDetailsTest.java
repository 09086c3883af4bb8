package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Study;
import org.divcase.tables.Setting;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The columns that name other things, and files that pass between DivCase and other programs. */
class ImportDetailsTest extends Scratch {
  @Test
  void aPopulationsWeightsAndVersionsLeftOutAreImportedAndCanBeCleared() throws IOException {
    table(
        "m.csv",
        "version,a,b / 1,fail,pass / 2,fail,fail / 3,pass,fail / 4,pass,pass / 5,fail,pass");
    table("w.csv", "demand,weight / a,9 / b,1");
    var values = analysed("population,results,weights,left_out / Trial,m.csv,w.csv, 2 ; 3;");
    Run.assertClose(0.9 * 3 / 5 + 0.1 * 2 / 5, values.get("all pfd1"));
    Run.assertClose(0.9 * 2 / 3, values.get("all pfd1.adjusted"));
    values = analysed("population,results,weights,left_out / Trial,m.csv,,");
    Run.assertClose(0.5, values.get("all pfd1"));
    assertNull(values.get("all pfd1.adjusted"));
  }

  @Test
  void anAssumptionThatNamesASystemAffectsNoOther() throws IOException {
    var values =
        analysed(
            "system,vote / One,1oo1 / Two,1oo1",
            "train,system,pfd1 / A,One,0.01 / B,Two,0.02",
            "assumption,system,status / Reviewed,Two,rejected");
    assertEquals(0.01, values.get("One pfd.claim"));
    assertNull(values.get("Two pfd.claim"));
  }

  @Test
  void importersAdviseAFlagOnlyAsASettingThatAWizardCanRename() throws IOException {
    for (String bundle :
        List.of("tables/src", "plc/src/org/divcase/plc/study", "plc/src/org/divcase/plc/matrix")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve("bundles/org.divcase." + bundle))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          assertEquals(
              List.of(),
              Files.readAllLines(file).stream()
                  .filter(line -> line.matches(".*\".*[ (]--[a-z].*\".*"))
                  .toList());
        }
      }
    }
    assertEquals(
        "name it (under “System”) or them (under “Outputs”, like A,B)",
        Setting.asFields("name it" + Setting.SYSTEM + " or them" + Setting.OUTPUTS.like("A,B")));
  }

  @Test
  void aQuotationMarkWithinACellSwallowsNoRow() throws IOException {
    Path results = table("t.csv", "version,demand,result / a,5 \" pipe,pass / a,6 \" pipe,fail");
    assertEquals(0.5, Run.values("population", results).get("all pfd1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "system,tests_passed,tests_faild / S,300,1|tests_failed",
        "system,Failed tests / S,1|tests_failed",
        "system,CCF allowance / S,1e-5|common_cause",
        "demand,frequency,not_creditted / Leak,1,A|not_credited",
        "demand,Events per hour / Leak,1|frequency",
        "function,performed_by,not_credited / Trip,A,A|of the demands table",
        "train,pfd1,theta_ih / A,0.01,0.5|theta_hi",
        "record,demands,failurs / Log,9,1|failures"
      })
  void aColumnThatWasMeantToBeReadIsRefused(String rows, String meant) throws IOException {
    importing(rows).assertRefused("row 1", meant, "ignore=");
  }

  @Test
  void aColumnAboutSomethingElseIsOnlyReportedAndAnyCanBeIgnored() throws IOException {
    Path file = table("t.csv", "train,subsystem,io,id,notes,dates / A,Trip,5,1,new,May");
    Run run = Run.ok("import", file, "--column", "ignore=dates", "-o", study());
    Run.assertHolds(run.err(), "'id' is not known", "'notes' is not known");
    assertFalse(run.err().contains("dates"));
  }

  @Test
  void aSheetWhoseHeaderIsMisspeltIsNotPassedOver() throws IOException {
    Path file =
        workbook(
            book -> {
              sheet(book, "Cover", "Date,Status");
              sheet(book, "A", "train,pfd1 / A,0.01");
              sheet(book, "B", "sytem,vote,tests_failed / S,1oo1,1");
            });
    Run.of("import", file, "-o", study()).assertRefused("sheet 'B'", "no column names its rows");
    Run.ok("import", file, "--sheet", "Cover,A", "-o", study());
  }

  @Test
  void anXlsFileIsRefusedWithWhatToDo() throws IOException {
    byte[] compoundFile = new byte[512];
    compoundFile[0] = (byte) 0xD0;
    compoundFile[1] = (byte) 0xCF;
    Run.of("import", Files.write(folder.resolve("t.xls"), compoundFile), "-o", study())
        .assertRefused("t.xls", "save it as XLSX");
  }

  @Test
  void writtenPairsHoldNoFormulaAndReadBackWithOddNames() throws IOException {
    Path pairs = folder.resolve("pairs.csv");
    Run.ok(
        "population",
        table("m.csv", "version,a,b / =1+1,fail,pass / \"x, \"\"y\"\"\",fail,fail"),
        "--write-pairs",
        pairs);
    Run.assertHolds(Files.readString(pairs), "\" =1+1\"");
    Path counts = table("counts.csv", "version,failures,demands / =1+1,1,2 / \"x, \"\"y\"\"\",2,2");
    assertEquals(0.5, Run.values("population", counts, "--pairs", pairs).get("all pfd2.distinct"));
  }

  @Test
  void anyEmfToolLoadsAStudyAndWritesItBackUnchanged() throws IOException {
    Run.ok("analyze", shutdown(), "--write");
    String before = Files.readString(study());
    Resource resource =
        new ResourceSetImpl().getResource(URI.createFileURI(study().toString()), true);
    assertEquals(folder, StudyFile.folderOf((Study) resource.getContents().get(0)));
    Files.delete(study());
    resource.save(null);
    assertEquals(before, Files.readString(study()));
  }
}
