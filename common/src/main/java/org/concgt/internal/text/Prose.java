package org.concgt.internal.text;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import com.google.errorprone.annotations.FormatMethod;
import java.io.File;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;
import org.jspecify.annotations.Nullable;

/** Numbers and names as they stand in sentences, whatever the locale. */
public final class Prose {
  /** Control characters, and those that would turn the text after them around. */
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

  private static final Pattern PLAIN_ARGUMENT = Pattern.compile("[\\p{L}\\p{N}_./:=,+@%-]+");
  private static final int MOST_NAMES = 40;

  /** A sentence with its arguments filled in. */
  @FormatMethod
  public static String format(String format, @Nullable Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }

  /** A number with all its digits, and no exponent. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** An estimate, to three digits. */
  public static String figure(double value) {
    BigDecimal digits = new BigDecimal(value, new MathContext(3));
    return Math.abs(value) >= 1000
        ? number(digits.doubleValue())
        : digits.stripTrailingZeros().toPlainString();
  }

  /** A whole number, with its thousands set off. */
  public static String number(double value) {
    return format("%,.0f", value);
  }

  /** Such as "1 pool" and "2 pools". */
  public static String count(double count, String noun) {
    return number(count) + " " + noun + (Math.round(count) == 1 ? "" : "s");
  }

  /** A mean number of rounds. One that is a little over 1 does not read as 1. */
  public static String rounds(double mean) {
    return mean > 1 && Math.round(mean) == 1 ? "1 or 2 rounds" : count(mean, "round");
  }

  /**
   * A name of at most so many letters. It loses its middle, since like names differ at their ends.
   */
  public static String shortened(String name, int most) {
    if (name.codePointCount(0, name.length()) <= most) {
      return name;
    }
    return name.substring(0, name.offsetByCodePoints(0, (most - 1) / 2))
        + "…"
        + name.substring(name.offsetByCodePoints(name.length(), -(most / 2)));
  }

  /** A chance, with the digits that it takes never to round up to 100%. */
  public static String percent(double chance) {
    if (chance >= 1 || chance <= 0) {
      return chance >= 1 ? "100%" : "0%";
    }
    if (chance > 0.999999) {
      return "over 99.9999%";
    }
    int digits = Math.max(1, (int) Math.ceil(-Math.log10(100 * (1 - chance)) - 1e-6));
    return chance < 0.0005
        ? "under 0.1%"
        : String.format(Locale.ROOT, "%." + digits + "f%%", 100 * chance);
  }

  /** A probability that sampling gave, which is good for two digits at most. */
  public static String roughPercent(double probability) {
    if (probability > 0.995 || probability < 0.005) {
      return probability > 0.5 ? "over 99%" : "under 1%";
    }
    return format("%.0f%%", 100 * probability);
  }

  /** A stated rate, with all its digits. */
  public static String rate(double rate) {
    return BigDecimal.valueOf(rate).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }

  /** Text that cannot steer a terminal or a page. */
  public static String printable(String text) {
    return CONTROL
        .matcher(text)
        .replaceAll(found -> format("\\\\u%04x", (int) found.group().charAt(0)));
  }

  /** Names, separated by commas, and quoted where they hold one. */
  public static String names(List<String> names) {
    CharMatcher special = CharMatcher.anyOf(",\"{}");
    return names.stream()
        .map(name -> special.matchesAnyOf(name) ? '"' + name.replace("\"", "\"\"") + '"' : name)
        .map(Prose::printable)
        .collect(joining(", "));
  }

  /** The first names of a list that may be long. */
  public static String some(List<String> names) {
    return names(names.subList(0, Math.min(names.size(), MOST_NAMES))) + more(names);
  }

  private static String more(List<String> names) {
    return names.size() <= MOST_NAMES ? "" : " and " + number(names.size() - MOST_NAMES) + " more";
  }

  /** A path as it must be typed in a shell. */
  public static String typed(Path path) {
    String text = path.toString().startsWith("-") ? "." + File.separator + path : path.toString();
    return typed(text);
  }

  /** An argument as it must be typed in a shell. */
  public static String typed(String text) {
    if (PLAIN_ARGUMENT.matcher(text.replace(File.separatorChar, '/')).matches()) {
      return text;
    }
    return File.separatorChar == '\\' ? '"' + text + '"' : "'" + text.replace("'", "'\\''") + "'";
  }

  /** Such as "2 sets of sizes at most 3,3". */
  public static String sets(Sizes sizes) {
    int sets = sizes.sets();
    if (sets == 0 && sizes.hasKinds()) {
      return "one set of unknown size in each kind (" + names(sizes.kinds()) + ")";
    }
    return sets == 0
        ? "sets of unknown number and sizes"
        : count(sets, "set") + " of " + sizes(sizes);
  }

  /** Such as "size exactly 4", "sizes at most 3,3" and "sizes 1 (metal) and at most 5 (ligand)". */
  public static String sizes(Sizes sizes) {
    if (!sizes.hasKinds() || !sizes.isKnown()) {
      return sizeWord(sizes.sets()) + sizes;
    }
    return sizeWord(sizes.sets())
        + IntStream.range(0, sizes.sets())
            .mapToObj(
                set ->
                    size(sizes.ranges().get(set)) + " (" + printable(sizes.kinds().get(set)) + ")")
            .collect(joining(" and "));
  }

  /** Such as "size 4" and "sizes 2,3". */
  public static String sizes(int[] sizes) {
    return sizeWord(sizes.length) + Ints.join(",", sizes);
  }

  private static String size(SizeRange range) {
    return range.min() == range.max()
        ? number(range.max())
        : (range.min() == 1 ? "at most " : range.min() + " to ") + range.max();
  }

  private static String sizeWord(int sets) {
    return sets == 1 ? "size " : "sizes ";
  }

  /**
   * The first pools of a list, each with what follows its name, so that the page can add their
   * wells.
   */
  public static Text somePools(List<String> names, IntFunction<String> after) {
    List<Text> shown = new ArrayList<>();
    for (int i = 0; i < Math.min(names.size(), MOST_NAMES); i++) {
      Message name = new Text.PoolName(names(names.subList(i, i + 1)));
      shown.add(Text.of("%s%s", name, printable(after.apply(i))));
    }
    return Text.of("%s%s", Text.join(", ", shown), more(names));
  }

  public static Text somePools(List<String> names) {
    return somePools(names, pool -> "");
  }
}
