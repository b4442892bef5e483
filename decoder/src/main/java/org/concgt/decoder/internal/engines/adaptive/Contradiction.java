package org.concgt.decoder.internal.engines.adaptive;

import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.Locale;

/** A {@link Deduction} met results that cannot all be right. The message is one sentence. */
final class Contradiction extends RuntimeException {
  private final boolean ofSizes;
  private final transient List<KnownPool> suspects;

  private Contradiction(boolean ofSizes, List<KnownPool> suspects, String message) {
    super(message, null, false, false);
    this.ofSizes = ofSizes;
    this.suspects = suspects;
  }

  /** No sets at all fit these pools. */
  @FormatMethod
  static Contradiction ofModel(List<KnownPool> suspects, String format, Object... arguments) {
    return new Contradiction(false, suspects, String.format(Locale.ROOT, format, arguments));
  }

  /** No sets of the stated number and sizes fit these pools. */
  @FormatMethod
  static Contradiction ofSizes(List<KnownPool> suspects, String format, Object... arguments) {
    return new Contradiction(true, suspects, String.format(Locale.ROOT, format, arguments));
  }

  /** A positive pool lies inside a negative one. */
  static Contradiction masked(KnownPool positive, KnownPool negative) {
    return ofModel(
        List.of(positive, negative),
        "Pool %s is positive, yet %s holds all its items and is negative.",
        positive.name(),
        negative.name());
  }

  boolean isOfSizes() {
    return ofSizes;
  }

  List<String> suspects() {
    return suspects.stream().map(KnownPool::name).distinct().toList();
  }
}
