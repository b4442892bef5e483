package org.concgt.cli.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.cli.Cli;
import org.concgt.decoder.DecodeOptions;
import org.concgt.decoder.FolderDecoder;
import org.concgt.encoder.FolderEncoder;
import org.concgt.encoder.ImportedPlan;
import org.concgt.lab.Readings.Threshold;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Result;
import org.concgt.model.Well;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A known table, written in many layouts, is read back exactly or refused, and never read
 * otherwise.
 */
class TableLayoutsTest {
  private static final int LAYOUTS = 300;
  private static final int ITEMS = 9;
  private static final int POOLS = 6;

  @TempDir Path dir;
  private final Random random = new Random(1);
  private final List<List<String>> columns = new ArrayList<>();
  private final Map<Integer, String> titles = new HashMap<>();
  private int rows;

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  private static boolean holds(int pool, int item) {
    return pool < 3 ? item / 3 == pool : item % 3 == pool - 3;
  }

  private static String item(int item) {
    return "s" + (item + 1);
  }

  private static String pool(int pool) {
    return "mix" + (pool + 1);
  }

  private static Location source(int item) {
    return new Location("Plate " + (item / 5 + 1), new Well(item % 5 + 1, item / 2));
  }

  private void begin(int count) {
    rows = count;
    columns.clear();
    titles.clear();
  }

  /** A column is its head, its type or unit, and its cells. */
  private void column(String head, String unit, IntFunction<String> cell) {
    String spelled =
        any(
            head,
            head.toUpperCase(Locale.ROOT),
            head.toLowerCase(Locale.ROOT),
            head.replace(' ', '_'));
    columns.add(
        Stream.concat(Stream.of(spelled, unit), IntStream.range(0, rows).mapToObj(cell)).toList());
  }

  /** Adds columns that mean nothing, and writes all in some order and dialect. */
  private Path write(boolean shuffled) throws IOException {
    if (oneIn(3)) {
      column(any("Notes", "Comment", "Lot"), "text", row -> any("", "thawed", "from Ada"));
    }
    if (oneIn(4)) {
      column(any("Date", "Operator"), "text", row -> "May");
    }
    if (oneIn(4)) {
      column(any("Index", "No"), "int", Integer::toString);
    }
    if (shuffled) {
      Collections.shuffle(columns, random);
    }
    String delimiter = any(",", ";", "\t", " | ");
    boolean markdown = delimiter.length() > 1;
    IntFunction<String> line =
        at ->
            columns.stream()
                .map(column -> column.get(at))
                .collect(Collectors.joining(delimiter, markdown ? "| " : "", markdown ? " |" : ""));
    List<String> lines = new ArrayList<>();
    if (oneIn(3)) {
      lines.addAll(List.of(any("Screen of May", "# exported by a script"), ""));
    }
    boolean repeated = !markdown && oneIn(2);
    if (repeated && titles.containsKey(0)) {
      lines.add(titles.remove(0));
    }
    lines.add(line.apply(0));
    if (markdown) {
      lines.add("|" + "---|".repeat(columns.size()));
    }
    if (oneIn(3)) {
      lines.add(line.apply(1));
    }
    for (int row = 0; row < rows; row++) {
      if (titles.containsKey(row)) {
        lines.addAll(
            repeated ? List.of("", titles.get(row), line.apply(0)) : List.of(titles.get(row)));
      }
      lines.add(line.apply(row + 2));
    }
    return Files.writeString(
        dir.resolve("table.txt"), any("", "\uFEFF") + String.join(any("\n", "\r\n"), lines) + "\n");
  }

  /** Most layouts must be read, or refusing all would pass. */
  private <T> void check(T expected, Callable<Path> writer, Function<Path, T> reader)
      throws Exception {
    int read = 0;
    for (int i = 0; i < LAYOUTS; i++) {
      Path file = writer.call();
      try {
        assertThat(reader.apply(file)).as(Files.readString(file)).isEqualTo(expected);
        read++;
      } catch (InputException refused) {
        assertThat(refused).hasMessageContaining("table.txt");
      }
    }
    assertThat(read).isGreaterThan(LAYOUTS * 3 / 5);
  }

  private Path itemsTable() throws IOException {
    boolean withdrawn = oneIn(3);
    begin(withdrawn ? ITEMS + 1 : ITEMS);
    column(any("Item", "Sample ID", "Compound", "Name"), "text", TableLayoutsTest::item);
    if (oneIn(4)) {
      column("Row", "text", row -> source(row).well().rowName());
      column(any("Column", "Col"), "int", row -> Integer.toString(source(row).well().column() + 1));
    } else {
      String zero = any("", "0");
      column(
          any("Well", "Source well", "Position"),
          "text",
          row -> source(row).well().rowName() + zero + (source(row).well().column() + 1));
    }
    if (oneIn(2)) {
      titles.putAll(Map.of(0, "Plate 1", 5, "Plate 2"));
    } else {
      column(any("Plate", "Source plate", "Rack"), "text", row -> source(row).plate());
    }
    if (withdrawn) {
      marks(row -> row < ITEMS, "Include", "Exclude");
    }
    if (oneIn(2)) {
      column(any("Conc", "prior", "MW"), "mM", row -> row + ".5");
    }
    return write(true);
  }

  private void marks(IntPredicate counts, String yesHead, String noHead) {
    List<String> words = Splitter.on('/').splitToList(any("1/0", "yes/no", "TRUE/FALSE", "Y/N"));
    boolean positive = oneIn(2);
    column(
        positive ? yesHead : noHead,
        "bool",
        row -> words.get(counts.test(row) == positive ? 0 : 1));
  }

