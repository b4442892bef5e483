package org.concgt.cli.internal.web;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.concgt.cli.internal.terminal.ExitCode;
import org.concgt.cli.internal.terminal.Terminal;
import org.concgt.cli.internal.web.server.LocalServer;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.model.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "serve",
    header = "Plan, pipette and decode in a browser.",
    description =
        "Opens a page on the experiments in DIR, which only this computer can reach. It writes the"
            + " same folders as the commands, so you can switch between the two at any step. The"
            + " first line printed is its address. Stop it with Ctrl-C.")
public final class ServeCommand implements Callable<Integer> {
  private static final int LAST_PORT = 65_535;

  @Mixin private Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The folder that holds the experiments. Default: the current one.")
  private Path path = Path.of(".");

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port to listen on. Default: any free one.")
  private int port;

  @Option(names = "--no-browser", description = "Only print the address.")
  private boolean noBrowser;

  @Override
  public Integer call() {
    if (port < 0 || port > LAST_PORT) {
      throw new InputException(
              "--port is %d; give 1 to %d, or leave it out for any free one.", port, LAST_PORT)
          .about("--port");
    }
    Workspace workspace = new Workspace(path);
    Consumer<Throwable> defects = defect -> defect.printStackTrace(terminal.err());
    try (Site site = new Site(workspace, defects);
        LocalServer server = new LocalServer(port, site::answer, defects)) {
      Runtime.getRuntime().addShutdownHook(new Thread(site::close));
      terminal.line("%s", server.address());
      terminal.paragraph(
          "Open this address in a browser to work on the experiments in "
              + workspace.root()
              + ". Keep this window open meanwhile, and stop with Ctrl-C.");
      terminal.out().flush();
      if (!noBrowser) {
        openBrowser(server.addressForOnce());
      }
      server.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return ExitCode.DONE;
  }

  private void openBrowser(String address) {
    String system = System.getProperty("os.name");
    List<String> command =
        system.startsWith("Windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
    try {
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      terminal.line("No browser could be started from here; copy the address into one.");
    }
  }
}
