package org.concgt.decoder.internal.intake.wells;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.concgt.internal.table.Row;
import org.concgt.model.Well;

/**
 * Wells inside longer labels, such as {@code 2(1,B1)}, {@code P1-B-01} and {@code
 * Tube_001_B01.fcs}. Of the parts that look like a well, the well is the one that behaves like one
 * down the column.
 *
 * @param part which of those parts it is: from 0 at the start, or from -1 at the end
 */
record WellLabels(int column, int part) implements WellColumn {
  private static final Pattern WELL =
      Pattern.compile(
          "(?<![A-Za-z])(?:[Ww]ell)?([A-Za-z]|A[A-F])[-_:, ]?(0?[1-9][0-9]?)(?![0-9a-z])");
  private static final Pattern AROUND_PLATE = Pattern.compile("(?i)^[0-9]+\\(|([-_:,. ]|well)+$");
  private static final Pattern PLATE =
      Pattern.compile("(?i)([a-z]|tray|rack)?[ _-]?[0-9]{1,3}[a-z]?|[a-z]|.*plate.*");
  private static final int ROWS_SAMPLED = 200;
  private static final int MOST_PARTS = 4;
  private static final int LONGEST_LABEL = 200;

  static boolean holdsWell(String label) {
    return !parts(label).isEmpty();
  }

  private static List<MatchResult> parts(String label) {
    return label.length() > LONGEST_LABEL
        ? List.of()
        : WELL.matcher(WellNames.lettered(label))
            .results()
            .filter(found -> Well.parse(name(found)).isPresent())
            .toList();
  }

  private static String name(MatchResult found) {
    return found.group(1).toUpperCase(Locale.ROOT) + found.group(2);
  }

  /**
   * The wells in a column's labels, unless there are none or two parts could be meant.
   *
   * @param evident whether the cells alone must show it, since the head does not
   */
  static Optional<WellLabels> find(List<Row> below, int column, boolean evident) {
    List<Row> rows =
        below.stream()
            .limit(ROWS_SAMPLED)
            .filter(row -> !SummaryRows.isSummary(row))
            .dropWhile(row -> row.equals(below.get(0)) && !holdsWell(row.cell(column)))
            .takeWhile(row -> holdsWell(row.cell(column)))
            .toList();
    Map<List<Well>, WellLabels> ways = new LinkedHashMap<>();
    for (int part = -MOST_PARTS; part < MOST_PARTS; part++) {
      WellLabels way = new WellLabels(column, part);
      List<Well> wells =
          rows.stream()
              .flatMap(row -> way.part(row).stream())
              .flatMap(found -> Well.parse(name(found)).stream())
              .toList();
      if (wells.size() == rows.size()
          && Set.copyOf(wells).size() >= (evident ? 4 : 2)
          && (!evident || fillPlate(wells))) {
        ways.put(wells, way);
      }
    }
    Comparator<List<Well>> likely =
        Comparator.comparing(WellLabels::fillPlate)
            .thenComparing(wells -> Set.copyOf(wells).size());
    List<List<Well>> best = ways.keySet().stream().sorted(likely.reversed()).toList();
    return best.isEmpty() || (best.size() > 1 && likely.compare(best.get(0), best.get(1)) == 0)
        ? Optional.empty()
        : Optional.ofNullable(ways.get(best.get(0)));
  }

  /** Samples S1, S2 and plates P1, P2 keep to one late letter. */
  private static boolean fillPlate(List<Well> wells) {
    return wells.stream().anyMatch(well -> well.row() == 0 || well.row() != wells.get(0).row());
  }

  private Optional<MatchResult> part(Row row) {
    List<MatchResult> parts = parts(row.cell(column));
    int index = part < 0 ? parts.size() + part : part;
    return index >= 0 && index < parts.size() ? Optional.of(parts.get(index)) : Optional.empty();
  }

  @Override
  public List<Integer> columns() {
    return List.of(column);
  }

  @Override
  public String well(Row row) {
    return part(row).map(WellLabels::name).orElse(row.cell(column));
  }

  /**
   * What stands before the well is its plate if it looks like one, or if nothing else tells wells
   * apart.
   */
  @Override
  public List<String> plates(List<Row> rows) {
    List<String> before =
        rows.stream()
            .map(
                row ->
                    WellNames.lettered(row.cell(column))
                        .substring(0, part(row).map(it -> it.start()).orElse(0)))
            .map(text -> AROUND_PLATE.matcher(text).replaceAll(""))
            .toList();
    Set<String> distinct = Set.copyOf(before);
    boolean needed =
        IntStream.range(0, rows.size())
                .mapToObj(i -> before.get(i) + " " + well(rows.get(i)))
                .distinct()
                .count()
            > rows.stream().map(this::well).distinct().count();
    return distinct.size() * 2 <= rows.size()
            && (needed || distinct.stream().allMatch(PLATE.asMatchPredicate()))
        ? before
        : List.of();
  }
}
