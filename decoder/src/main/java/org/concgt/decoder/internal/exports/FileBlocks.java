package org.concgt.decoder.internal.exports;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;

/** A file's blocks. Their numbers do not depend on {@code --column} or {@code --where}. */
public final class FileBlocks {

  private static final int MOST_BLOCKS = 20_000;

  /** As in a workbook. No instrument writes more, and the search for grids would be slow. */
  private static final int MOST_COLUMNS = 16_384;

  /** A block with its number and the text above it. */
  record Choice(int number, Block block, Caption caption) {
    String place() {
      return block.table().placeInFile(block.top());
    }
  }

  private final TableFile file;
  private final List<Choice> all = new ArrayList<>();

  private FileBlocks(TableFile file) {
    this.file = file;
  }

  /** The file's blocks. */
  public static FileBlocks of(TableFile file) {
    FileBlocks headed = headed(file);
    headed.headed = !headed.isEmpty();
    return headed.headed ? headed : bare(file);
  }

  private boolean headed;

  /** Whether a header says where the wells are. */
  public boolean isHeaded() {
    return headed;
  }

  /** Sentences on what was passed over or not understood. */
  public List<String> notes() {
    return List.of();
  }

  private static FileBlocks headed(TableFile file) {
    FileBlocks choices = new FileBlocks(file);
    for (Table whole : file.tables()) {
      Table table = whole.splitAtSpaces();
      if (table.rows().stream().anyMatch(row -> row.cells().size() > MOST_COLUMNS)) {
        continue;
      }
      List<Block> blocks = new ArrayList<>(LongTableFinder.find(table));
      addOutside(blocks, GridFinder.find(table));
      addOutside(blocks, WellColumnFinder.find(table));
      choices.add(table, blocks);
    }
    return choices;
  }

  /** A row inside a block can look like the top of another: numbers, or labels such as S1, S2. */
  private static void addOutside(List<Block> blocks, List<Grid> grids) {
    BitSet inside = new BitSet();
    blocks.forEach(block -> inside.set(block.top().line() + 1, block.end() + 1));
    grids.stream().filter(grid -> !inside.get(grid.top().line())).forEach(blocks::add);
  }

  /** The blocks of a file in which no header says where the wells are. */
  public static FileBlocks bare(TableFile file) {
    FileBlocks choices = new FileBlocks(file);
    for (Table whole : file.tables()) {
      Table table = whole.splitAtSpaces();
      List<Block> blocks = new ArrayList<>(LongTableFinder.findByContent(table));
      choices.add(table, blocks.isEmpty() ? new ArrayList<>(HeaderlessBlocks.find(table)) : blocks);
    }
    return choices;
  }

  private void add(Table table, List<Block> blocks) {
    if (blocks.size() > MOST_BLOCKS) {
      throw table.error(
          "there are more than %,d blocks of readings; export only the end point.", MOST_BLOCKS);
    }
    blocks.sort(Comparator.comparingInt(block -> block.top().line()));
    boolean platePerSheet = table.sheet().toLowerCase(Locale.ROOT).matches(".*plate.*[0-9].*");
    Caption caption = platePerSheet ? new Caption(table.sheet(), "", "") : Caption.NONE;
    int next = 0;
    int start = 0;
    while (start < blocks.size()) {
      Row top = blocks.get(start).top();
      List<Block> peers =
          blocks.subList(start, blocks.size()).stream()
              .takeWhile(block -> block.top().line() == top.line())
              .toList();
      List<Row> above = new ArrayList<>();
      int end = peers.stream().mapToInt(Block::end).max().orElseThrow();
      for (; next < table.rows().size() && table.rows().get(next).line() <= end; next++) {
        if (table.rows().get(next).line() < top.line()) {
          above.add(table.rows().get(next));
        }
      }
      // Grids that stand side by side each have the text above their own columns.
      List<Integer> edges = peers.stream().map(FileBlocks::edge).distinct().sorted().toList();
      Caption before = caption;
      for (Block block : peers) {
        int at = edges.indexOf(edge(block));
        caption =
            Caption.of(
                above,
                top,
                at == 0 ? 0 : edges.get(at),
                at + 1 < edges.size() ? edges.get(at + 1) : Integer.MAX_VALUE,
                at == 0 ? before : caption);
        all.add(new Choice(all.size() + 1, block, caption));
      }
      start += peers.size();
    }
  }

  private static int edge(Block block) {
    return block instanceof Grid grid ? Math.max(0, grid.column() - 1) : 0;
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** The read-outs that the options leave, in the file's order. */
  public List<WellReadout> readouts() {
    TableOptions options = file.options();
    if (options.blocks().isEmpty()) {
      return WellReadout.each(
          all.stream().filter(choice -> fits(choice, options)).toList(), options);
    }
    List<Choice> chosen = new ArrayList<>();
    for (int number : options.blocks()) {
      if (number < 1
          || number > all.size()
          || chosen.contains(all.get(number - 1))
          || !fits(all.get(number - 1), options)) {
        return List.of();
      }
      chosen.add(all.get(number - 1));
    }
    return WellReadout.together(chosen, options);
  }

  /** The read-outs as if no option chose among them. */
  public List<WellReadout> unfiltered() {
    return WellReadout.each(
        all, file.options().withBlocks(List.of()).withColumn(null).withWhere(List.of()));
  }

  private static boolean fits(Choice choice, TableOptions options) {
    // A grid has no column heads, but its title serves as one.
    boolean titled =
        choice.block() instanceof Grid
            && options.where().isEmpty()
            && options
                .column()
                .map(Texts::look)
                .filter(Texts.look(choice.caption().title())::equals)
                .isPresent();
    return titled || choice.block().offers(options);
  }
}
