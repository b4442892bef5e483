package org.concgt.bench.fitting;

import java.util.Locale;

/** Prints the rows of {@code bench/run fit}. */
final class Table {
  private Table() {}

  static void row(String name, String present, String refitted, String remark) {
    System.out.println(
        String.format("%-64s %8s %8s   %s", name, present, refitted, remark).stripTrailing());
  }

  static void row(String name, double present, double refitted, String remark) {
    row(name, number(present), number(refitted), remark);
  }

  static String number(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
