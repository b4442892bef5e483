package org.concgt.bench.fitting;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Fits the encoder's constants again, to seeded simulations: {@code bench/run fit [PATTERN
 * [cases]]}. It changes no source.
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
