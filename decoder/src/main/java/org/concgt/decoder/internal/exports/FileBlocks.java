package org.concgt.decoder.internal.exports;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;

/** A file's blocks. Their numbers do not depend on {@code --column} or {@code --where}. */
public final class FileBlocks {
  private static final int MOST_SHOWN = 40;
  private static final int MOST_BLOCKS = 20_000;

  /** As in a workbook. No instrument writes more, and the search for grids would be slow. */
  private static final int MOST_COLUMNS = 16_384;

  /** A block with its number and the text above it. */
  record Choice(int number, Block block, Caption caption) {
    String name() {
      return Stream.of(caption.plate(), caption.title(), block.label())
          .filter(text -> !text.isEmpty())
          .collect(Collectors.joining(", "));
    }

    String place() {
      Table table = block.table();
      return (table.sheet().isEmpty() ? "" : "sheet " + table.sheet() + ", ")
          + table.place(block.top());
    }
  }

  private final TableFile file;
  private final List<Choice> all = new ArrayList<>();

  private FileBlocks(TableFile file) {
    this.file = file;
  }

  /** The blocks that have a header. */
  public static FileBlocks headed(TableFile file) {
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
    Caption caption = platePerSheet ? new Caption(table.sheet(), "") : Caption.NONE;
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

  /** The stated blocks, or the only one that fits, or the same read of several named plates. */
  public List<Choice> choose() {
    TableOptions options = file.options();
    if (all.isEmpty()) {
      throw new InputException(
              "%s holds no readings by well; export a plate grid with column numbers, or a table"
                  + " with a column \"Well\" of names such as A1. If it has one, check"
                  + " --delimiter.",
              file)
          .at(file.path());
    }
    List<Choice> chosen = new ArrayList<>();
    for (int number : options.blocks()) {
      if (number < 1 || number > all.size() || chosen.contains(all.get(number - 1))) {
        throw ask("has no block " + number + ", or it is given twice; choose with --block N", all);
      }
      chosen.add(all.get(number - 1));
    }
    List<Choice> fit = (chosen.isEmpty() ? all : chosen).stream().filter(this::fits).toList();
    if (fit.isEmpty() || fit.size() < chosen.size()) {
      throw ask(
          "has no "
              + (chosen.isEmpty() ? "" : "such ")
              + "block with "
              + wanted()
              + "; its blocks are",
          all);
    }
    if (chosen.isEmpty() && fit.size() > 1 && !arePlates(fit)) {
      throw ask(
          "holds "
              + fit.size()
              + " blocks of readings; choose one with --block N, or one for each plate with --block"
              + " N,N",
          fit);
    }
    return fit;
  }

  private boolean fits(Choice choice) {
    TableOptions options = file.options();
    // A grid has no column heads, but its title serves as one.
    boolean titled =
        choice.block() instanceof Grid
            && options.where().isEmpty()
            && options
                .column()
                .map(Texts::fold)
                .filter(Texts.fold(choice.caption().title())::equals)
                .isPresent();
    return titled || choice.block().offers(options);
  }

  private String wanted() {
    TableOptions options = file.options();
    return Stream.concat(
            options.column().map(name -> "the column " + Texts.quote(name)).stream(),
            options.where().stream()
                .map(where -> Texts.quote(where.column() + "=" + where.value())))
        .collect(Collectors.joining(" and "));
  }

  private static boolean arePlates(List<Choice> choices) {
    return choices.stream()
                .map(choice -> choice.caption().plate())
                .filter(name -> !name.isEmpty())
                .distinct()
                .count()
            == choices.size()
        && choices.stream()
                .map(choice -> List.of(choice.block().getClass(), choice.block().label()))
                .distinct()
                .count()
            == 1
        && choices.stream()
                .map(choice -> choice.caption().title())
                .filter(title -> !title.isEmpty())
                .distinct()
                .count()
            <= 1;
  }

  private InputException ask(String question, List<Choice> choices) {
    StringBuilder list = new StringBuilder();
    for (Choice choice : choices.subList(0, Math.min(choices.size(), MOST_SHOWN))) {
      list.append("\n  ").append(choice.number()).append(". ");
      list.append(choice.name().isEmpty() ? "" : Texts.quote(choice.name()) + ", ");
      list.append(choice.place()).append(": ").append(choice.block().shape());
    }
    if (choices.size() > MOST_SHOWN) {
      list.append("\n  and so on up to ").append(choices.get(choices.size() - 1).number());
    }
    return new InputException("%s %s:%s", file, question, list).about("--block").at(file.path());
  }
}
