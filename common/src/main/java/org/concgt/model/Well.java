package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A well of a plate, by row and column from 0. It prints as {@code A1} to {@code AF48}. */
public record Well(int row, int column) implements Comparable<Well> {
  private static final int ROWS = 32;
  private static final int COLUMNS = 48;
  private static final Pattern NAME = Pattern.compile("([A-Z]|A[A-F]) ?0{0,2}([1-9][0-9]?)");

  public Well {
    checkArgument(row >= 0 && row < ROWS && column >= 0 && column < COLUMNS, "no such well");
  }

  /** Reads {@code A1}, {@code a01} and the like. */
  public static Optional<Well> parse(String text) {
    Matcher name = NAME.matcher(text.strip().toUpperCase(Locale.ROOT));
    if (!name.matches() || Integer.parseInt(name.group(2)) > COLUMNS) {
      return Optional.empty();
    }
    String letters = name.group(1);
    int row = letters.length() == 1 ? letters.charAt(0) - 'A' : 26 + letters.charAt(1) - 'A';
    return Optional.of(new Well(row, Integer.parseInt(name.group(2)) - 1));
  }

  /** The row's letters. */
  public String rowName() {
    return (row < 26 ? "" : "A") + (char) ('A' + row % 26);
  }

  @Override
  public int compareTo(Well other) {
    return Integer.compare(row * COLUMNS + column, other.row * COLUMNS + other.column);
  }

  @Override
  public String toString() {
    return rowName() + (column + 1);
  }
}
