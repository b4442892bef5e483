package org.concgt.internal.pools;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.table.Row;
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

  private static final Pattern OMIT = Pattern.compile("omit(ted)?|excluded?");
  private static final Pattern INCLUDE = Pattern.compile("included?");

  /** The heads of the columns that say whether a row counts. */
  public static final Pattern SWITCH = Pattern.compile(OMIT + "|" + INCLUDE);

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

  /** Tells the rows under a header that the file says to leave out. */
  public static Predicate<Row> omitted(Row header) {
    List<Integer> omit = header.find(OMIT);
    List<Integer> include = header.find(INCLUDE);
    if (omit.isEmpty() && include.isEmpty()) {
      return row -> false;
    }
    return row -> says(row, omit, Result.POSITIVE) || says(row, include, Result.NEGATIVE);
  }

  private static boolean says(Row row, List<Integer> columns, Result answer) {
    return columns.stream().anyMatch(column -> parse(row.cell(column)).equals(Optional.of(answer)));
  }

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
