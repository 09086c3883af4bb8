package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The claim goes into one basic event of the user's fault tree, and nothing else changes. */
class UserTreeTest extends Scratch {
  private static final String BEFORE =
      """
      <?xml version="1.0" encoding="ISO-8859-1"?>
      <!-- Süd: <define-basic-event name="SW"> is below -->
      <opsa-mef>
      \t<define-fault-tree name='Plant'>
      \t\t<define-gate name="Top"><or><gate name="Trip"/><basic-event name="Rods"/></or></define-gate>
      \t\t<define-gate name="Trip" role="private"><and><event name="SW"/><basic-event name="Operator"/></and></define-gate>
      \t\t<define-basic-event name="Rods"><label>a > b</label><float value="1e-6" /></define-basic-event>
      \t\t<define-basic-event name="Operator"><label>By hand</label><float value="0.1"/></define-basic-event>
      \t\t"""
          .replace("\n", "\r\n");
  private static final String AFTER = "\r\n\t</define-fault-tree>\r\n</opsa-mef>";
  private static final String PLAIN =
      "<define-basic-event name=\"SW\"><float value=\"1e-3\"/></define-basic-event>";

  private Path tree(String event) throws IOException {
    return Files.writeString(
        folder.resolve("tree.xml"), BEFORE + event + AFTER, StandardCharsets.ISO_8859_1);
  }

  private Run into(Path tree, String event, Object... more) {
    return Run.of("export", study(), "--as", "open-psa", "--into", tree, "--event", event, more);
  }

