package org.concgt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.io.Resources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.model.InputException;
import org.concgt.table.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "demo",
    header = "Run the whole workflow on an example, and keep its files.",
    description = "It prints each command that it runs, so that you can do the same.")
final class DemoCommand implements Callable<Integer> {
  @Mixin private Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "A folder for the files. Default: concgt-demo.")
  private @Nullable Path given;

  @Override
  public Integer call() {
    Path path = given != null ? given : freePath();
    if (Stream.of("experiment.json", "compounds.csv", "hidden-sets.json")
        .map(path::resolve)
        .anyMatch(Files::exists)) {
      throw new InputException(
          "%s holds files that the demo would overwrite; choose another folder.", path);
    }
    Path compounds = copy("compounds.csv", path);
    Path hidden = copy("hidden-sets.json", path);
    terminal.paragraph(
        "A reaction works only with a catalyst and an activator in the same well. Two of 96"
            + " compounds are catalysts and two are activators, and nobody knows which. Trying"
            + " every pair would take 4,560 wells. A simulator stands in for the lab.");
    step("plan", path, "--items", compounds, "--sizes", "2,2", "--exact", "--seed", "1");
    step("simulate", path, "--truth", hidden, "--seed", "1");
    step("decode", path);
    step("next", path);
    step("simulate", path);
    step("decode", path);
    return Main.DONE;
  }

  private static Path freePath() {
    return IntStream.iterate(1, k -> k + 1)
        .mapToObj(k -> Path.of(k == 1 ? "concgt-demo" : "concgt-demo-" + k))
        .filter(Files::notExists)
        .findFirst()
        .orElseThrow();
  }

  private static Path copy(String name, Path folder) {
    Path file = folder.resolve(name);
    AtomicFile.write(
        file,
        out ->
            Resources.asCharSource(Resources.getResource(DemoCommand.class, "demo/" + name), UTF_8)
                .copyTo(out));
    return file;
  }

  private void step(Object... arguments) {
    terminal.blank();
    terminal.line(
        "$ concgt %s",
        Stream.of(arguments)
            .map(each -> each instanceof Path path ? Words.typed(path) : each.toString())
            .collect(joining(" ")));
    int exit =
        Main.run(
            terminal.out(),
            terminal.err(),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    if (exit != Main.DONE && exit != Main.NO_ANSWER) {
      throw new InputException("The demo stopped at `%s`.", arguments[0]);
    }
  }
}
