package org.divcase.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Progress;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.eclipse.core.runtime.Platform;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The root command, and the rules on exit status and error messages that all commands follow. */
@Command(
    name = "divcase",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    sortSynopsis = false,
    usageHelpWidth = 100,
    versionProvider = DivCaseCommand.Release.class,
    description = {
      "Worst-case bounds on how often diverse software trains fail together.",
      "With no command, opens the workbench; 'divcase sirius' opens it with Sirius."
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:check found something",
      "2:bad input or usage; no file was changed",
      "3:a fault in DivCase itself",
      "130:stopped with Ctrl-C; no file is half written"
    })
public final class DivCaseCommand {
  static final int FOUND_SOMETHING = 1;
  static final int BAD_INPUT = 2;
  static final int FAULT = 3;

  private static final Map<String, Supplier<Object>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("open", OpenCommand::new);
    COMMANDS.put("import", ImportCommand::new);
    COMMANDS.put("measure", MeasureCommand::new);
    COMMANDS.put("analyze", AnalyzeCommand::new);
    COMMANDS.put("check", CheckCommand::new);
    COMMANDS.put("judge", JudgeCommand::new);
    COMMANDS.put("advise", AdviseCommand::new);
    COMMANDS.put("diff", DiffCommand::new);
    COMMANDS.put("export", ExportCommand::new);
    COMMANDS.put("bound", BoundCommand::new);
    COMMANDS.put("forced", ForcedCommand::new);
    COMMANDS.put("population", PopulationCommand::new);
    COMMANDS.put("faults", FaultsCommand::new);
    COMMANDS.put("density", DensityCommand::new);
  }

  private final Progress progress;

  private DivCaseCommand(Progress progress) {
    this.progress = progress;
  }

  Progress progress() {
    return progress;
  }

  /** Runs a command line and gives its exit status. */
  public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    return run(arguments, out, err, Progress.NONE);
  }

  static int run(String[] arguments, PrintWriter out, PrintWriter err, Progress progress) {
    CommandLine line = new CommandLine(new DivCaseCommand(progress));
    // Reflecting on a command takes a noticeable part of the start, so only that asked for is.
    boolean known = arguments.length > 0 && COMMANDS.containsKey(arguments[0]);
    COMMANDS.forEach(
        (name, command) -> {
          if (!known || name.equals(arguments[0])) {
            line.addSubcommand(name, command.get());
          }
        });
    line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    line.setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    line.setParameterExceptionHandler((failure, given) -> usageError(failure, err));
    line.setExecutionExceptionHandler((failure, command, parsed) -> failure(failure, err));
    try {
      int status = line.execute(arguments);
      return out.checkError()
          ? fail(err, BAD_INPUT, "standard output could not be written in full")
          : status;
    } catch (ExceptionInInitializerError e) {
      return failure(
          e.getCause() instanceof Exception cause ? cause : new IllegalStateException(e), err);
    } catch (OutOfMemoryError e) {
      return fail(
          err,
          BAD_INPUT,
          "the input needs more memory than Java was given; set DIVCASE_JAVA_OPTS=-Xmx4g or more");
    } finally {
      err.flush();
    }
  }

  private static int usageError(CommandLine.ParameterException failure, PrintWriter err) {
    String guess =
        failure instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()
            ? "; did you mean '" + unmatched.getSuggestions().get(0) + "'?"
            : ".";
    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
    return fail(err, BAD_INPUT, failure.getMessage() + guess + " See '" + command + " --help'.");
  }

  private static int failure(Exception failure, PrintWriter err) {
    if (failure instanceof BadInputException) {
      return fail(err, BAD_INPUT, String.valueOf(failure.getMessage()));
    }
    Platform.getLog(DivCaseCommand.class).error("A command failed.", failure);
    fail(err, FAULT, "this is a fault in DivCase; please report it with what follows");
    failure.printStackTrace(err);
    return FAULT;
  }

  static int fail(PrintWriter err, int status, String message) {
    err.println("divcase: " + Columns.oneLine(message));
    return status;
  }

  /** The answer to {@code --version}. */
  static final class Release implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "DivCase " + Analyses.release() + " (study format " + Studies.FORMAT_VERSION + ")"
      };
    }
  }
}
