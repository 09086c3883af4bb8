package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two results are never taken as one without a word, whatever their columns are called. */
class DistinctDemandsTest extends Scratch {
  private static final String INPUTS =
      "version,test,input,result / a,t,1,fail / a,t,2,fail / a,u,1,pass / a,v,1,pass";

  private Object[] command(String rows, String options) throws IOException {
    List<Object> command = new ArrayList<>(List.of("population", table("results.csv", rows)));
    command.addAll(options == null ? List.of() : List.of(options.split(" ")));
    return command.toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        INPUTS + "|--column suite=input|0.5|Over 4 demands",
        INPUTS + "|--column demand=test --column demand=input|0.5|Over 4 demands",
        "version,test,attempt,result / a,t,1,fail / a,t,2,pass / a,u,1,pass||0.5|more than one attempt at 't' of version 'a'",
        "version,test,run,result / a,t,1,pass / a,t,2,fail / a,u,1,pass|--column attempt=run|0.5|more than one attempt",
        "version,test,result / a,t,fail / a,t,fail / b,t,pass||0.5|a row is repeated for 't' of version 'a'",
        "version,test / a,t / a,t|--demands 2|0.5|a row is repeated",
        "version,d1,d2 / a,fail,pass / a,fail,pass||0.5|a row is repeated for version 'a'",
        "version,failures,demands / a,1,2 / a,1,2||0.5|a row is repeated for version 'a'",
        "Program;Case;Urteil / a;t;fail / a;u;pass|--column version=program --column demand=Case --column result=Urteil|0.5|Over 2",
        "version,test,failed / a,t,yes / a,u,no / a,v,no / a,w,FALSE||0.25|Over 4",
        "version,test,green / a,t,false / a,u,true / a,v,true / a,w,true|--column passed=green|0.25|Over 4",
        "version,test,status,passed / a,t,ok,false / a,u,ok,true|--column result=passed|0.5|'status' is not",
        "Unnamed: 0,version,d1,d2,d3,d4 / 0,a,1,0,0,0 / 1,b,0,0,0,1|--one-means fail|0.25|Over 4",
        "[{\"version\":1,\"test\":[1,2],\"passed\":false}, / {\"passed\":true,\"test\":[1,3],\"version\":1}]||0.5|Over 2",
        "{\"version\":\"a\",\"test\":\"t\",\"result\":\"pass\"} / {\"version\":\"a\",\"suite\":\"s\",\"test\":\"t\",\"result\":\"fail\"}||0.5|Over 2"
      })
  void eachDemandCountsOnce(String rows, String options, double pfd, String note)
      throws IOException {
    assertEquals(pfd, Run.values(command(rows, options)).get("all pfd1"));
    Run.assertHolds(Run.said(command(rows, options)), note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        INPUTS + "||row 3|--column \"suite=input\"",
        "version,test,input / a,t,1 / a,t,2|--demands 9|row 3|suite=input",
        "version,test,input,attempt,result / a,t,1,1,fail / a,t,1,2,fail / a,t,2,1,fail||row 4|suite=input",
        "version,test,result / a,t,fail / a,t,fail / b,t,pass / b,t,pass||demand 't'|may be different demands",
        "version,site,failures,demands / a,x,1,9 / a,y,1,9||row 3|column 'site' may tell them apart",
        "version,test,status,passed / a,t,ok,false||'status' and 'passed'|choose one",
        "version,test,Urteil / a,t,fail / a,u,pass|--demands 2|row 3|result=Urteil",
        "version,case,result / a,t,fail||row 2|demand=case",
        "version,test,passed / a,t,0||row 2|not stated which one is a failure",
        "version,test,passed / a,t,0|--one-means fail|column 'passed'|says the opposite",
        "version,test,result / a,t,fail|--column suite=modul|'suite=modul'|no table that was read has the header",
        "version,test,x / a,t,fail|--column x=result|'x=result'|not a known column",
        "version,test,x / a,t,fail|--column result|'result'|an equals sign",
        "version,test,x,y / a,t,pass,fail|--column result=x --column result=y|column 'y'|name only one",
        "version,test,result / a,t,fail|--sheet Results|sheet 'Results'|only a workbook has sheets",
        ",version,d1 / fail,a,pass||row 2|column 1 seems to number the rows",
        "{\"version\":\"a\",\"test\":\"t\",\"result\":\"fail\",\"result\":\"pass\"}||line 1|a key twice",
        "{\"version\":\"a\",\"test\":\"t\",\"result\":\"fail\"} / {\"version\":\"a\",\"test\":\"u\"}||line 2|the result is missing",
        "{\"version\":\"a\",\"test\":\"t\",\"result\":\"pass\"} / {\"version\":\"a\",\"te||line 2|cut short",
        "{\"version\":\"a\",\"test\":\"t\",\"result\":\"pass\"} / 7||line 2|not a JSON object"
      })
  void whatIsInDoubtIsRefused(String rows, String options, String place, String cause)
      throws IOException {
    Run.of(command(rows, options)).assertRefused(place, cause);
  }

  @Test
  void weightsNameADemandByItsSuiteToo() throws IOException {
    Path weights = table("weights.csv", "suite,test,weight / x,t,3 / y,t,1");
    assertEquals(
        0.75,
        Run.values(
                "population",
                table("r.csv", "version,suite,test,result / a,x,t,fail / a,y,t,pass"),
                "--weights",
                weights)
            .get("all pfd1"));
  }

  @Test
  void aStudysColumnNamesAreUsedAndChangingThemMakesItsResultsStale() throws IOException {
    Path file = table("r.csv", "version,test,first,second / a,t,fail,fail / a,u,pass,fail");
    // The reading of a file is kept only once the file has been at rest.
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertEquals(
        0.5, analysed("population,results,column_names / P,r.csv,result=first").get("all pfd1"));
    Run.ok("analyze", study(), "--write");
    Run.ok("check", study());
    edit("result=first", "result=second");
    assertEquals(1, Run.of("check", study()).status());
    assertEquals(1.0, Run.values("analyze", study()).get("all pfd1"));
  }

  private Path report(String path, String xml) throws IOException {
    Path file = folder.resolve("junit").resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "<testsuites>" + xml + "</testsuites>");
    return folder.resolve("junit");
  }

  private static String suite(String name, String inside) {
    return "<testsuite name='" + name + "'>" + inside + "</testsuite>";
  }

  private static final String PASS = "<testcase name='t'/>";
  private static final String FAIL = "<testcase name='t'><failure/></testcase>";

  @Test
  void outerSuitesAndSourceFilesTellTestsApart() throws IOException {
    report("a/1.xml", suite("x", suite("in", FAIL)) + suite("y", suite("in", FAIL)));
    Path reports =
        report("a/2.xml", suite("z", "<testcase name='t' file='p'/><testcase name='t' file='q'/>"));
    assertEquals(0.5, Run.values("population", reports).get("all pfd1"));
    Run.assertHolds(Run.said("population", reports), "Over 4 demands");
  }

  @Test
  void suitesNamedAfterTheirVersionsAreMatchedWithAWarning() throws IOException {
    report("a/1.xml", suite("a", FAIL));
    Path reports = report("b/1.xml", suite("b", PASS));
    assertEquals(0.5, Run.values("population", reports).get("all pfd1"));
    Run.assertHolds(Run.said("population", reports), "not the same in every version for 't'");
  }

  @Test
  void aPassInALaterReportUndoesNoFailureAndTwoPassesAreAPass() throws IOException {
    report("a/1.xml", suite("s", FAIL));
    report("a/2.xml", suite("s", PASS));
    report("b/1.xml", suite("s", PASS));
    Path reports = report("b/2.xml", suite("s", PASS));
    assertEquals(0.5, Run.values("population", reports).get("all pfd1"));
    Run.assertHolds(Run.said("population", reports), "'t' of version 'a' and 't' of version 'b'");
  }

  @Test
  void failuresOfWhatMayBeSeveralTestsAreNotCountedAsOne() throws IOException {
    report("a/1.xml", suite("s", FAIL + FAIL));
    Run.of("population", report("b/1.xml", suite("s", PASS + PASS)))
        .assertRefused("more than one test 't'", "version 'a'");
  }

  @Test
  void theLimitsOfAReportAreNotThoseOfTheJavaThatRuns() throws IOException {
    Path reports =
        report(
            "a/1.xml",
            suite("s", FAIL + "<system-out>" + "&lt;".repeat(200_000) + "</system-out>"));
    List<String> limits =
        List.of("jdk.xml.totalEntitySizeLimit", "jdk.xml.maxGeneralEntitySizeLimit");
    // These are the defaults of Java 25.
    limits.forEach(limit -> System.setProperty(limit, "100000"));
    try {
      assertEquals(1.0, Run.values("population", reports).get("all pfd1"));
    } finally {
      limits.forEach(System::clearProperty);
    }
    Run.of("population", report("a/1.xml", "<x>".repeat(400) + "</x>".repeat(400)))
        .assertRefused("300 nested elements");
  }

  @Test
  void aNegativeZIsExplainedOnlyWhereFailuresCluster() throws IOException {
    StringBuilder clustered = new StringBuilder("version,demand");
    StringBuilder apart = new StringBuilder("version,demand");
    for (int v = 0; v < 10; v++) {
      clustered.append(" / v" + v + ",d0");
      apart.append(" / v" + v + ",d" + v);
    }
    // Ten versions fail one demand in ten, so independence expects 2.6 coincidences.
    assertTrue(
        Run.values(command(clustered.toString(), "--demands 10")).get("all coincident.z") < 0);
    Run.assertHolds(
        Run.said(command(clustered.toString(), "--demands 10")),
        "failures cluster on few demands",
        "together 10 times as often");
    assertTrue(Run.values(command(apart.toString(), "--demands 10")).get("all coincident.z") < 0);
    assertFalse(Run.said(command(apart.toString(), "--demands 10")).contains("cluster"));
  }
}
