package org.concgt.internal.pools;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.table.Texts;
import org.concgt.model.Result;

/** The ways to spell one result. */
public final class ResultWords {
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

  /** Looked up, since a file may hold millions of them. */
  private static final Map<String, Optional<Result>> USUAL =
      Maps.toMap(
          List.of(
              "",
              "0",
              "1",
              "+",
              "-",
              "positive",
              "negative",
              "pos",
              "neg",
              "yes",
              "no",
              "true",
              "false"),
          ResultWords::spelled);

  /** The result that a text spells, if any. */
  public static Optional<Result> parse(String text) {
    Optional<Result> usual = USUAL.get(text);
    return usual == null ? spelled(text) : usual;
  }

  private static Optional<Result> spelled(String text) {
    String word = Texts.look(CsvWriter.unguard(text));
    if (word.length() > 3 && word.indexOf('.') == word.length() - 1) {
      word = word.substring(0, word.length() - 1);
    }
    if (POSITIVE.matcher(word).matches()) {
      return Optional.of(Result.POSITIVE);
    }
    if (NEGATIVE.matcher(word).matches()) {
      return Optional.of(Result.NEGATIVE);
    }
    return LOST.matcher(word).matches() ? Optional.of(Result.LOST) : Optional.empty();
  }
}
