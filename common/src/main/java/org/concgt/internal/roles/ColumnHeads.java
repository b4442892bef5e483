package org.concgt.internal.roles;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.internal.table.Numbers;
import org.concgt.internal.table.Row;
import org.concgt.internal.table.Texts;

/** What people call their columns, in lower case and without punctuation. */
public final class ColumnHeads {
  public static final String LABEL = "( ?(name|id|number|no|nr|num|label|code|index))?";
  private static final String DESTINATION = "((dest(ination)?|dst|target|assay|pool) ?)?";
  private static final String NOT_DESTINATION = "(?!dest|dst|target|assay|pool)(\\w+ )?";

  public static final Pattern ITEM =
      Pattern.compile(
          "(item|sample|specimen|strain|gene|compound|clone|isolate|construct|reagent|drug|peptide|antigen|plasmid|member)s?"
              + LABEL
              + "|names?|ids?|identifier");

  /** The heads of items that could as well be those of pools. */
  public static final Pattern ANY_NAME = Pattern.compile("names?|ids?|identifier");

  public static final Pattern KIND = Pattern.compile("kind");
  public static final Pattern POOL = Pattern.compile("(pool|test|group)s?" + LABEL);
  public static final Pattern REPLICATE = Pattern.compile("rep(licate)?( (number|no|nr|id))?");

  public static final Pattern PLATE =
      Pattern.compile("(source ?|src ?)?plate" + LABEL + "( barcode)?");
  public static final Pattern WELL =
      Pattern.compile("(source ?|src ?)?(well( ?position| ?id)?|position)");

  /** Where a pool stands. */
  public static final Pattern POOL_PLATE = Pattern.compile(DESTINATION + "plate" + LABEL);

  public static final Pattern POOL_WELL =
      Pattern.compile(DESTINATION + "well( ?(position|id|name))?");

  /** Where an item may stand, if the cells agree. */
  public static final Pattern ITEM_PLATE =
      Pattern.compile(
          NOT_DESTINATION
              + "(plate|platte|plaque|placa|rack|box|tray|labware)"
              + LABEL
              + "( ?barcode)?");

  public static final Pattern ITEM_WELL =
      Pattern.compile(
          NOT_DESTINATION
              + "(wells?|pos|position|slot|location|address|coordinates?)("
              + " ?(name|label|location))?");
  public static final Pattern ITEM_ROW = Pattern.compile(NOT_DESTINATION + "row");
  public static final Pattern ITEM_COLUMN = Pattern.compile(NOT_DESTINATION + "col(umn)?");

  /** Columns that hold neither names nor results. */
  public static final Pattern ASIDE =
      Pattern.compile(
          "notes?|comments?|remarks?|date|operator|round|role|size|items|kind|(vol(ume)?|conc(entration)?|amount)("
              + " .*)?");

  /** Columns that only count rows, or say where they stand. */
  public static final Pattern COUNTER =
      Pattern.compile(
          "|(.* )?(index|idx|id|no|nr|number|round|rep(licate)?|plate|row|col(umn)?|batch|block|layer|order)|unnamed"
              + " .*");

  /** Columns of results or readings. */
  public static final Pattern VALUE =
      Pattern.compile(
          "(test )?(result|outcome|call|read"
              + " ?out|reading|value|signal|output|yield|od|c[tqp]|r[fl]u)s?( ?[0-9]+)?");

  /** A word for something that is measured on another scale than that of cycles. */
  public static final Pattern QUANTITY =
      Pattern.compile(
          "\\b(cfu|pfu|colon(y|ies)|plaques?|counts?|cells|viab\\w*|surviv\\w*|growth|confluenc[ey]|activity|yield|area|od|abs\\w*|r[fl]u|lum\\w*|fluor\\w*|intensity|copies|conc\\w*|titer|titre)[0-9]*\\b");

  /** A column that says what a row's value is a measurement of. */
  public static final Pattern TARGET =
      Pattern.compile("(target|detector|assay|gene|analyte)( ?name)?");

  /** A column of words that say whether a row's value holds. */
  public static final Pattern STATUS =
      Pattern.compile("(.* )?(status|state|flags?|qc|quality|validity|warnings?|errors?)");

  /** Columns whose yes says that a row counts, and those whose yes says that it does not. */
  public static final Pattern MEMBERSHIP =
      Pattern.compile("(is )?(included?|in pool|pooled|membership|used?|keep|selected)");

  public static final Pattern OMIT = Pattern.compile("(is )?(omit(ted)?|excluded?|skip|ignored?)");

  public static final Pattern VOLUME =
      Pattern.compile("((transfer|dispense|dispensed) ?)?(vol(ume)?|amount)( .*)?|[uμnm]l");

