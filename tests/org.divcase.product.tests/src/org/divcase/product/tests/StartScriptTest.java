package org.divcase.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** When the start script builds, and what it says where it cannot. No test runs Maven. */
@Timeout(300)
class StartScriptTest extends Installation {
  /** A checkout whose product is up to date, and whose build always fails. */
  private static final String CHECKOUT =
      """
      mkdir checkout && cd checkout && cp "$INSTALL/divcase" . &&
      mkdir .mvn bundles features releng targetplatform examples docs &&
      mv ../build-product releng && touch -t 200001010000 releng/build-product &&
      printf '#!/bin/sh\\nexit 1\\n' > mvnw && chmod +x mvnw &&
      touch -t 200001010000 pom.xml README.md CONTRIBUTING.md LICENSE.md &&
      products=releng/product/target/products/divcase/linux/gtk/$(uname -m) &&
      mkdir -p $products && ln -s "$INSTALL" $products/divcase
      """;

  private void checkOut() throws IOException, InterruptedException {
    ok("touch build-product && chmod 777 build-product");
    Files.write(
        work.resolve("build-product"), Files.readAllBytes(ROOT.resolve("releng/build-product")));
    ok(CHECKOUT);
  }

  private void refused(String command, String words) throws IOException, InterruptedException {
    Ended ended = run(command);
    assertEquals(2, ended.status(), ended.output());
    assertHolds(ended.output(), words);
  }

  @Test
  void aChangeToTheManualRebuildsTheWorkbenchButHoldsUpNoCommand()
      throws IOException, InterruptedException {
    checkOut();
    String withoutDisplay = "env -u DISPLAY -u WAYLAND_DISPLAY checkout/divcase";
    refused(withoutDisplay, "the workbench needs a display");
    ok("touch checkout/docs/page.md");
    refused(withoutDisplay, "the build failed");
    assertHolds(ok("checkout/divcase --version"), "DivCase 0.");
    ok("touch checkout/bundles/Source.java");
    refused("checkout/divcase --version", "the build failed");
  }

  @Test
  void aSiteThatIsMissingIsNamed() throws IOException, InterruptedException {
    checkOut();
    refused(
        "DIVCASE_SIRIUS_SITE=. DIVCASE_ECLIPSE_SITE=nowhere checkout/divcase sirius",
        "divcase: the update site nowhere cannot be reached.");
  }

  @Test
  void anArchiveWithoutSiriusSaysHowToGetIt() throws IOException, InterruptedException {
    refused("./divcase sirius", "Sirius is not installed. Add it with Help > Install New Software");
  }

  @Test
  void aCommandUsesTheAddedSoftwareForAsLongAsItIsThere() throws IOException, InterruptedException {
    String entry = "added/example.failures.feature.feature.group_1.0.0";
    ok("mkdir -p " + entry + "/plugins " + entry + "/features");
    String make = ROOT.resolve("tests/org.divcase.extension.tests/site/make").toString();
    ProcessBuilder site = new ProcessBuilder(make, install().toString(), entry);
    site.environment().put("JAVA_HOME", System.getProperty("java.home"));
    assertEquals(
        new Ended(0, ""), end(site.directory(work.toFile()).redirectErrorStream(true).start()));
    String analyse =
        "DIVCASE_SOFTWARE=added ./divcase analyze examples/shutdown-system/shutdown.divcase";
    assertHolds(ok(analyse), "failures.expected  0.01272");
    assertFalse(ok("rm -rf " + entry + "; " + analyse).contains("failures.expected"));
  }

  @Test
  void addedSoftwareThatIsDamagedOrMissingStopsEveryCommand()
      throws IOException, InterruptedException {
    String analyse = "DIVCASE_SOFTWARE=added ./divcase bound --pfd1 0.01";
    refused(analyse, "the folder of added software, is missing");
    refused("mkdir -p added/broken_1.0.0; " + analyse, "broken_1.0.0 cannot be used");
  }
}
