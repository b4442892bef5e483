package org.concgt.internal.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A table's rows, parted by one column so that no part has a well or a pool twice.
 *
 * @param parts the indices of the rows that hold each of the column's texts
 */
public record RowGroups(int column, Map<String, IntList> parts) {
  /** The key of rows that may repeat. */
  public static final Object FREE = new Object();

  /** Parts by any column must be this full on average, or a column of readings would do. */
  private static final double LEAST_FILL = 2.0 / 3;

  /**
   * The parts by the first column that leaves each key once; empty if no key repeats, or no column
   * does.
   *
   * @param keys for each row, what it gives a value for
   * @param named columns whose heads say that they tell measurements apart
   * @param others columns that count only if their parts have most of the keys
   */
  public static Optional<RowGroups> of(
      List<Row> rows, List<?> keys, List<Integer> named, List<Integer> others) {
    Map<Object, Integer> ids = new HashMap<>();
    int[] numbers =
        keys.stream()
            .mapToInt(key -> key.equals(FREE) ? -1 : ids.computeIfAbsent(key, k -> ids.size()))
            .toArray();
    long keyed = Arrays.stream(numbers).filter(number -> number >= 0).count();
    if (ids.size() == keyed) {
      return Optional.empty();
    }
    int fullParts = (int) (keyed / LEAST_FILL / ids.size());
    return Stream.concat(named.stream(), others.stream())
        .flatMap(
            column -> by(column, rows, named.contains(column) ? rows.size() : fullParts).stream())
        .filter(groups -> groups.separates(numbers, ids.size()))
        .findFirst();
  }

  private static Optional<RowGroups> by(int column, List<Row> rows, int mostParts) {
    Map<String, IntList> parts = new LinkedHashMap<>();
    for (int i = 0; i < rows.size() && parts.size() <= mostParts; i++) {
      parts.computeIfAbsent(rows.get(i).cell(column), text -> new IntArrayList()).add(i);
    }
    return parts.size() > mostParts ? Optional.empty() : Optional.of(new RowGroups(column, parts));
  }

  private boolean separates(int[] keys, int distinct) {
    int[] lastPart = new int[distinct];
    int number = 0;
    for (IntList part : parts.values()) {
      number++;
      for (int i = 0; i < part.size(); i++) {
        int key = keys[part.getInt(i)];
        if (key < 0) {
          continue;
        }
        if (lastPart[key] == number) {
          return false;
        }
        lastPart[key] = number;
      }
    }
    return true;
  }

  /** Of a list with an element for each row, the elements of each part. */
  public <T> Map<String, List<T>> split(List<T> elements) {
    Map<String, List<T>> split = new LinkedHashMap<>();
    parts.forEach(
        (text, rows) -> split.put(text, rows.intStream().mapToObj(elements::get).toList()));
    return split;
  }
}
