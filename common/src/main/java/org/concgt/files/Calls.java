package org.concgt.files;

import java.util.Optional;
import java.util.regex.Pattern;
import org.concgt.model.Result;
import org.concgt.table.CsvWriter;
import org.concgt.table.Texts;

/** The ways to spell one result. */
public final class Calls {
  private static final Pattern POSITIVE =
      Pattern.compile(
          "1([.,]0+)?(e[+-]?0+)?|\\+|\\+ve|\\(\\+\\)|p|pos\\.?|positi(ve?|f|vo)|y|yes|true|wahr|vrai|ja|oui"
              + "|detected|presen(t|ce)|reactive");
  private static final Pattern NEGATIVE =
      Pattern.compile(
          "0([.,]0+)?(e[+-]?0+)?|[-−–](ve)?|\\(-\\)|n|neg\\.?|n[eé]gati(ve?|f|vo)|no|false|falsch|faux|nein|non|(not"
              + " |un)detected|absen(t|ce)|non[- ]?reactive");
  private static final Pattern LOST =
      Pattern.compile(
          "|fail(ed|ure)?|lost|missing|invalid|error|inconclusive|indeterminate|no result"
              + "|not tested|null|#?n/?a|n\\.a\\.|\\?+");

  private Calls() {}

  /** The result that a text spells, if any. */
  public static Optional<Result> parse(String text) {
    String word = Texts.fold(CsvWriter.unguard(text));
    if (POSITIVE.matcher(word).matches()) {
      return Optional.of(Result.POSITIVE);
    }
    if (NEGATIVE.matcher(word).matches()) {
      return Optional.of(Result.NEGATIVE);
    }
    return LOST.matcher(word).matches() ? Optional.of(Result.LOST) : Optional.empty();
  }
}
