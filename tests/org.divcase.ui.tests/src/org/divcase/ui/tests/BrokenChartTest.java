package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.exhibit.Axis;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.exhibit.Note;
import org.divcase.analysis.exhibit.Plot;
import org.divcase.ui.pages.ResultsPage;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;

/** Whatever a third party's chart throws, the Results page says so and goes on. */
class BrokenChartTest extends QuietLog {
  private static Plot plot(String title, List<Double> y) {
    return new Plot(
        title,
        Axis.linear("x"),
        Axis.linear("y"),
        List.of(new Plot.Series("Curve", Plot.Style.LINE, List.of(1.0, 2.0), y)));
  }

  /** Opens the analysis's tab, and expects these words there and the cause in the log. */
  private static void assertShows(Consumer<AnalysisRun> analysis, String cause, String... words)
      throws Exception {
    try (ThirdParty installed = ThirdParty.install(analysis)) {
      User.example("shutdown-system");
      ResultsPage page =
          (ResultsPage)
              User.editor()
                  .stages()
                  .show(
                      each ->
                          each instanceof ResultsPage results
                              && "third".equals(results.analysis().id()))
                  .orElseThrow();
      User.until("the page", page::isDrawn);
      User.pause(200);
      User.screenshot("broken-chart-" + cause);
      assertTrue(
          page.text().contains(cause) && Stream.of(words).allMatch(page.text()::contains),
          page.text());
      User.page().closeAllEditors(false);
    }
    Path log = Platform.getLogFileLocation().toPath();
    assertTrue(Files.readString(log).contains(cause));
    Files.delete(log);
  }

  @Test
  void aChartThatCannotBeDrawnIsNamedAndTheRestShows() throws Exception {
    assertShows(
        run -> {
          run.exhibit(run.study(), new Note("Remark", "Still here"));
          run.exhibit(run.study(), new Grid("No columns", List.of(), List.of()));
          run.charts(
              run.study(),
              () -> List.of(plot("Short", List.of(1.0)), plot("Sound", List.of(1.0, 4.0))));
        },
        "IndexOutOfBounds",
        "Still here",
        "The chart “Short” cannot be shown",
        "Sound\n\uFFFC");
  }

  @Test
  void anErrorInMakingAChartIsShown() throws Exception {
    assertShows(
        run ->
            run.charts(
                run.study(),
                () -> {
                  throw new NoClassDefFoundError("their/Library");
                }),
        "NoClassDefFoundError",
        "their/Library");
  }
}
