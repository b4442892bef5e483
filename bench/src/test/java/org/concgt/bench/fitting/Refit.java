package org.concgt.bench.fitting;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Fits the encoder's constants again, to seeded simulations: {@code bench/run fit [PATTERN
 * [cases]]}. It changes no source.
 *
 * <p>It prints each constant's present value, its refitted value, and the error with each; {@code
 * cases} adds each case's forecasts and measurement. All families take about an hour on one core.
 * They are {@code matrix}, {@code covering}, {@code confirmation}, {@code guided}, {@code noisy},
 * {@code sequential}, {@code screening}, {@code decoding} (whose times depend on the machine) and
 * {@code settings}.
 *
 * <p>Except in {@code settings}, which tries a few values, a fit is by least squares. Its error is
 * the root mean square of the difference between forecast and measurement, or of the log of their
 * ratio where it says "relative". Its interval comes from resampling the cases.
 *
 * <p>Only the constants of {@code guided}, {@code noisy} and {@code sequential} are for forecasts
 * alone. The others also choose pools, so a new value needs a new {@code Design.VERSION}.
 *
 * <p>To fit a further constant, name it in a family of this package, and mention {@code bench/run
 * fit} in a comment in its file. The script compiles such files of the encoder once more, with
 * constants that a fit can vary.
 */
final class Refit {
  /** A way to find the best values of some constants. */
  interface Procedure {
    /** Prints the values and their errors; with {@code eachCase}, what they rest on too. */
    void print(boolean eachCase);
  }

  private Refit() {}

  private static Map<String, Supplier<List<? extends Procedure>>> families() {
    return ImmutableMap.of(
        "matrix",
        MatrixFits::all,
        "covering",
        CoveringFits::all,
        "confirmation",
        ConfirmationFits::all,
        "guided",
        GuidedFits::all,
        "noisy",
        NoisyPlanFits::all,
        "sequential",
        SequentialFits::all,
        "screening",
        ScreeningFits::all,
        "decoding",
        DecodingFits::all,
        "settings",
        SettingScans::all);
  }

  public static void main(String[] arguments) {
    Pattern pattern = Pattern.compile(arguments.length > 0 ? arguments[0] : "");
    boolean eachCase = arguments.length > 1 && arguments[1].equals("cases");
    List<String> names = families().keySet().stream().filter(pattern.asPredicate()).toList();
    if (names.isEmpty()) {
      System.err.println("The pattern matches none of " + families().keySet() + ".");
      System.exit(2);
    }
    Table.row("", "present", "refitted", "90% interval");
    for (String name : names) {
      System.out.printf("%n%s%n", name);
      families().get(name).get().forEach(procedure -> procedure.print(eachCase));
    }
  }
}
