package org.concgt.decoder.internal.intake.signals;

import com.google.common.base.CharMatcher;
import java.util.Optional;
import java.util.regex.Pattern;
import org.concgt.internal.pools.ResultWords;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Texts;
import org.concgt.lab.Readings.Threshold;
import org.concgt.model.Result;

/** What a well's value means. Only numbers and bounds have a {@code number}. */
public record ValueMeaning(Kind kind, double number) {
  public enum Kind {
    NUMBER,
    /** Less than the number. */
    UNDER,
    /** More than the number. */
    OVER,
    /** No amplification, or called negative. */
    NEGATIVE,
    POSITIVE,
    LOST
  }

  static final ValueMeaning LOST = new ValueMeaning(Kind.LOST, 0);

  private static final ValueMeaning NEGATIVE = new ValueMeaning(Kind.NEGATIVE, 0);
  private static final CharMatcher PLAIN = CharMatcher.anyOf("-+.0123456789e");
  private static final CharMatcher CYCLE_LETTER =
      CharMatcher.anyOf("cC").or(CharMatcher.ascii().negate());
  private static final Pattern CYCLES =
      Pattern.compile("(^| )(c ?[tqpт]|crt)(s|value|mean)?( |$)|^c[tqp][1-9]$");
  private static final Pattern SPELLED_OUT =
      Pattern.compile("(threshold|quantification) cycles?|cycle threshold|crossing point");
  private static final Pattern DELTA = Pattern.compile("[δ∆] ?(?=c)");
  private static final Pattern NO_AMPLIFICATION =
      Pattern.compile("undet(\\.|ermined)?|no ?(c[tqp]|amp(\\.|lification)?)");
  private static final Pattern BLANK = Pattern.compile("|nan|n/?a|n\\.? ?d\\.?|-+");
  private static final Pattern OVERFLOW =
      Pattern.compile(
          "ovrflw|over(flow|load)?|ovfl?|#?sat(urated|\\.)?|\\+?inf(inity)?|tn?tc|tmtc|confluent|too"
              + " (high|numerous|many)( to count)?|au?lo?q|(> ?|above |over ?)(the"
              + " )?(max(imum)?|u?loq|ul|range|limit|scale|curve|std|standard)\\.?|oor"
              + " ?>|>+|\\+{3,}");
  private static final Pattern UNDERFLOW =
      Pattern.compile(
          "under(flow)?|undrflw|-inf(inity)?|tftc|too (low|few)( to count)?|no peak|n/f|not"
              + " found|bl?lo?q|bql|bdl|bl?od|(< ?|below |under ?)(the"
              + " )?(min(imum)?|l?lo[qd]|ll|dl|range|limit|scale|curve|std|standard|detection("
              + " limit)?)\\.?|oor ?<|<+");

  /** A column of nothing else only flags other readings. */
  private static final Pattern HIGH_OR_LOW = Pattern.compile("[*#]?(hi(gh)?|low?)[*!]?");

  private static final Pattern NO_READING =
      Pattern.compile(
          "missed|masked|no call|omitted|excluded|not (read|measured|counted)|off ?scale|out of"
              + " range|oor|range\\?|\\*+|#+|#[a-z/0]+[!?]");

  /** Whether a column's head or a grid's title says that the values are qPCR cycles. */
  public static boolean namesCycles(String label) {
    if (CYCLE_LETTER.matchesNoneOf(label)) {
      return false;
    }
    // A difference of cycles may well be 0 or less.
    String words = Texts.words(DELTA.matcher(Texts.fold(label)).replaceAll(" delta "));
    words = SPELLED_OUT.matcher(words).replaceAll("ct");
    return CYCLES.matcher(words).find()
        && !words.matches(".*\\b(d+elta|conf|sd|dev|threshold)\\b.*");
  }

  /** Whether a text is a number, a bound, or an instrument's word in place of one. */
  public static boolean isReading(String text) {
    if (Numbers.isNumber(text)) {
      return true;
    }
    String word = Texts.fold(text);
    return Numbers.isNumber(CellValue.unbounded(word))
        || UNDERFLOW.matcher(word).matches()
        || word.equals("nan")
        || NO_AMPLIFICATION.matcher(word).matches()
        || OVERFLOW.matcher(word).matches();
  }

  public static boolean saysNoAmplification(String text) {
    return NO_AMPLIFICATION.matcher(Texts.fold(text)).matches();
  }

  /** Whether a text is a reading, a call, or says that there is neither. */
  public static boolean isKnown(String text) {
    return isReading(text) || of(text, false, false).isPresent();
  }

  /**
   * The meaning of a value whose number, if any, has a decimal point.
   *
   * @param cycles whether the values are known to be qPCR cycles
   * @param below whether they are taken for cycles, though the file does not say so
   */
  public static Optional<ValueMeaning> of(String text, boolean cycles, boolean below) {
    String word = Texts.fold(text);
    String digits = CellValue.unbounded(word);
    if (PLAIN.matchesAllOf(digits)
        && Numbers.isNumber(digits)
        && digits.indexOf('.') == digits.lastIndexOf('.')) {
      double number = Double.parseDouble(digits);
      if (word.startsWith("<") || word.startsWith(">") || Double.isInfinite(number)) {
        return Optional.of(
            new ValueMeaning(
                word.startsWith("<") || word.startsWith("-") ? Kind.UNDER : Kind.OVER, number));
      }
      boolean none = cycles ? number <= 0 : below && number == 0;
      return Optional.of(none ? NEGATIVE : new ValueMeaning(Kind.NUMBER, number));
    }
    if (NO_AMPLIFICATION.matcher(word).matches()) {
      return Optional.of(NEGATIVE);
    }
    if (BLANK.matcher(word).matches()) {
      return Optional.of(cycles || (below && word.equals("nan")) ? NEGATIVE : LOST);
    }
    boolean flag = HIGH_OR_LOW.matcher(word).matches();
    if (flag && cycles) {
      // It may be said of the cycle or of the amount.
      return Optional.of(LOST);
    }
    if (OVERFLOW.matcher(word).matches() || (flag && word.contains("h"))) {
      return Optional.of(
          cycles && word.contains("q")
              ? LOST
              : new ValueMeaning(Kind.OVER, Double.POSITIVE_INFINITY));
    }
    if (UNDERFLOW.matcher(word).matches() || flag) {
      return Optional.of(
          cycles
              ? (word.matches(".*(lod|dl|detection|found).*") ? NEGATIVE : LOST)
              : new ValueMeaning(Kind.UNDER, Double.NEGATIVE_INFINITY));
    }
    return NO_READING.matcher(word).matches()
        ? Optional.of(LOST)
        : ResultWords.parse(text).map(ValueMeaning::of);
  }

  private static ValueMeaning of(Result call) {
    return call.isPositive()
        ? new ValueMeaning(Kind.POSITIVE, 0)
        : call.isNegative() ? NEGATIVE : LOST;
  }

  /** A bound that leaves the side open gives no result. */
  public Result call(Threshold threshold) {
    double cut = threshold.value();
    return switch (kind) {
      case NUMBER -> Result.of(threshold.above() ? number > cut : number < cut);
      case UNDER -> number <= cut ? Result.of(!threshold.above()) : Result.LOST;
      case OVER -> number >= cut ? Result.of(threshold.above()) : Result.LOST;
      case NEGATIVE -> Result.NEGATIVE;
      case POSITIVE -> Result.POSITIVE;
      case LOST -> Result.LOST;
    };
  }
}
