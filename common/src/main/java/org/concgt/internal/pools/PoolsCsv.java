package org.concgt.internal.pools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.internal.output.CsvWriter;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Pool;
import org.concgt.model.Round;
import org.jspecify.annotations.Nullable;

/** The list of a round's pools for people and scripts: a row for each item of each pool. */
public final class PoolsCsv {
  /** Above this many rows, a round's folder goes without the file. */
  public static final int MAX_ROWS = 10_000_000;

  /** Whether a round's folder has the file. */
  public static boolean isWritten(Round round) {
    return round.transfers() <= MAX_ROWS;
  }

  /** Streams the rows, however many. */
  public static void write(Appendable out, Items items, Round round) throws IOException {
    out.append("pool,item\n");
    for (Pool pool : round.pools()) {
      for (Iterator<String> rows = rows(items, pool).iterator(); rows.hasNext(); ) {
        out.append(rows.next()).append('\n');
      }
    }
  }

  private static Stream<String> rows(Items items, Pool pool) {
    String start = CsvWriter.cell(pool.name()) + ",";
    // Listing a rule over a billion items would take much memory, and long before the first row.
    IntStream members =
        pool.contents() instanceof ItemSet listed
            ? listed.stream()
            : IntStream.range(0, items.count()).filter(pool.contents()::contains);
    return members.mapToObj(
        item -> start + (items.isNumbered() ? items.name(item) : CsvWriter.cell(items.name(item))));
  }

  /** Refuses a file that differs from the plan in more than line ends and a byte-order mark. */
  public static void check(Path file, Items items, Round round, Object cure) {
    Stream<String> planned =
        Stream.concat(
            Stream.of("pool,item"),
            round.pools().stream().flatMap(pool -> rows(items, pool)).flatMap(String::lines));
    try (LineNumberReader in =
        new LineNumberReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      in.mark(1);
      if (in.read() != '\uFEFF') {
        in.reset();
      }
      planned.forEachOrdered(
          expected -> {
            int line = in.getLineNumber() + 1;
            String found = readLine(in);
            if (!expected.equals(found)) {
              throw new InputException(
                      "%s, line %d: the file was %s, and the plan has %s here; %s.",
                      file, line, found == null ? "cut short" : "edited", expected, cure)
                  .at(file, line);
            }
          });
      if (in.lines().anyMatch(line -> !line.isBlank())) {
        throw new InputException(
                "%s, line %d: this row is not in the plan; %s.", file, in.getLineNumber(), cure)
            .at(file, in.getLineNumber());
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("%s is missing or cannot be read; %s.", file, cure);
    }
  }

  private static @Nullable String readLine(BufferedReader in) {
    try {
      return in.readLine();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
