package dev.arris.cli;

import dev.arris.analysis.ColumnGroups;
import dev.arris.command.CommandContext;
import dev.arris.io.file.BadInputException;
import dev.arris.pipeline.Cluster;
import dev.arris.report.Console;
import dev.arris.result.Version;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The main class. Exits with 0 when done, 2 for wrong usage or bad input, and 1 otherwise. */
@Command(
    name = "arris",
    description = "Sharp normals, local shapes and surfaces for lidar archives of any size.",
    mixinStandardHelpOptions = true,
    versionProvider = Arris.VersionLine.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  arris demo",
      "  arris info scans/",
      "  arris analyze scans/ -o out",
      "  arris export out -o points.laz",
      "  arris analyze --help"
    })
public final class Arris {
  private Arris() {}

  /** Runs one command. */
  public static void main(String[] args) {
    if (ClusterDriver.isThisProcess()) {
      ClusterDriver.run(args, writer(System.out), writer(System.err));
      return;
    }
    int status;
    try (Cluster cluster = new Cluster()) {
      // Java cannot tell whether standard error is a terminal, so the scripts say.
      boolean isTerminal = Boolean.getBoolean("arris.terminal");
      status = run(args, cluster, writer(System.out), writer(System.err), isTerminal);
    }
    if (status != ExitCode.OK) {
      System.exit(status);
    }
  }

  /** Runs one command in this process, and returns its exit status. */
  public static int run(
      String[] args, Cluster cluster, PrintWriter out, PrintWriter err, boolean isTerminal) {
    return run(
        args, cluster, out, err, isTerminal, context -> Commands.all(context, ColumnGroups.ALL));
  }

  /** Runs one of the commands that a registry makes, and returns its exit status. */
  public static int run(
      String[] args,
      Cluster cluster,
      PrintWriter out,
      PrintWriter err,
      boolean isTerminal,
      Function<CommandContext, List<Callable<Integer>>> registry) {
    Console console = new Console(err, isTerminal);
    CommandLine commands = new CommandLine(new Arris());
    registry.apply(new CommandContext(cluster, console, out)).forEach(commands::addSubcommand);
    commands
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, given) -> refuseUsage(e, given, console))
        .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e, parsed, console));
    try {
      return commands.execute(EncodedArguments.decode(args));
    } catch (BadInputException | Error e) {
      return Failures.report(e, commands.getParseResult(), console);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int refuseUsage(ParameterException e, String[] given, Console console) {
    CommandLine command = e.getCommandLine();
    if (given.length == 0) {
      command.usage(command.getErr());
      return ExitCode.USAGE;
    }
    String hint = "";
    if (e instanceof UnmatchedArgumentException) {
      hint =
          ((UnmatchedArgumentException) e)
              .getSuggestions().stream()
                  .findFirst()
                  .map(s -> " Did you mean " + s + "?")
                  .orElse("");
    }
    String name = command.getCommandSpec().qualifiedName();
    console.note("arris: " + e.getMessage() + "." + hint + " See '" + name + " --help'.");
    return ExitCode.USAGE;
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, Charset.defaultCharset()));
  }

  /** Answers {@code --version}. */
  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"arris " + Version.get()};
    }
  }
}
