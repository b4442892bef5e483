package org.concgt.cli.internal.web.view;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.report.rounds.ColourScale;
import org.concgt.internal.json.Json;
import org.concgt.internal.json.JsonObject;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Reading;
import org.concgt.model.Result;
import org.concgt.model.TestedRound;

/**
 * A round's calls on its plates, shaded as in the report, and those that differ from earlier calls.
 */
public final class CalledWells {
  private final TestedRound tested;
  private final List<Result> before;
  private final Optional<Layout> layout;
  private final Optional<ColourScale> shades;
  private final ImmutableListMultimap<String, Reading> readings;
  private final Map<String, Integer> indices;

  public CalledWells(
      TestedRound tested,
      Optional<Readings> readings,
      List<Result> before,
      Optional<Layout> layout) {
    this.tested = tested;
    this.before = before;
    this.layout = layout;
    this.shades = readings.flatMap(ColourScale::of);
    this.readings =
        Multimaps.index(readings.map(Readings::readings).orElse(List.of()), Reading::name);
    this.indices = Plates.indices(tested.round());
  }

  public List<JsonObject> plates() {
    return layout.map(each -> Plates.of(each, tested.round(), this::look)).orElse(List.of());
  }

  private Map<String, Object> look(Layout.Spot spot) {
    Integer pool = indices.get(spot.pool());
    List<Reading> own =
        readings.get(spot.pool()).stream()
            .filter(each -> each.location().map(spot.location()::equals).orElse(true))
            .toList();
    Result call =
        pool != null
            ? tested.results().get(pool)
            : own.stream().map(Reading::call).reduce(Result.LOST, Result::plus);
    OptionalDouble number = own.size() == 1 ? own.get(0).number() : OptionalDouble.empty();
    Optional<ColourScale> scale = shades.filter(each -> number.isPresent());
    return Json.object("call", word(call))
        .with("was", pool == null ? null : word(before.get(pool)))
        .with("shade", scale.map(each -> "s" + each.step(number.getAsDouble())))
        .with("text", scale.map(each -> each.label(number.getAsDouble())))
        .with("value", number.isPresent() ? number.getAsDouble() : null)
        .with("failed", own.stream().anyMatch(Reading::isFailedControl));
  }

  /** Such as "B3 (0.35) to positive". */
  public List<String> changes() {
    Map<String, String> places = layout.map(Plates::places).orElse(Map.of());
    return IntStream.range(0, before.size())
        .filter(pool -> !word(before.get(pool)).equals(word(tested.results().get(pool))))
        .mapToObj(
            pool -> {
              String name = tested.round().pools().get(pool).name();
              String read =
                  readings.get(name).stream().map(Reading::text).collect(Collectors.joining(", "));
              return Prose.printable(
                  places.getOrDefault(name, name)
                      + (read.isEmpty() ? "" : " (" + read + ")")
                      + " to "
                      + word(tested.results().get(pool)));
            })
        .toList();
  }

  /** Positive, negative or failed. */
  public static String word(Result call) {
    return call.isPositive() ? "positive" : call.isNegative() ? "negative" : "failed";
  }
}
