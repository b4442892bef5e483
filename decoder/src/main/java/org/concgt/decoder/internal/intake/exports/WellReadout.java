package org.concgt.decoder.internal.intake.exports;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concgt.internal.roles.TableRoles;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Table;
import org.concgt.lab.TableOptions;

/** One read-out by wells: the same measurement on each of a file's plates. */
public record WellReadout(List<Part> parts, TableOptions stated, Optional<String> onlyPlate) {
  /** The values of one block. */
  record Part(FileBlocks.Choice choice, Block.Series series) {
    /** The same for the parts of one measurement. */
    List<Object> measure() {
      return List.of(
          choice.block().getClass(), choice.block().label(), series.head(), series.group());
    }
  }

  private static final int FEWEST_UNIFORM_WELLS = 12;

  /** The read-outs of these blocks. The same measurement on plates with different names is one. */
  static List<WellReadout> each(List<FileBlocks.Choice> choices, TableOptions options) {
    Map<List<Object>, List<Part>> alike = new LinkedHashMap<>();
    for (FileBlocks.Choice choice : choices) {
      for (Part part : parts(choice, options)) {
        alike.computeIfAbsent(part.measure(), key -> new ArrayList<>()).add(part);
      }
    }
    List<List<Part>> groups = new ArrayList<>();
    for (List<Part> parts : alike.values()) {
      boolean oneTitle =
          parts.stream()
                  .map(part -> part.choice().caption().title())
                  .filter(title -> !title.isEmpty())
                  .distinct()
                  .count()
              <= 1;
      for (Collection<Part> titled :
          Multimaps.index(parts, part -> oneTitle ? "" : part.choice().caption().title())
              .asMap()
              .values()) {
        if (arePlates(titled)) {
          groups.add(List.copyOf(titled));
        } else {
          titled.forEach(part -> groups.add(List.of(part)));
        }
      }
    }
    groups.sort(Comparator.comparingInt(group -> group.get(0).choice().number()));
    return groups.stream().map(group -> new WellReadout(group, options, Optional.empty())).toList();
  }

  /** The read-outs of blocks that the user chose together, each with a part of every block. */
  static List<WellReadout> together(List<FileBlocks.Choice> choices, TableOptions options) {
    List<List<Part>> all = choices.stream().map(choice -> parts(choice, options)).toList();
    List<Part> most = Collections.max(all, Comparator.comparingInt(List::size));
    List<WellReadout> readouts = new ArrayList<>();
    for (Part lead : most) {
      Predicate<Block.Series> alike =
          it -> it.head().equals(lead.series().head()) && it.group().equals(lead.series().group());
      List<Part> parts = new ArrayList<>();
      for (List<Part> each : all) {
        Stream<Part> fitting =
            each.stream().filter(part -> each.size() == 1 || alike.test(part.series()));
        (each.equals(most) ? Stream.of(lead) : fitting).findFirst().ifPresent(parts::add);
      }
      if (parts.size() == choices.size()) {
        readouts.add(new WellReadout(parts, options, Optional.empty()));
      }
    }
    return readouts;
  }

  private static List<Part> parts(FileBlocks.Choice choice, TableOptions options) {
    return choice.block().series(options).stream().map(series -> new Part(choice, series)).toList();
  }

  private static boolean arePlates(Collection<Part> parts) {
    return parts.stream()
            .map(part -> part.choice().caption().plate())
            .filter(name -> !name.isEmpty())
            .distinct()
            .count()
        == parts.size();
  }

  /**
   * For a round of one plate: a read-out for each plate, unless their names say that they are a
   * plan's.
   */
  public List<WellReadout> byPlate() {
    List<String> names = plateNames();
    if (names.size() < 2
        || !stated.plates().isEmpty()
        || names.contains("")
        || names.stream().anyMatch(name -> Caption.PLANNED.matcher(name).find())) {
      return List.of(this);
    }
    Map<String, List<Part>> plates = new LinkedHashMap<>();
    parts.forEach(
        part ->
            plateNames(part)
                .forEach(name -> plates.computeIfAbsent(name, key -> new ArrayList<>()).add(part)));
    return names.stream()
        .map(name -> new WellReadout(requireNonNull(plates.get(name)), stated, Optional.of(name)))
        .toList();
  }