  /** A column of calls, alone or beside readings. */
  public static final Pattern CALL =
      Pattern.compile("(.*result|(.* )?(call|outcome|interpretation))s?( ?[0-9]+)?");

  /** A column whose yes is a finding or a setting, and says nothing of the row's worth. */
  public static final Pattern FINDING =
      Pattern.compile(
          "(is )?(pos(itive)?|neg(ative)?|hit|detected|amplified|active|control|auto.*)");

  /**
   * Among results, more columns whose yes says that a row counts, and more whose yes says that it
   * does not.
   */
  public static final Pattern VALID =
      Pattern.compile(
          "(is |qc )?(valid|ok|pass(ed)?|accepted|usable|good|reliable|tested|measured)");

  public static final Pattern INVALID =
      Pattern.compile(
          "(is |qc )?(invalid|fail(ed)?|outlier|masked|rejected|flagged|discard(ed)?|removed?)");

  /** Among results, an amount may be the reading. */
  public static final Pattern WELL_VOLUME = Pattern.compile("(\\w+ )?vol(ume)?( [uμnm]l)?");

  private static final Pattern ABOUT_READINGS =
      Pattern.compile(
          "(.* )?(sd|std ?dev|stdev|stddev|standard (deviation|error)|sem|cv|conf|confidence|c[tqp]"
              + " threshold|set point|total events|baseline (start|end))( .*)?|(.* )?dilution("
              + " factor)?|auto\\w* baseline|threshold");
  private static final Pattern LITRES =
      Pattern.compile("(?<!(/|\\b(per|[npuμm]g|cp|u)) ?)\\b[uμn]l\\b(?! ?[-−⁻]1)");
  private static final Pattern AVERAGE = Pattern.compile("\\b(mean|average|avg)\\b");

  /**
   * The columns that only describe readings: their scatter, a volume, or the mean of another
   * column. What may be a volume or a baseline may also be the reading, if it varies and no other
   * column is called one.
   */
  public static Set<Integer> aboutReadings(Row header, List<Row> rows) {
    List<String> heads = header.cells().stream().map(Texts::words).toList();
    Set<String> all = Set.copyOf(heads);
    Set<Integer> found = new HashSet<>();
    Set<Integer> doubtful = new HashSet<>();
    boolean named = false;
    for (int i = 0; i < heads.size(); i++) {
      String head = heads.get(i);
      Matcher average = AVERAGE.matcher(head);
      String averaged = average.find() ? average.replaceAll("").strip() : "";
      boolean quantity = QUANTITY.matcher(head).find();
      boolean litres =
          !quantity && LITRES.matcher(Texts.look(header.cell(i)).replace('_', ' ')).find();
      if (ABOUT_READINGS.matcher(head).matches()
          || (!quantity && WELL_VOLUME.matcher(head).matches() && (litres || !head.contains(" ")))
          || (!averaged.isEmpty() && all.contains(averaged))) {
        found.add(i);
      } else if (litres || head.equals("baseline")) {
        (varies(rows, i) ? doubtful : found).add(i);
      } else {
        named |= quantity || VALUE.matcher(head).matches();
      }
    }
    return named ? Sets.union(found, doubtful) : found;
  }

  private static boolean varies(List<Row> rows, int column) {
    return rows.stream()
            .map(row -> row.cell(column))
            .filter(Numbers::isNumber)
            .distinct()
            .limit(2)
            .count()
        > 1;
  }

  /**
   * Of the columns that were set aside for their heads, those that could be the reading all the
   * same, since no other is called one.
   */
  public static List<Integer> rivals(
      Row header, List<Row> rows, Collection<Integer> aside, Collection<Integer> kept) {
    if (header.find(VALUE).stream().anyMatch(kept::contains)) {
      return List.of();
    }
    return aside.stream()
        .filter(
            column ->
                QUANTITY.matcher(Texts.words(header.cell(column))).find()
                    || Texts.words(header.cell(column))
                        .matches("amount.*|.* (c[tqp]|value|signal)"))
        .filter(column -> varies(rows, column))
        .toList();
  }

  /**
   * A header whose repeated heads are told apart by the row above it, where each group of columns
   * has its name once.
   */
  public static Row joined(Row above, Row header) {
    Multiset<String> counts = HashMultiset.create(header.cells());
    List<String> heads = new ArrayList<>();
    String group = "";
    for (String head : header.cells()) {
      group = above.cell(heads.size()).isEmpty() ? group : above.cell(heads.size());
      heads.add(!head.isEmpty() && counts.count(head) > 1 ? (group + " " + head).strip() : head);
    }
    boolean apart =
        above.line() == header.line() - 1
            && header.filled().stream().map(heads::get).allMatch(new HashSet<>()::add);
    return apart ? new Row(header.line(), heads) : header;
  }
}