  private static String text(Path tree) throws IOException {
    return Files.readString(tree, StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest
  @NeedsProgram
  @ValueSource(
      strings = {
        PLAIN,
        "<define-basic-event name=\"SW\"/>",
        "<define-basic-event name=\"SW\"><attributes/></define-basic-event>",
        "<define-basic-event name='SW'>\r\n\t\t\t<label>Logik für A&amp;B</label> <!-- keep -->\r\n\t\t\t<attributes><attribute name=\"room\" value=\"a>b\"/><!-- keep too --></attributes>\r\n\t\t\t<mul><float value=\"0.1\"/><float value=\"0.2\"/></mul>\r\n\t\t</define-basic-event>"
      })
  void everyOtherByteIsKeptAndScramUsesTheClaim(String event) throws Exception {
    shutdown();
    Path tree = tree(event);
    Run run = into(tree, "SW");
    Run.assertHolds(
        run.out(), "Plant.Trip = SW", "AND Operator [By hand]", "Plant.Top = Trip OR Rods");
    Run.assertHolds(run.err(), "together with other events, at Trip");
    String once = text(tree);
    assertEquals(BEFORE, once.substring(0, BEFORE.length()));
    assertEquals(AFTER, once.substring(once.length() - AFTER.length()));
    Stream.of("Logik für A&amp;B", "<!-- keep -->", "<!-- keep too -->", "value=\"a>b\"")
        .filter(event::contains)
        .forEach(kept -> Run.assertHolds(once, kept));
    assertEquals(1 - (1 - 1.272e-4 * 0.1) * (1 - 1e-6), Tools.scram(tree), 1e-10);
    assertEquals(0, into(tree, "SW").status());
    assertEquals(once, text(tree));
    Run.ok("check", study(), tree);
  }

  @Test
  @NeedsProgram
  void thePublicPwrModelTakesTheClaim() throws Exception {
    Path theirs = Tools.shared("data/fault-trees").resolve("LSSB.xml");
    shutdown();
    Path ours = folder.resolve("ours.xml");
    Run.assertHolds(
        into(theirs, "BE3639", "-o", ours).out(), "FT62.G349 = BE3639", "AND BE3642", "FT62.TOP");
    Path typed =
        Files.writeString(
            folder.resolve("typed.xml"),
            text(theirs).replaceFirst("(?s)(RPS-CCX-CF-6OF8.*?)1.830000E-06", "$11.272e-4"));
    assertEquals(3.4736e-6, Tools.scram(theirs), 1e-10);
    assertEquals(Tools.scram(typed), Tools.scram(ours));
  }

  @Test
  void checkNoticesAChangedStudyOrFigure() throws IOException {
    shutdown();
    Path tree =
        tree(
            "<define-house-event name=\"H\"><label><![CDATA[<a>]]></label></define-house-event>"
                + PLAIN);
    Run.assertHolds(Run.of("check", study(), tree).out(), "none of its events holds a claim");
    Run.assertHolds(into(tree, "SW").err(), "software only, and replaces the 1e-3");
    String filled = text(tree);
    Files.writeString(
        tree,
        filled.replaceFirst("<float value=\"1.272[^\"]*", "<float value=\"1e-5"),
        StandardCharsets.ISO_8859_1);
    assertStale(tree, "it holds 1e-5, but the claim is 1.272e-4");
    into(tree, "SW");
    analysed("system,target / Shutdown,3e-4");
    assertStale(tree, "another verdict");
    analysed("train,pfd1 / A,0.011");
    assertStale(tree, "but the claim is 1.452e-4");
    importing("assumption,status,reason / no-shared-fault,rejected,One specification");
    assertStale(tree, "no claim for 'Shutdown'");
    into(tree, "SW").assertRefused("no claim");
    assertEquals(filled, text(tree));
  }

  @Test
  void checkNoticesThatAnExportedTreeIsOutOfDate() throws IOException {
    Path tree = folder.resolve("whole.xml");
    Run.ok("export", shutdown(), "-o", tree, "--as", "open-psa");
    Run.ok("check", study(), tree);
    analysed("train,pfd1 / A,0.011");
    assertStale(tree, "export it again");
  }

  private void assertStale(Path tree, String cause) {
    Run run = Run.of("check", study(), tree);
    assertEquals(1, run.status());
    Run.assertHolds(run.out(), cause);
  }

  @Test
  void aNegatedOrUnusedEventGetsAWarning() throws IOException {
    shutdown();
    String spare = "<define-basic-event name=\"Spare\"/>";
    Run.assertHolds(into(tree(PLAIN + spare), "Spare").err(), "nothing in this file uses Spare");
    String not = "<define-gate name=\"Works\"><not><event name=\"Spare\"/></not></define-gate>";
    Run run = into(tree(PLAIN + spare + not), "Spare");
    Run.assertHolds(run.err(), "Spare is negated at Works");
    assertFalse(run.out().contains("Top"), run.out());
  }

  @Test
  void whatIsInDoubtIsRefused() throws IOException {
    shutdown();
    Path tree = tree(PLAIN);
    into(tree, "Operater").assertRefused("did you mean Operator");
    into(tree, "SW", "--system", "Other").assertRefused("no system 'Other'", "Shutdown");
    Run.of("export", study(), "--as", "open-psa", "--into", tree).assertRefused("--event");
    Run.of("export", study(), "-o", folder.resolve("a.pdf"), "--event", "SW")
        .assertRefused("--into");
    assertEquals(BEFORE + PLAIN + AFTER, text(tree));
    into(
            tree(
                PLAIN
                    + "<define-component name=\"C\" role=\"private\">"
                    + PLAIN
                    + "</define-component>"),
            "SW")
        .assertRefused("Plant.SW and Plant.C.SW");
    into(tree("<open>"), "SW").assertRefused("line 10", "well-formed");
    into(Files.writeString(tree, "<!DOCTYPE a><opsa-mef/>"), "SW").assertRefused("DOCTYPE");
    into(Files.writeString(tree, "<html/>"), "SW").assertRefused("not an Open-PSA model");
    into(
            Files.writeString(tree, "<opsa-mef>" + PLAIN + "</opsa-mef>", StandardCharsets.UTF_16),
            "SW")
        .assertRefused("UTF-8");
    analysed("system,vote / Other,1oo2", "system,train,pfd1 / Other,C,0.01 / Other,D,0.02");
    into(tree(PLAIN), "SW").assertRefused("several systems", "--system");
    Run.assertHolds(into(tree, "SW", "--system", "Other").out(), "Other: ");
  }
}
