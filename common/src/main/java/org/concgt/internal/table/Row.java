package org.concgt.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A row that holds something.
 *
 * @param line its line in a text file, or its row in a sheet, from 1
 * @param cells its texts, without the spaces around them
 */
public record Row(int line, List<String> cells) {
  public Row {
    cells = List.copyOf(cells);
  }

  /** The text in a column, from 0; empty outside the row. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The columns that hold something. */
  public List<Integer> filled() {
    return IntStream.range(0, cells.size()).filter(i -> !cell(i).isEmpty()).boxed().toList();
  }

  /** The number of columns up to the last that holds something. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The columns whose text, as {@link Texts#words}, matches. */
  public List<Integer> find(Pattern head) {
    return filled().stream().filter(i -> head.matcher(Texts.words(cell(i))).matches()).toList();
  }
}
