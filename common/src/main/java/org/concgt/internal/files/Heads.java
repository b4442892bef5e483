package org.concgt.internal.files;

import java.util.regex.Pattern;

/** What people call their columns, in lower case and without punctuation. */
final class Heads {
  static final String LABEL = "( ?(name|id|number|no|nr|num|label|code|index))?";

  static final Pattern ITEM =
      Pattern.compile(
          "(item|sample|specimen|strain|gene|compound|clone|isolate|construct|reagent|drug)s?"
              + LABEL
              + "|names?|ids?|identifier");
  static final Pattern POOL = Pattern.compile("(pool|test|group)s?" + LABEL);
  static final Pattern PLATE = Pattern.compile("(source ?|src ?)?plate" + LABEL + "( barcode)?");
  static final Pattern WELL = Pattern.compile("(source ?|src ?)?(well( ?position| ?id)?|position)");

  /** Columns that hold neither names nor results. */
  static final Pattern ASIDE =
      Pattern.compile(
          "notes?|comments?|remarks?|date|operator|round|role|size|items|kind|(vol(ume)?|conc(entration)?|amount)("
              + " .*)?");

  private Heads() {}
}