  /** What the file calls its plates; a name may be empty. */
  public List<String> plateNames() {
    return onlyPlate
        .map(List::of)
        .orElseGet(() -> parts.stream().flatMap(WellReadout::plateNames).distinct().toList());
  }

  private static Stream<String> plateNames(Part part) {
    return part.choice().block().plates().stream()
        .map(name -> name.isEmpty() ? part.choice().caption().plate() : name);
  }

  /** The values of each plate. Blocks that cover different wells of a plate are joined. */
  public List<PlateValues> plates() {
    List<PlateValues> plates = new ArrayList<>();
    for (Part part : parts) {
      for (PlateValues plate : PlateValues.of(part.choice(), part.series(), onlyPlate)) {
        plates.stream()
            .filter(
                other ->
                    other.name().equals(plate.name())
                        && Collections.disjoint(other.values().keySet(), plate.values().keySet()))
            .findFirst()
            .ifPresentOrElse(
                other -> {
                  other.values().putAll(plate.values());
                  other.labels().addAll(plate.labels());
                },
                () -> plates.add(plate));
      }
    }
    return plates;
  }

  /** The options that select it. */
  public TableOptions options() {
    Block.Series series =
        parts.stream()
            .map(Part::series)
            .filter(each -> each.selector().isPresent())
            .findFirst()
            .orElse(first().series());
    TableOptions options =
        stated.withBlocks(parts.stream().map(part -> part.choice().number()).toList());
    options = series.selector().map(options::withColumn).orElse(options);
    options = series.group().map(options::withCondition).orElse(options);
    return onlyPlate.isPresent() && first().choice().block().plates().size() > 1
        ? options.withPlates(List.of(onlyPlate.get()))
        : options;
  }

  private Part first() {
    return parts.get(0);
  }

  public Table table() {
    return first().choice().block().table();
  }

  public Row top() {
    return first().choice().block().top();
  }

  /** Empty for a grid. */
  public Optional<TableRoles> roles() {
    return first().series().roles().get();
  }

  public Caption caption() {
    return first().choice().caption();
  }

  /** What the file calls the values; may be empty. */
  public String head() {
    return first().series().head();
  }

  /**
   * What sets its rows apart from others under the same header, such as "Target=N1"; may be empty.
   */
  public String group() {
    Block block = first().choice().block();
    return Stream.concat(
            Stream.of(block.label())
                .filter(label -> block instanceof LongTable && !label.isEmpty()),
            first().series().group().map(where -> where.column() + "=" + where.value()).stream())
        .collect(Collectors.joining(", "));
  }

  /** Whether the file says that the values are qPCR cycles. */
  public boolean namesCycles() {
    return PlateValues.areCycles(first().choice(), first().series());
  }

  /** Whether the values only describe other readings, as their scatter does. */
  public boolean isAside() {
    return first().series().aside();
  }

  /** Whether it is a plate with the same value in every well, as an empty map is. */
  public boolean isUniform() {
    return parts.stream()
        .map(part -> part.choice().block())
        .allMatch(
            block ->
                block instanceof Grid
                    && block.wells().size() >= FEWEST_UNIFORM_WELLS
                    && block.wells().stream().map(Block.Cell::text).distinct().count() == 1);
  }

  /** Whether it shows what stands in the wells, and not what was read. */
  public boolean isLayout() {
    Block block = first().choice().block();
    if (!Caption.namesLayout(caption().title())
        && !(block instanceof Grid && Caption.namesLayout(block.label()))) {
      return false;
    }
    // A title may be left over from something else, and a map has neither cycles nor many different
    // fractions.
    long fractions =
        block.wells().stream()
            .map(Block.Cell::text)
            .filter(text -> text.matches(".*[.,][0-9]*[1-9].*"))
            .distinct()
            .count();
    return !namesCycles() && fractions * 2 <= block.wells().size();
  }
}
