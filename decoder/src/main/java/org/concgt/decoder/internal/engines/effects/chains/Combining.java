package org.concgt.decoder.internal.engines.effects.chains;

/**
 * How the effects in one well combine: as a norm of their strengths, from their sum to nearly the
 * largest.
 */
enum Combining {
  SUM(1),
  NEARLY_A_SUM(4.0 / 3),
  HALFWAY(2),
  NEARLY_THE_LARGEST(4),
  LARGEST(16);

  private final double exponent;

  Combining(double exponent) {
    this.exponent = exponent;
  }

  double power(double strength) {
    double square = strength * strength;
    double fourth = square * square;
    return switch (this) {
      case SUM -> strength;
      case NEARLY_A_SUM -> StrictMath.cbrt(fourth);
      case HALFWAY -> square;
      case NEARLY_THE_LARGEST -> fourth;
      case LARGEST -> fourth * fourth * fourth * fourth;
    };
  }

  /** The inverse of {@link #power}. The exponents are those for which square roots do. */
  double root(double sum) {
    return switch (this) {
      case SUM -> sum;
      case NEARLY_A_SUM -> Math.sqrt(sum * Math.sqrt(sum));
      case HALFWAY -> Math.sqrt(sum);
      case NEARLY_THE_LARGEST -> Math.sqrt(Math.sqrt(sum));
      case LARGEST -> Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(sum))));
    };
  }

  /** The share of the second of two equal effects that is lost. */
  double saturation() {
    return 2 - StrictMath.pow(2, 1 / exponent);
  }
}
