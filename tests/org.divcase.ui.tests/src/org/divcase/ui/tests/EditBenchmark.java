package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.divcase.model.study.Element;
import org.divcase.model.study.StudyPackage;
import org.divcase.ui.Workspace;
import org.divcase.ui.editor.Page;
import org.divcase.ui.session.Session;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times from an edit to its results on screen, and how long the window was busy at a stretch. It
 * runs only when named; see docs/performance.md.
 */
class EditBenchmark extends QuietLog {
  private static final int EDITS = 30;
  private static final long REST_NANOS = 200_000_000;

  @TempDir Path folder;

  /**
   * Nanoseconds on the UI thread. The clock's also hold garbage collection and waits for a core.
   */
  private record Busy(long clock, long processor) {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    static Busy with(Runnable work) {
      long processor = THREADS.getCurrentThreadCpuTime();
      long clock = System.nanoTime();
      work.run();
      return new Busy(System.nanoTime() - clock, THREADS.getCurrentThreadCpuTime() - processor);
    }

    Busy max(Busy other) {
      return new Busy(Math.max(clock, other.clock), Math.max(processor, other.processor));
    }
  }

  @Test
  void example() throws Exception {
    User.example("shutdown-system");
    measure("the example", "Diagram", User.named("A3"), "48", "49");
  }

  /** Of the eight pieces of software in HARDENS, one gets a θ range that comes from sizes. */
  @Test
  void nested() throws Exception {
    Path study = User.example("hardens");
    List<String> tables =
        List.of(
            "process,fault_density,measure\nP,1e-6,io\n",
            "train,process,pfd1,theta_lo\nShared code,P,3e-5,\nDivision 1,,4e-4,1e-4\nDivision 2,,1e-3,2e-4\nDivision 3,,1.5e-3,3e-4\nDivision 4,,5e-4,1e-4\nLogic 1,,2e-4,5e-5\nLogic 2,,3e-4,5e-5\nActuator,,2e-5,1e-6\n",
            "train,subsystem,io\nShared code,S1,20\nShared code,S2,48\n");
    List<String> arguments = new ArrayList<>(List.of("import", "-o", study.toString()));
    for (String table : tables) {
      arguments.add(Files.writeString(folder.resolve(arguments.size() + ".csv"), table).toString());
    }
    User.commandLine(arguments.toArray(String[]::new));
    User.until("the reload", () -> User.editor().session().study().getProcesses().size() == 1);
    measure("8 pieces of software under 6 voters", "Diagram", User.named("S2"), "48", "49");
  }

  @Test
  void plants() throws Exception {
    User.example("reactor");
    measure("the reactor", "Diagram", User.named("Trip logic"), "47", "48");
    generate("plant");
    for (String page : List.of("Diagram", "Demands", "Results")) {
      measure("500 events", page, User.named("A F7"), "30", "31");
    }
    User.page().closeAllEditors(false);
  }

  /** Opens a study of the command benchmark. */
  private void generate(String kind) throws Exception {
    Path study = folder.resolve(kind + ".divcase");
    String script = User.ROOT.resolve("benchmarks/study_tables.py").toString();
    assertEquals(
        0, new ProcessBuilder("python3", script, folder.toString(), "1", kind).start().waitFor());
    List<String> arguments = new ArrayList<>(List.of("import", "-o", study.toString()));
    try (Stream<Path> tables = Files.list(folder)) {
      tables.sorted().forEach(table -> arguments.add(table.toString()));
    }
    User.commandLine(arguments.toArray(String[]::new));
    User.page().closeAllEditors(false);
    Workspace.open(User.page(), study);
    User.awaitHeadline("Claim");
  }

  @Test
  void large() throws Exception {
    generate("large");
    for (String page : List.of("Diagram", "Results", "Trains", "Demands", "Matrix", "System")) {
      measure("4 trains, 1,000 subsystems, 10,000 demands", page, User.named("A7"), "30", "31");
      User.screenshot("large-" + page);
    }
    User.editor().show("Diagram");
    User.editor().session().select(User.named("Demand 5000"));
    User.pause(500);
    User.screenshot("large");
    User.page().closeAllEditors(false);
  }

  private static void measure(
      String what, String title, Element subsystem, String one, String other) {
    Session session = User.editor().session();
    Page page = User.editor().show(title);
    long[] total = new long[EDITS];
    List<Busy> editing = new ArrayList<>();
    List<Busy> afterwards = new ArrayList<>();
    BooleanSupplier shown = () -> session.outcome().isPresent() && page.isDrawn();
    User.until("the page", shown);
    User.pause(500);
    for (int i = 0; i < EDITS; i++) {
      long start = System.nanoTime();
      String size = i % 2 == 0 ? one : other;
      editing.add(
          Busy.with(
              () -> assertTrue(session.set(subsystem, StudyPackage.Literals.SUBSYSTEM__IO, size))));
      Busy longest = longestEvent(shown).max(Busy.with(Display.getCurrent()::update));
      long end = System.nanoTime();
      total[i] = end - start;
      afterwards.add(longest.max(longestEvent(() -> System.nanoTime() - end > REST_NANOS)));
    }
    assertTrue(User.editor().banner().headline().contains("Claim"));
    System.out.println(
        "BENCHMARK "
            + what
            + ", "
            + title
            + " page: edit to result "
            + summary(total)
            + "; window busy in the edit "
            + summary(editing)
            + "; longest busy after it "
            + summary(afterwards));
  }

  /** Runs the event loop until it is idle and the condition holds. */
  private static Busy longestEvent(BooleanSupplier done) {
    Busy longest = new Busy(0, 0);
    boolean[] busy = {true};
    while (busy[0] || !done.getAsBoolean()) {
      if (!busy[0]) {
        LockSupport.parkNanos(1_000_000);
      }
      longest = longest.max(Busy.with(() -> busy[0] = Display.getCurrent().readAndDispatch()));
    }
    return longest;
  }

  private static String summary(List<Busy> times) {
    return summary(times.stream().mapToLong(Busy::clock).toArray())
        + " (its own processor time: "
        + summary(times.stream().mapToLong(Busy::processor).toArray())
        + ")";
  }

  private static String summary(long[] nanos) {
    long[] sorted = LongStream.of(nanos).map(TimeUnit.NANOSECONDS::toMillis).sorted().toArray();
    return "median " + sorted[EDITS / 2] + " ms, worst " + sorted[EDITS - 1] + " ms";
  }
}
