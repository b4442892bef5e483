package org.concgt.decoder.internal.intake.results;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.intake.exports.Caption;
import org.concgt.decoder.internal.intake.exports.PlateValues;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/** Tells which of the plates that were read is which of the layout's. */
final class PlateMatch {
  /**
   * A plate for each of the planned ones. A match that needs more than the names adds a note.
   *
   * @param ordered whether the user gave the plates in the plan's order
   */
  static List<PlateValues> of(
      List<PlateValues> read,
      List<String> planned,
      boolean ordered,
      TableOptions options,
      List<String> notes) {
    if (!options.plates().isEmpty()) {
      List<String> stated = options.plates();
      List<PlateValues> match = each(read, Texts::fold, Lists.transform(stated, Texts::fold));
      if (match.size() != planned.size()
          || match.stream().map(PlateValues::name).distinct().count() < match.size()) {
        throw unmatched(read, planned);
      }
      return noted(match, planned, notes);
    }
    List<PlateValues> named =
        each(
            read,
            name -> plannedName(name).orElseGet(() -> Texts.words(name)),
            Lists.transform(planned, Texts::words));
    if (!named.isEmpty()) {
      return named;
    }
    if (read.size() != planned.size()) {
      throw unmatched(read, planned);
    }
    for (int i = 0; i < read.size(); i++) {
      String expected = Texts.words(planned.get(i));
      if (plannedName(read.get(i).name()).filter(name -> !name.equals(expected)).isPresent()) {
        throw unmatched(read, planned);
      }
    }
    if (read.size() == 1) {
      return read;
    }
    List<PlateValues> match =
        ordered
            ? read
            : each(
                read,
                name -> Texts.words(name).replaceFirst("^(plate ?)?0*", ""),
                IntStream.rangeClosed(1, planned.size()).mapToObj(Integer::toString).toList());
    if (match.isEmpty()) {
      throw unmatched(read, planned);
    }
    return noted(match, planned, notes);
  }

  /** The one plate whose name gives each key; empty unless there is just one for all. */
  private static List<PlateValues> each(
      List<PlateValues> read, UnaryOperator<String> keyOfName, List<String> keys) {
    ListMultimap<String, PlateValues> byKey =
        Multimaps.index(read, plate -> keyOfName.apply(plate.name()));
    List<PlateValues> match = new ArrayList<>();
    for (String key : keys) {
      List<PlateValues> found = byKey.get(key);
      if (found.size() != 1) {
        return List.of();
      }
      match.add(found.get(0));
    }
    return match;
  }

  private static Optional<String> plannedName(String name) {
    Matcher planned = Caption.PLANNED.matcher(name);
    return planned.find() ? Optional.of(Texts.words(planned.group())) : Optional.empty();
  }

  private static List<PlateValues> noted(
      List<PlateValues> match, List<String> planned, List<String> notes) {
    notes.add(
        IntStream.range(0, match.size())
            .mapToObj(i -> planned.get(i) + " from " + describe(match.get(i)))
            .collect(Collectors.joining("; ", "Read ", ".")));
    return match;
  }

  private static String describe(PlateValues plate) {
    return plate.name().isEmpty()
        ? plate.table().shortName() + " (" + plate.source() + ")"
        : Texts.quote(plate.name());
  }

  private static InputException unmatched(List<PlateValues> read, List<String> planned) {
    return read.get(0)
        .table()
        .error(
            "the round has the plates %s, and the readings are of %s; %s.",
            Texts.list(planned),
            Texts.list(
                read.stream()
                    .map(plate -> plate.name().isEmpty() ? "a plate without a name" : plate.name())
                    .toList()),
            read.size() < planned.size()
                ? Advice.GIVE_EVERY_PLATE.with(Advice.WITH_PLACEHOLDER.with(Setting.BLOCK, "N,N"))
                : Text.of(
                    "check that they belong to this round, and name them in the plan's order with"
                        + " %s or %s",
                    Advice.WITH_PLACEHOLDER.with(Setting.PLATES, "NAME,NAME"),
                    Advice.WITH_PLACEHOLDER.with(Setting.BLOCK, "N,N")))
        .about(read.size() < planned.size() ? Setting.BLOCK : Setting.PLATES);
  }
}
