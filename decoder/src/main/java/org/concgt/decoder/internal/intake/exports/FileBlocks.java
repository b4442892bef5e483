package org.concgt.decoder.internal.intake.exports;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.concgt.decoder.internal.intake.signals.Legend;
import org.concgt.decoder.internal.intake.wells.WellNames;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.roles.ColumnHeads;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.internal.table.TableFile;
import org.concgt.internal.table.Texts;
import org.concgt.lab.TableOptions;
import org.concgt.model.InputException;

/** A file's blocks. Their numbers do not depend on {@code --column} or {@code --where}. */
public final class FileBlocks {

  private static final int MOST_BLOCKS = 20_000;
  private static final int MOST_MAPS_NAMED = 4;

  /**
   * A block with its number and the text above it.
   *
   * @param maps the blocks that say what stands in its wells
   */
  record Choice(int number, Block block, Caption caption, Legend legend, List<Block> maps) {
    String place() {
      return block.table().placeInFile(block.top());
    }

    private Choice numbered(int place) {
      return new Choice(place, block, caption, legend, maps);
    }
  }

  private final TableFile file;
  private final boolean headed;
  private boolean leavesNumbers;
  private final List<Choice> all = new ArrayList<>();
  private final Remarks notes = new Remarks();

  private FileBlocks(TableFile file) {
    this.file = file;
    List<TableBlocks> tables =
        file.tables().stream().map(table -> new TableBlocks(file, table)).toList();
    tables.forEach(TableBlocks::findHeaded);
    headed = tables.stream().anyMatch(table -> !table.blocks().isEmpty());
    tables.forEach(headed ? TableBlocks::findExtras : TableBlocks::findBare);
    if (tables.stream().anyMatch(table -> table.blocks().size() > MOST_BLOCKS)) {
      throw new InputException(
          "%s has more than %,d blocks of readings; export only the end point.",
          file.path(), MOST_BLOCKS);
    }
    // A map on a sheet of its own is of the plate that the other sheets read.
    List<Block> apart =
        tables.stream()
            .filter(table -> table.blocks().isEmpty())
            .flatMap(table -> table.maps().stream())
            .toList();
    List<Choice> extras = new ArrayList<>();
    for (TableBlocks table : tables) {
      choices(table).forEach(choice -> (table.isExtra(choice.block()) ? extras : all).add(choice));
    }
    // These come last, so that the others have the same numbers with and without them.
    all.addAll(extras);
    boolean onePlate =
        all.stream().map(choice -> choice.caption().plate()).distinct().count() == 1
            && apart.stream().map(Block::top).distinct().count() == 1;
    for (int i = 0; i < all.size(); i++) {
      all.set(i, all.get(i).numbered(i + 1));
      all.get(i).maps().addAll(onePlate ? apart : List.of());
    }
  }

  public static FileBlocks of(TableFile file) {
    return new FileBlocks(file);
  }

  private List<Choice> choices(TableBlocks table) {
    Leftovers leftovers = table.leftovers();
    Legend legend = Legend.in(leftovers.rows());
    notes.addAll(leftovers.notes());
    leavesNumbers |= leftovers.holdNumbers();
    legend.note().ifPresent(notes::add);
    table.maps().stream()
        .filter(
            map ->
                map instanceof Grid
                    && table.blocks().stream().noneMatch(block -> block.top().equals(map.top())))
        .map(map -> map.table().placeInFile(map.top()))
        .distinct()
        .limit(MOST_MAPS_NAMED)
        .forEach(
            place -> notes.add("The grid on " + place + " holds names or words and no readings."));
    List<Caption> captions = table.captions();
    List<Choice> choices = new ArrayList<>();
    table
        .blocks()
        .forEach(
            block ->
                choices.add(
                    new Choice(0, block, captions.get(choices.size()), legend, new ArrayList<>())));
    attach(table.maps(), choices);
    return choices;
  }

  /**
   * A map is of the blocks after it, up to the next map or plate. An only map is also of those
   * before it.
   */
  private static void attach(List<Block> maps, List<Choice> choices) {
    TreeMap<Integer, Collection<Block>> byLine =
        new TreeMap<>(Multimaps.index(maps, map -> map.top().line()).asMap());
    boolean only =
        byLine.size() == 1
            && choices.stream().map(choice -> choice.caption().plate()).distinct().count() == 1;
    Map<Integer, String> plates = new HashMap<>();
    for (Choice choice : choices) {
      Map.Entry<Integer, Collection<Block>> map =
          only ? byLine.firstEntry() : byLine.floorEntry(choice.block().top().line());
      if (map != null
          && plates
              .computeIfAbsent(map.getKey(), line -> choice.caption().plate())
              .equals(choice.caption().plate())) {
        choice.maps().addAll(map.getValue());
      }
    }
  }

  /** Whether a header says where the wells are. */
  public boolean isHeaded() {
    return headed;
  }

  /** Whether the file has numbers that look like readings and are in no block. */
  public boolean leavesNumbers() {
    return leavesNumbers;
  }

  /** Sentences on what was passed over or not understood. */
  public List<String> notes() {
    return notes;
  }

  /** Refuses a file without blocks whose grid, or whose table of wells, was not filled in. */
  public void requireFilled() {
    for (Table table : all.isEmpty() ? file.tables() : List.<Table>of()) {
      List<Row> rows = table.rows();
      for (int i = 0; i + 1 < rows.size(); i++) {
        List<Row> below = rows.subList(i + 1, rows.size());
        Row top = rows.get(i);
        int left = below.get(0).filled().get(0);
        Predicate<String> isEdge =
            WellNames.column(top.cell(left + 1)) > 0
                ? WellNames::isRow
                : cell ->
                    !top.cell(left + 1).isEmpty()
                        && !top.find(ColumnHeads.WELL).isEmpty()
                        && WellNames.parse(cell).isPresent();
        if (below.size() > 1
            && below.stream()
                .limit(2)
                .allMatch(row -> row.filled().size() == 1 && isEdge.test(row.cell(left)))) {
          throw table.error(
              top, "every well below is empty; export the plate after it has been read.");
        }
      }
    }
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
