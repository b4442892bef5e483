package org.concgt.decoder.internal.intake.exports;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concgt.internal.table.GridLabels;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;

/** The blocks of one text file or sheet. */
final class TableBlocks {
  /** As in a workbook. No instrument writes more, and the search for grids would be slow. */
  private static final int MOST_COLUMNS = 16_384;

  private static final Pattern SPACED = Pattern.compile("\\S +\\S");

  private final TableFile file;

  /** Where the captions are read, which must not be split at spaces. */
  private final Table whole;

  private final Table table;
  private final List<Block> blocks = new ArrayList<>();

  /** Blocks that say what stands in the wells. */
  private final List<Block> maps = new ArrayList<>();

  /** The blocks that stand without a header among others. */
  private final List<Block> extras = new ArrayList<>();

  TableBlocks(TableFile file, Table read) {
    this.file = file;
    whole = withoutRules(read);
    table =
        read.delimiter() == '\n'
            ? file.aligned().map(TableBlocks::withoutRules).orElse(whole)
            : whole;
  }

  private static Table withoutRules(Table table) {
    return table.keeping(row -> !row.isRule());
  }

  /** Looks for blocks whose header says where the wells are. */
  void findHeaded() {
    if (table.rows().stream().anyMatch(row -> row.cells().size() > MOST_COLUMNS)) {
      return;
    }
    findHeaded(table);
    // One tab in a title, or decimal commas, must not hide columns that are aligned by spaces.
    Set<Integer> spaced =
        rest().stream()
            .filter(
                row ->
                    (row.filled().size() == 1 || table.delimiter() == ',')
                        && row.cells().stream().anyMatch(SPACED.asPredicate()))
            .filter(
                row ->
                    row.filled().size() == 1
                        || row.cells().stream().anyMatch(cell -> cell.contains("  ")))
            .map(Row::line)
            .collect(Collectors.toSet());
    if (spaced.size() > 2 && table.delimiter() != ' ') {
      for (Table aligned : file.aligned().stream().toList()) {
        findHeaded(aligned.keeping(row -> spaced.contains(row.line())));
      }
    }
  }

  private void findHeaded(Table all) {
    List<Grid> pairs = WellPairs.find(all);
    keep(pairs);
    Table in = pairs.isEmpty() ? all : all.withRows(Leftovers.rows(all, pairs));
    List<LongTable> longTables = LongTableFinder.find(in);
    keep(longTables);
    // The heads of a table of wells are neither wells nor column numbers, however they look.
    BitSet taken = new BitSet();
    longTables.stream()
        .filter(each -> !each.holdsNames())
        .forEach(each -> taken.set(each.top().line(), each.end() + 1));
    Table rest = in.keeping(row -> !taken.get(row.line()));
    keepOutside(GridFinder.find(GridLabels.bare(rest)));
    keepOutside(WellColumnFinder.find(rest));
  }

  /** Looks for whole plates without a header, beside the blocks that have one. */
  void findExtras() {
    extras.addAll(HeaderlessBlocks.plates(table.withRows(rest())));
    blocks.addAll(extras);
  }

  /** Looks for blocks in a file in which no header says where the wells are. */
  void findBare() {
    Table rest = table.withRows(rest());
    keep(LongTableFinder.findByContent(rest));
    if (blocks.isEmpty()) {
      keep(HeaderlessBlocks.find(rest));
    }
  }

  private void keep(List<? extends Block> found) {
    found.forEach(block -> (block.holdsNames() ? maps : blocks).add(block));
  }

  /** A row inside a block can look like the top of another: numbers, or labels such as S1, S2. */
  private void keepOutside(List<Grid> grids) {
    BitSet inside = new BitSet();
    Stream.concat(blocks.stream(), grids.stream().filter(grid -> grid.fault().isPresent()))
        .forEach(block -> inside.set(block.top().line() + 1, block.end() + 1));
    keep(grids.stream().filter(grid -> !inside.get(grid.top().line())).toList());
  }

  private List<Row> rest() {
    return Leftovers.rows(table, Stream.concat(blocks.stream(), maps.stream()).toList());
  }

  Leftovers leftovers() {
    return new Leftovers(table, Stream.concat(blocks.stream(), maps.stream()).toList());
  }

  List<Block> blocks() {
    return blocks;
  }

  List<Block> maps() {
    return maps;
  }

  boolean isExtra(Block block) {
    return extras.stream().anyMatch(extra -> extra.top().line() == block.top().line());
  }

  /** Sorts the blocks by their place, and returns the caption of each. */
  List<Caption> captions() {
    blocks.sort(Comparator.comparingInt(block -> block.top().line()));
    List<Row> rows = whole.rows();
    boolean platePerSheet = table.sheet().toLowerCase(Locale.ROOT).matches(".*plate.*[0-9].*");
    Caption caption = platePerSheet ? new Caption(table.sheet(), "", "") : Caption.NONE;
    List<Caption> captions = new ArrayList<>();
    int next = 0;
    while (captions.size() < blocks.size()) {
      Row top = blocks.get(captions.size()).top();
      List<Block> peers =
          blocks.subList(captions.size(), blocks.size()).stream()
              .takeWhile(block -> block.top().line() == top.line())
              .toList();
      List<Row> above = new ArrayList<>();
      int end = peers.stream().mapToInt(Block::end).max().orElseThrow();
      for (; next < rows.size() && rows.get(next).line() <= end; next++) {
        if (rows.get(next).line() < top.line()) {
          above.add(rows.get(next));
        }
      }
      // Grids that stand side by side each have the text above their own columns.
      List<Integer> edges = peers.stream().map(TableBlocks::edge).distinct().sorted().toList();
      Caption before = caption;
      Map<Integer, Caption> byEdge = new HashMap<>();
      for (Block block : peers) {
        int at = edges.indexOf(edge(block));
        Caption left = at == 0 ? before : caption;
        int from = at == 0 ? 0 : edges.get(at);
        int to = at + 1 < edges.size() ? edges.get(at + 1) : Integer.MAX_VALUE;
        caption =
            byEdge.computeIfAbsent(at, key -> Caption.of(afterMaps(above), top, from, to, left));
        captions.add(caption);
      }
    }
    return captions;
  }

  /** The title of a map of names is not that of the readings after it. */
  private List<Row> afterMaps(List<Row> above) {
    int last = above.isEmpty() ? 0 : above.get(above.size() - 1).line();
    int end = maps.stream().mapToInt(Block::end).filter(line -> line <= last).max().orElse(0);
    return above.stream()
        .filter(row -> row.line() > end || row.cells().stream().noneMatch(Caption::namesLayout))
        .toList();
  }

  private static int edge(Block block) {
    return block instanceof Grid grid ? Math.max(0, grid.column() - 1) : 0;
  }
}
