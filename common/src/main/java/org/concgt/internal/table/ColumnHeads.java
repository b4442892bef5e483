package org.concgt.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What people call their columns, in lower case and without punctuation. */
public final class ColumnHeads {
  public static final String LABEL = "( ?(name|id|number|no|nr|num|label|code|index))?";

  public static final Pattern ITEM =
      Pattern.compile(
          "(item|sample|specimen|strain|gene|compound|clone|isolate|construct|reagent|drug|peptide|antigen|plasmid|member)s?"
              + LABEL
              + "|names?|ids?|identifier");
  public static final Pattern POOL = Pattern.compile("(pool|test|group)s?" + LABEL);
  public static final Pattern PLATE =
      Pattern.compile("(source ?|src ?)?plate" + LABEL + "( barcode)?");
  public static final Pattern WELL =
      Pattern.compile("(source ?|src ?)?(well( ?position| ?id)?|position)");

  /** Columns that hold neither names nor results. */
  public static final Pattern ASIDE =
      Pattern.compile(
          "notes?|comments?|remarks?|date|operator|round|role|size|items|kind|(vol(ume)?|conc(entration)?|amount)("
              + " .*)?");

  /** Columns of results or readings. */
  public static final Pattern VALUE =
      Pattern.compile(
          "(test )?(result|outcome|call|read"
              + " ?out|reading|value|signal|output|yield|od|c[tqp]|r[fl]u)s?( ?[0-9]+)?");

  /** A column that says what a row's value is a measurement of. */
  public static final Pattern TARGET =
      Pattern.compile("(target|detector|assay|gene|analyte)( ?name)?");

  private static final Pattern ABOUT_READINGS =
      Pattern.compile(
          "(.* )?(sd|std ?dev|stdev|stddev|standard"
              + " (deviation|error)|sem|cv|conf|confidence|baseline|dilution|[uμn]l|c[tqp]"
              + " threshold|set point|total events)( .*)?|threshold");
  private static final Pattern AVERAGE = Pattern.compile("\\b(mean|average|avg)\\b");

  /**
   * The columns that only describe readings: their scatter, a dilution, or the mean of another
   * column.
   */
  public static Set<Integer> aboutReadings(Row header) {
    List<String> heads = header.cells().stream().map(Texts::words).toList();
    Set<String> all = Set.copyOf(heads);
    Set<Integer> found = new HashSet<>();
    for (int i = 0; i < heads.size(); i++) {
      Matcher average = AVERAGE.matcher(heads.get(i));
      String averaged = average.find() ? average.replaceAll("").strip() : "";
      if (ABOUT_READINGS.matcher(heads.get(i)).matches()
          || (!averaged.isEmpty() && all.contains(averaged))) {
        found.add(i);
      }
    }
    return found;
  }
}
