package org.concgt.model;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.concgt.message.Setting;

/**
 * What the user knows of the sets: a range for each, or nothing, not even their number.
 *
 * @param kinds for each set, the {@linkplain Items#kinds kind} of item that it lies within; empty
 *     if kinds play no part. With kinds and no ranges, there is one set of unknown size in each
 *     kind.
 */
public record Sizes(List<SizeRange> ranges, List<String> kinds) {
  /** Neither the number of sets nor their sizes are known. */
  public static final Sizes UNKNOWN = new Sizes(List.of());

  /** The most sets that can be stated. */
  public static final int MAX_SETS = 12;

  private static final Pattern RANGE =
      Pattern.compile(
          "(?:(?<kind>[^=]*[^=\\s])\\s*=\\s*)?(?<first>[0-9]{1,9})(?:\\s*-\\s*(?<second>[0-9]{1,9}))?");

  /** The name of a kind may hold commas, as 2,4-diols does. */
  private static final Splitter AFTER_A_KIND = Splitter.onPattern("(?<==[-0-9 ]{1,30}),");

  public Sizes {
    ranges = List.copyOf(ranges);
    kinds = List.copyOf(kinds);
    for (SizeRange range : ranges) {
      if (ranges.size() > 1 && range.max() > SizeRange.MAX_MEMBERS) {
        throw SizeRange.outOfRange(range.min(), range.max());
      }
    }
    if (!kinds.isEmpty() && !ranges.isEmpty() && kinds.size() != ranges.size()) {
      throw new InputException(
          "%s names the kinds of only some sets; name them all, like metal=1,ligand=5, or none.",
          Setting.SIZES);
    }
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String kind : kinds) {
      if (!seen.add(kind)) {
        throw new InputException(
            "%s names the kind \"%s\" twice; each kind holds one set.", Setting.SIZES, kind);
      }
    }
    if (kinds.size() > MAX_SETS) {
      throw new InputException(
          "There are %d kinds, and at most %d are supported; check that %s names the right column.",
          kinds.size(), MAX_SETS, Setting.KINDS);
    }
    if (ranges.size() > MAX_SETS) {
      throw new InputException(
          "%s names %d sets; at most %d are supported. For more, leave it out and use %s.",
          Setting.SIZES, ranges.size(), MAX_SETS, Setting.ROUNDS.with("any"));
    }
  }

  /** Sets that may hold any items. */
  public Sizes(List<SizeRange> ranges) {
    this(ranges, List.of());
  }

  /** Sets of exactly these sizes. */
  public static Sizes exactly(int... sizes) {
    return new Sizes(Arrays.stream(sizes).mapToObj(size -> new SizeRange(size, size)).toList());
  }

  /** Sets of at most these sizes. */
  public static Sizes atMost(int... sizes) {
    return new Sizes(Arrays.stream(sizes).mapToObj(size -> new SizeRange(1, size)).toList());
  }

  /**
   * Reads {@code 3,3}, {@code 2-4,2-4} or {@code metal=1,ligand=5}. A plain number is a bound
   * unless {@code exact}.
   */
  public static Sizes parse(String text, boolean exact) {
    List<SizeRange> ranges = new ArrayList<>();
    List<String> kinds = new ArrayList<>();
    for (String part :
        (text.contains("=") ? AFTER_A_KIND : Splitter.on(',')).trimResults().split(text)) {
      Matcher range = RANGE.matcher(part);
      if (!range.matches()) {
        throw new InputException(
            Setting.SIZES,
            "Cannot read the sizes \"%s\"; write one number or range for each set, like 3,3 or"
                + " 2-4,2-4.",
            text);
      }
      Optional.ofNullable(range.group("kind")).ifPresent(kinds::add);
      int first = Integer.parseInt(range.group("first"));
      String second = range.group("second");
      ranges.add(
          second == null
              ? new SizeRange(exact ? first : 1, first)
              : new SizeRange(first, Integer.parseInt(second)));
    }
    return new Sizes(ranges, kinds);
  }

  /** Whether the number of sets and their ranges were stated. */
  public boolean isKnown() {
    return !ranges.isEmpty();
  }

  /** Whether each set lies within a kind of its own. */
  public boolean hasKinds() {
    return !kinds.isEmpty();
  }

  /** Whether every set has one possible size. */
  public boolean isExact() {
    return isKnown() && ranges.stream().allMatch(range -> range.min() == range.max());
  }

  /** The number of ranges: that of the sets, or 0 if their sizes are unknown. */
  public int sets() {
    return ranges.size();
  }

  /** The smallest size of each set. */
  public int[] minima() {
    return ranges.stream().mapToInt(SizeRange::min).toArray();
  }

  /** The largest size of each set. */
  public int[] maxima() {
    return ranges.stream().mapToInt(SizeRange::max).toArray();
  }

  /** The most members of any one set. */
  public int largest() {
    return Ints.max(maxima());
  }

  /** Whether sets of these sizes, in some order, are within the ranges. */
  public boolean admits(int... sizes) {
    return !isKnown() || assignments(sizes) > 0;
  }

  /** In how many ways sets of these sizes can each be given a range that holds them. */
  public long assignments(int... sizes) {
    if (sizes.length != sets()) {
      return 0;
    }
    long[] ways = new long[1 << sets()];
    ways[0] = 1;
    for (int taken = 0; taken < ways.length - 1; taken++) {
      for (int range = 0; range < sets() && ways[taken] > 0; range++) {
        if ((taken >> range & 1) == 0
            && ranges.get(range).contains(sizes[Integer.bitCount(taken)])) {
          ways[taken | 1 << range] += ways[taken];
        }
      }
    }
    return ways[ways.length - 1];
  }

  /** The sizes in words, such as {@code at most 3,3}. */
  @Override
  public String toString() {
    if (!isKnown()) {
      return "unknown";
    }
    boolean plain = isExact() || Ints.max(minima()) == 1;
    return (!plain ? "" : isExact() ? "exactly " : "at most ")
        + IntStream.range(0, sets())
            .mapToObj(
                set ->
                    (hasKinds() ? kinds.get(set) + "=" : "")
                        + (plain ? ranges.get(set).max() : ranges.get(set)))
            .collect(joining(","));
  }
}
