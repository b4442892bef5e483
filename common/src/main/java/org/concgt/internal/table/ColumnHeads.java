package org.concgt.internal.table;

import java.util.regex.Pattern;

/** What people call their columns, in lower case and without punctuation. */
public final class ColumnHeads {
  public static final String LABEL = "( ?(name|id|number|no|nr|num|label|code|index))?";

  public static final Pattern ITEM =
      Pattern.compile(
          "(item|sample|specimen|strain|gene|compound|clone|isolate|construct|reagent|drug)s?"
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

  private ColumnHeads() {}
}
