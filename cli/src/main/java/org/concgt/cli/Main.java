package org.concgt.cli;

import static org.concgt.cli.internal.terminal.TerminalWording.WORDS;

import com.google.common.collect.Iterables;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.concgt.cli.internal.launch.PathArgument;
import org.concgt.cli.internal.launch.StandardStreams;
import org.concgt.cli.internal.launch.Utf8Restart;
import org.concgt.cli.internal.measuring.BenchCommand;
import org.concgt.cli.internal.measuring.CompareCommand;
import org.concgt.cli.internal.measuring.EvaluateCommand;
import org.concgt.cli.internal.planning.ExportCommand;
import org.concgt.cli.internal.planning.ImportCommand;
import org.concgt.cli.internal.planning.NextCommand;
import org.concgt.cli.internal.planning.PlanCommand;
import org.concgt.cli.internal.results.AmendCommand;
import org.concgt.cli.internal.results.DecodeCommand;
import org.concgt.cli.internal.results.ReadCommand;
import org.concgt.cli.internal.results.ReportCommand;
import org.concgt.cli.internal.results.SimulateCommand;
import org.concgt.cli.internal.run.RunCommand;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.cli.internal.web.ServeCommand;
import org.concgt.internal.json.Json;
import org.concgt.internal.table.Numbers;
import org.concgt.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The entry point. It finds the command, and turns bad input into a message. */
@Command(
    name = "concgt",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description =
        "Finds hidden sets of items by pooled tests, where a pool is positive only if it holds a"
            + " member of every set. Start with `concgt demo`.")
public final class Main {

  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          ServeCommand.class,
          PlanCommand.class,
          SimulateCommand.class,
          DecodeCommand.class,
          NextCommand.class,
          ReportCommand.class,
          AmendCommand.class,
          ImportCommand.class,
          ReadCommand.class,
          ExportCommand.class,
          RunCommand.class,
          CompareCommand.class,
          EvaluateCommand.class,
          BenchCommand.class,
          CompletionCommand.class);

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] arguments) {
    System.exit(
        Utf8Restart.runIfNeeded()
            .orElseGet(() -> run(StandardStreams.out(), StandardStreams.err(), arguments)));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      CommandLine line = commandLine(arguments).setOut(out).setErr(err);
      if (arguments.length == 0) {
        line.usage(err);
        return ExitCode.BAD_INPUT;
      }
      int exit = line.execute(arguments);
      if (out.checkError() && exit != ExitCode.BAD_INPUT) {
        err.println(
            "concgt: The output is incomplete: its reader stopped, or its disk is full. Any files"
                + " that the command wrote are whole.");
        return ExitCode.BAD_INPUT;
      }
      return exit;
    } catch (OutOfMemoryError e) {
      err.println(
          "concgt: out of memory; allow more, for example with JAVA_OPTS=-Xmx8g, or use fewer"
              + " items.");
      return ExitCode.BAD_INPUT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** The parser. Reading a command's annotations takes time, so it has the named one alone. */
  static CommandLine commandLine(String... arguments) {
    String first = arguments.length > 0 ? arguments[0] : "";
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(it -> it.getAnnotation(Command.class).name().equals(first))
            .toList();
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(each -> line.addSubcommand(new CommandLine(each)));
    return line.registerConverter(double.class, Main::number)
        .registerConverter(Double.class, Main::number)
        .registerConverter(Path.class, PathArgument::parse)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (e, all) -> refuse(e.getCommandLine(), badUsage(e), arguments))
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              if (!(e instanceof InputException refused)) {
                throw e;
              }
              return refuse(command, WORDS.of(refused.message()), arguments);
            });
  }

  private static Double number(String text) {
    try {
      return Double.valueOf(Numbers.withPoint(text));
    } catch (NumberFormatException e) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not a number such as 38 or 0.5" + Numbers.commaAdvice(text));
    }
  }

  private static int refuse(CommandLine command, String message, String... arguments) {
    command.getErr().println("concgt: " + message);
    // What follows "--" is the user's own command.
    if (Stream.of(arguments)
        .takeWhile(argument -> !argument.equals("--"))
        .anyMatch("--json"::equals)) {
      Terminal.json(command.getOut(), Json.object("error", message));
    }
    return ExitCode.BAD_INPUT;
  }

  private static String badUsage(ParameterException e) {
    CommandLine command = e.getCommandLine();
    List<String> near =
        e instanceof CommandLine.UnmatchedArgumentException unknown
            ? unknown.getSuggestions()
            : List.of();
    String meant = String.join(" or ", Iterables.limit(near, 3));
    String end = near.isEmpty() ? "." : ". Did you mean " + meant + "?";
    String name = command.getCommandSpec().qualifiedName();
    return e.getMessage() + end + " See `" + name + " --help`.";
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "concgt "
            + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
