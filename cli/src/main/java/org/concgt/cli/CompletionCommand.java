package org.concgt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.Output;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.internal.output.AtomicFile;
import org.concgt.internal.output.UserFile;
import org.concgt.message.Setting;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "completion",
    header = "Print a script that completes commands and options in bash and zsh.",
    description =
        "To have it in every shell, save it and source that file from ~/.bashrc or ~/.zshrc.",
    footer = "%nExample:%n  source <(concgt completion)")
final class CompletionCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;

  @Option(names = "--output", paramLabel = "FILE", description = "Write it to a file instead.")
  private @Nullable Path output;

  @Option(names = "--force", description = "Replace a file that has other content.")
  private boolean force;

  @Override
  public Integer call() {
    // picocli turns file names off for an option that is no path, but --items may name a file.
    String text =
        AutoComplete.bash("concgt", Main.commandLine())
            .replace("compopt +o default", "compopt -o default");
    AtomicFile.Text script = out -> out.write(text);
    if (output == null) {
      Output.print(terminal.out(), UTF_8, script);
    } else {
      UserFile.save(output, Setting.OUTPUT, UTF_8, script, force);
    }
    return ExitCode.DONE;
  }
}
