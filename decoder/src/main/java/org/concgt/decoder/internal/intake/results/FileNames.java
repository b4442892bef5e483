package org.concgt.decoder.internal.intake.results;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.intake.exports.Caption;
import org.concgt.decoder.internal.intake.exports.PlateValues;
import org.concgt.internal.message.Advice;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/**
 * Holds the names of exports, and their plates' numbers, against the plates they were taken for.
 */
final class FileNames {
  private static final Pattern ROUND =
      Pattern.compile("(?i)(?<![a-z])(?:round[-_ ]?|r(?=[0-9]+[-_ ]plate))0*([0-9]{1,6})(?![0-9])");
  private static final Pattern PLATE =
      Pattern.compile(
          "(?i)(?<!tem)(?:plate|platte|plaque|placa)[-_ #]*0*([0-9]{1,5}(?![0-9])|[a-z](?![a-z]))");
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");

  /** Every round uses the same wells, so another round's export would be read without complaint. */
  static void checkRound(TableFile file, int round) {
    Matcher named = ROUND.matcher(file.name());
    List<Integer> rounds = named.results().map(found -> Integer.parseInt(found.group(1))).toList();
    // A lab may count rounds of its own, but an earlier one of this experiment is too likely.
    if (!rounds.isEmpty()
        && !rounds.contains(round)
        && (rounds.get(0) < round || Caption.PLANNED.matcher(file.name()).find())) {
      throw new InputException(
          Setting.ROUND,
          "%s is named after round %d, and was given for round %d; give this round's file, or"
              + " %s, or rename the file if its name is wrong.",
          file.path(),
          rounds.get(0),
          round,
          Advice.FOR_OTHER_ROUND.with(rounds.get(0)));
    }
  }

  /**
   * Refuses files whose names say that they are other plates.
   *
   * @param files the file of each planned plate, all different
   */
  static void checkPlates(List<TableFile> files, List<PlateValues> plates, List<String> planned) {
    for (int i = 0; i < files.size(); i++) {
      Matcher own = Caption.PLANNED.matcher(files.get(i).name());
      if (own.find()
          && Caption.PLANNED.matcher(planned.get(i)).matches()
          && !Texts.words(own.group()).equals(Texts.words(planned.get(i)))) {
        throw misplaced(files.get(i), own.group(), planned.get(i));
      }
    }
    // Where the plates bear the layout's own names, a number in a file's name only counts the runs.
    boolean named = plates.stream().allMatch(plate -> Caption.PLANNED.matcher(plate.name()).find());
    if (!named || files.stream().allMatch(file -> PLATE.matcher(file.name()).find())) {
      checkOrder(files, Lists.transform(files, TableFile::name), planned);
    }
    checkOrder(files, Lists.transform(plates, PlateValues::name), planned);
  }

  private static void checkOrder(List<TableFile> files, List<String> names, List<String> planned) {
    List<Integer> numbers = numbers(names);
    List<Integer> sorted = numbers.stream().sorted().toList();
    for (int i = 0; i < numbers.size(); i++) {
      if (!numbers.get(i).equals(sorted.get(i))) {
        throw misplaced(files.get(i), names.get(i), planned.get(i));
      }
    }
  }

  /**
   * Different numbers after the word "plate", or else 1 to n in the same place of each name;
   * otherwise none.
   */
  private static List<Integer> numbers(List<String> names) {
    List<Integer> plates =
        names.stream()
            .flatMap(name -> PLATE.matcher(name).results().limit(1))
            .map(found -> Integer.parseInt(found.group(1), Character.MAX_RADIX))
            .distinct()
            .toList();
    if (plates.size() == names.size()) {
      return plates;
    }
    List<List<Integer>> all =
        names.stream()
            .map(name -> NUMBER.matcher(name).results().map(MatchResult::group))
            .map(digits -> Lists.reverse(digits.map(Integer::parseInt).toList()))
            .toList();
    return IntStream.range(0, all.stream().mapToInt(List::size).min().orElse(0))
        .mapToObj(place -> all.stream().map(each -> each.get(place)).toList())
        .filter(found -> IntStream.rangeClosed(1, names.size()).allMatch(found::contains))
        .findFirst()
        .orElse(List.of());
  }

  private static InputException misplaced(TableFile file, String name, String planned) {
    return new InputException(
        "%s was given for %s, but its name %s says that it is another plate; give the files in"
            + " the order of the plan's plates, or correct the name.",
        file.path(), planned, Texts.quote(name));
  }
}
