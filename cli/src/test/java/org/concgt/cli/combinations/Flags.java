package org.concgt.cli.combinations;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.concgt.cli.internal.options.ProblemOptions;
import org.concgt.encoder.Encoder;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.message.Setting;
import org.concgt.model.Design;
import org.concgt.model.InputException;
import org.concgt.model.Rng;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The flags of one problem, as a user would type them. */
record Flags(Map<Setting, String> values) {
  @Command
  private static final class Parsed {
    @Mixin ProblemOptions options;
  }

  /** Beyond these, sets may be as large and as many as can be stated. */
  private static final int MANY_ITEMS = 200;

  /** Any combination, sensible or not. */
  static Flags draw(Rng rng, int mostItems) {
    Map<Setting, String> values = new EnumMap<>(Setting.class);
    int items = 12 + rng.nextInt(mostItems - 11);
    boolean kinds = rng.nextInt(8) == 0;
    values.put(Setting.ITEMS, kinds ? "a=" + items / 3 + ",b=" + (items - items / 3) : "" + items);
    Drawing draw =
        (setting, percent, choices) -> {
          if (rng.nextInt(100) < percent) {
            values.put(setting, choices[rng.nextInt(choices.length)].toString());
          }
        };
    if (kinds) {
      draw.sometimes(Setting.KINDS, 100, "kind");
      draw.sometimes(Setting.SIZES, 70, "a=1,b=1", "a=1,b=3", "a=2,b=2");
    } else {
      draw.sometimes(
          Setting.SIZES,
          70,
          "1",
          "2",
          "4",
          "1,1",
          "1,1",
          "2,2",
          "2,2",
          "1,3",
          "2-3,2-3",
          "1,1,1",
          "2,2,1");
    }
    if (items > MANY_ITEMS && !kinds) {
      draw.sometimes(
          Setting.SIZES,
          30,
          "30",
          "100",
          "5,5",
          "10,10",
          "1,20",
          "100,100",
          "4,4,4,4",
          "3,3,3,3,3,3",
          "2,2,2,2,2,2,2,2,2,2,2,2");
    }
    draw.sometimes(Setting.EXACT, values.containsKey(Setting.SIZES) ? 25 : 2, "");
    draw.sometimes(Setting.CAUSES, 15, 2, 3, "any");
    draw.sometimes(Setting.INHIBITORS, 12, 1, 2);
    draw.sometimes(Setting.ROUNDS, 35, 1, 2, 3, "any");
    draw.sometimes(Setting.DESIGN, 20, Design.plannable().toArray());
    draw.sometimes(Setting.SUCCESS, 12, 0.9, 0.95, 0.999);
    draw.sometimes(Setting.POOLS, 8, 8, 24, 48, 90);
    draw.sometimes(Setting.POOLS_PER_ROUND, 10, 8, 16, 48);
    draw.sometimes(Setting.PAPER_CONSTANTS, 2, "");
    draw.sometimes(Setting.MAX_POOL_SIZE, 40, 2, 4, 6, 8, 10, 16, 24);
    draw.sometimes(Setting.MAX_POOLS_PER_ITEM, 12, 2, 3, 4, 8, 12);
    if (rng.nextInt(100) < 30) {
      draw.sometimes(Setting.FALSE_POSITIVE, 80, 0.01, 0.02, 0.05);
      draw.sometimes(Setting.FALSE_NEGATIVE, 80, 0.01, 0.02, 0.05);
    }
    draw.sometimes(Setting.PLATE, 10, 384);
    draw.sometimes(Setting.CONTROLS, 10, 2);
    values.put(Setting.SEED, "" + rng.nextInt(1000));
    draw.sometimes(Setting.SIGNAL, 15, "high", "low", "ct");
    draw.sometimes(Setting.HIT_RATE, values.containsKey(Setting.SIZES) ? 2 : 20, 0.01, 0.03, 0.1);
    if (rng.nextInt(100) < 20) {
      values.put(Setting.APART, pairsApart(items, rng));
    }
    draw.sometimes(Setting.WELLS_PER_POOL, 10, 2, 3);
    return new Flags(values);
  }

  private static String pairsApart(int items, Rng rng) {
    try {
      Path file = Files.createTempFile("apart", ".csv");
      file.toFile().deleteOnExit();
      return Files.writeString(
              file,
              IntStream.generate(() -> rng.nextInt(items))
                  .limit(5)
                  .mapToObj(
                      item ->
                          (item + 1)
                              + ","
                              + ((item + 1 + rng.nextInt(items - 1)) % items + 1)
                              + "\n")
                  .collect(joining("", "item,apart\n", "")))
          .toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private interface Drawing {
    void sometimes(Setting setting, int percent, Object... choices);
  }

  Encoder encoder() {
    Parsed parsed = new Parsed();
    new CommandLine(parsed)
        .setErr(new PrintWriter(Writer.nullWriter()))
        .parseArgs(Iterables.toArray(Splitter.on(' ').split(toString()), String.class));
    return parsed.options.encoder();
  }

  /** The flags after each piece of advice in a refusal. */
  List<Flags> cures(InputException refusal) {
    List<Flags> cures = new ArrayList<>();
    Text.flattened(refusal.message())
        .forEach(
            part -> {
              if (part instanceof Setting.Value stated
                  && !stated.value().equals(values.get(stated.setting()))) {
                cures.add(with(stated.setting(), stated.value()));
              } else if (part instanceof Text text && text.phrase() instanceof Advice advice) {
                List<Object> about = text.arguments();
                switch (advice) {
                  case FITTING_DESIGNS ->
                      Splitter.on(", ")
                          .split((String) about.get(0))
                          .forEach(design -> cures.add(with(Setting.DESIGN, design)));
                  case LEAVE_OUT -> cures.add(with((Setting) about.get(0), null));
                  case ANY_NUMBER_OF_ROUNDS, MORE_ROUNDS_OR_USUAL_DESIGN ->
                      cures.add(with(Setting.ROUNDS, null));
                  default -> {}
                }
              }
            });
    return cures;
  }

  Flags with(Setting setting, String value) {
    Map<Setting, String> changed = new EnumMap<>(values);
    changed.compute(setting, (same, old) -> value);
    return new Flags(changed);
  }

  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(each -> (each.getKey().flag() + " " + each.getValue()).strip())
        .collect(joining(" "));
  }
}