  @Test
  void items() throws Exception {
    Items expected =
        Items.named(
            IntStream.range(0, ITEMS).mapToObj(TableLayoutsTest::item).toList(),
            IntStream.range(0, ITEMS).mapToObj(TableLayoutsTest::source).toList());
    check(expected, this::itemsTable, file -> FolderEncoder.readItems(file, TableOptions.DEFAULT));
  }

  private Path planTable() throws IOException {
    int form = random.nextInt(4);
    boolean melted = form == 0;
    List<int[]> pairs =
        IntStream.range(0, POOLS * ITEMS)
            .mapToObj(i -> new int[] {i / ITEMS, i % ITEMS})
            .filter(pair -> melted || holds(pair[0], pair[1]))
            .toList();
    IntUnaryOperator itemOf = row -> form < 2 ? pairs.get(row)[1] : row;
    begin(form < 2 ? pairs.size() : ITEMS);
    column(any("Item", "Sample", "Compound ID"), "text", row -> item(itemOf.applyAsInt(row)));
    String prefix = any("Source ", "");
    column(prefix + "plate", "text", row -> source(itemOf.applyAsInt(row)).plate());
    column(prefix + "well", "text", row -> source(itemOf.applyAsInt(row)).well().toString());
    if (form < 2) {
      column(any("Pool", "Pool name"), "text", row -> pool(pairs.get(row)[0]));
    } else if (form == 2) {
      column(any("Pool 1", "Row pool"), "text", row -> pool(row / 3));
      column(any("Pool 2", "Column pool"), "text", row -> pool(row % 3 + 3));
    } else {
      IntStream.range(0, POOLS)
          .forEach(pool -> column(pool(pool), "int", row -> holds(pool, row) ? "1" : "0"));
    }
    IntPredicate member = row -> holds(pairs.get(row)[0], pairs.get(row)[1]);
    if (melted && oneIn(2)) {
      marks(member, any("Included", "In pool", "Drin"), "Omit");
    } else if (melted) {
      column(any("Volume", "Transfer volume", "Dose"), "uL", row -> member.test(row) ? "2.5" : "0");
    }
    return write(form < 3);
  }

  @Test
  void plans() throws Exception {
    Set<String> expected =
        IntStream.range(0, POOLS * ITEMS)
            .filter(i -> holds(i / ITEMS, i % ITEMS))
            .mapToObj(i -> pool(i / ITEMS) + item(i % ITEMS) + source(i % ITEMS))
            .collect(Collectors.toSet());
    check(
        expected,
        this::planTable,
        file -> {
          ImportedPlan plan = FolderEncoder.readPlan(file, TableOptions.DEFAULT);
          assertThat(plan.items().count()).isEqualTo(ITEMS);
          return plan.round().pools().stream()
              .flatMap(
                  pool ->
                      pool.contents().list().stream()
                          .mapToObj(
                              item ->
                                  pool.name().toLowerCase(Locale.ROOT)
                                      + plan.items().name(item)
                                      + Iterables.get(plan.items().sources(), item, null)))
              .collect(Collectors.toSet());
        });
  }

  /** Pools 2 and 5 are positive, and pool 3 is lost, though it reads like a negative one. */
  private Path resultsTable(boolean cycles) throws IOException {
    begin(POOLS);
    if (oneIn(2)) {
      String form = any("%s1", "%s01", "%s - 1", "r0%2$dc01", "R%2$dC1");
      column(
          any("Well", "Well Position", "Pos"),
          "text",
          row -> String.format(Locale.ROOT, form, new Well(row, 0).rowName(), row + 1));
      if (oneIn(2)) {
        column("Sample", "text", TableLayoutsTest::pool);
      }
    } else {
      column(any("Pool", "Pool ID"), "text", TableLayoutsTest::pool);
    }
    String none = cycles ? any("", "0", "Undetermined", "NaN") : "98";
    column(
        cycles
            ? any("Ct", "Cq")
            : any("CFU", "Viability", "Colonies per µL", "Baseline corrected RFU"),
        cycles ? "float" : "%",
        row -> row % 3 != 1 ? none : cycles ? "24.5" : "0");
    if (oneIn(3)) {
      marks(row -> row != 2, any("Include", "Valid", "Gut"), any("Omit", "Outlier"));
    } else {
      String fine = any("OK", "", "Pass");
      String lost = any("Invalid", "failed", "QC error");
      column(
          any("Status", "QC", "Well status", "Flag", "Befund"),
          "text",
          row -> row == 2 ? lost : fine);
    }
    if (oneIn(4)) {
      column(any("Volume (µL)", "SD", "Read time"), "float", row -> row + 1 + ".5");
    }
    return write(true);
  }

  @Test
  void results() throws Exception {
    String plan =
        IntStream.range(0, POOLS * ITEMS)
            .filter(i -> holds(i / ITEMS, i % ITEMS))
            .mapToObj(i -> pool(i / ITEMS) + "," + item(i % ITEMS))
            .collect(Collectors.joining("\n", "pool,item\n", ""));
    Path folder = dir.resolve("e");
    Cli.ok("import", folder, "--pools", Files.writeString(dir.resolve("plan.csv"), plan));
    List<Result> expected =
        List.of(
            Result.NEGATIVE,
            Result.POSITIVE,
            Result.LOST,
            Result.NEGATIVE,
            Result.POSITIVE,
            Result.NEGATIVE);
    check(
        expected,
        () -> resultsTable(oneIn(2)),
        file ->
            FolderDecoder.preview(
                    folder,
                    DecodeOptions.DEFAULT
                        .withFiles(List.of(file))
                        .withThreshold(Threshold.positiveBelow(35)))
                .tested()
                .results());
  }
}
