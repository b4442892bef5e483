package org.concgt.decoder.internal.engines.adaptive;

import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import org.concgt.internal.message.Text;

/** A {@link Deduction} met results that cannot all be right. The account is one sentence. */
final class Contradiction extends RuntimeException {
  private final boolean ofSizes;
  private final transient Text account;
  private final transient List<KnownPool> suspects;

  private Contradiction(boolean ofSizes, List<KnownPool> suspects, Text account) {
    super(null, null, false, false);
    this.account = account;
    this.ofSizes = ofSizes;
    this.suspects = suspects;
  }

  /** No sets at all fit these pools. */
  @FormatMethod
  static Contradiction ofModel(List<KnownPool> suspects, String format, Object... arguments) {
    return new Contradiction(false, suspects, Text.of(format, arguments));
  }

  /** No sets of the stated number and sizes fit these pools. */
  @FormatMethod
  static Contradiction ofSizes(List<KnownPool> suspects, String format, Object... arguments) {
    return new Contradiction(true, suspects, Text.of(format, arguments));
  }

  /** A positive pool lies inside a negative one. */
  static Contradiction masked(KnownPool positive, KnownPool negative) {
    return ofModel(
        List.of(positive, negative),
        "Pool %s is positive, yet %s holds all its items and is negative.",
        new Text.PoolName(positive.name()),
        new Text.PoolName(negative.name()));
  }

  Text account() {
    return account;
  }

  boolean isOfSizes() {
    return ofSizes;
  }

  List<String> suspects() {
    return suspects.stream().map(KnownPool::name).distinct().toList();
  }
}
