package org.concgt.cli.transcripts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.concgt.cli.Cli;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.model.Pool;
import org.concgt.model.Round;
import org.jsoup.Jsoup;

/**
 * Carries out the lines of a transcript that begin with "$ ", and writes down what they print. A
 * line is a command of concgt, in which {@code @} stands for a scratch folder, or one of these:
 *
 * <ul>
 *   <li>{@code play DIR ROUNDS}: simulates, decodes and plans until there is no next round;
 *   <li>{@code flip DIR N} and {@code lose DIR N}: spoils the Nth result of the last round;
 *   <li>{@code write FILE LINE...}: writes a file.
 * </ul>
 */
final class Player {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  private final Path scratch;
  private final StringBuilder text = new StringBuilder();

  private Player(Path scratch) {
    this.scratch = scratch;
  }

  static String replay(List<String> transcript, Path scratch) throws IOException {
    Player player = new Player(scratch);
    for (String line : transcript) {
      if (line.startsWith("$ ")) {
        player.text.append(line).append('\n');
        player.carryOut(
            WORD.matcher(line.substring(2))
                .results()
                .map(word -> word.group(word.group(1) == null ? 2 : 1))
                .map(word -> word.replace("@", scratch + "/"))
                .toList());
      }
    }
    return player.text.toString();
  }

  private void carryOut(List<String> words) throws IOException {
    Path path = Path.of(words.get(1));
    switch (words.get(0)) {
      case "write" -> Files.write(path, words.subList(2, words.size()));
      case "flip", "lose" -> spoil(path, Integer.parseInt(words.get(2)), words.get(0));
      case "play" -> play(path, Integer.parseInt(words.get(2)));
      default -> command(words.toArray());
    }
  }

  private void play(Path folder, int rounds) throws IOException {
    for (int round = 0; round < rounds && ExperimentFolder.exists(folder); round++) {
      ExperimentFolder opened = ExperimentFolder.open(folder);
      int last = opened.lastRound();
      if (Files.notExists(opened.resultsFile(last))) {
        Cli.ok("simulate", folder);
      }
      command("decode", folder);
      Cli next = Cli.ok("next", folder);
      if (ExperimentFolder.open(folder).lastRound() == last) {
        note(next.out());
        return;
      }
      notePools(folder, last + 1);
    }
  }

  private void spoil(Path folder, int pool, String how) throws IOException {
    ExperimentFolder opened = ExperimentFolder.open(folder);
    Path file = opened.resultsFile(opened.lastRound());
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    String other = lines.get(pool).endsWith("positive") ? "negative" : "positive";
    lines.set(pool, lines.get(pool).replaceFirst("\\w+$", how.equals("lose") ? "failed" : other));
    Files.write(file, lines);
  }

  private void command(Object... words) throws IOException {
    Cli result = Cli.run(words);
    // How long a step takes decides whether it shows its progress.
    note(result.err().replaceAll("(?m)^[\\w ]+: (\\d+% after )?\\d+ s\n", ""));
    note(result.out());
    text.append("exit ").append(result.exit()).append('\n');
    Path folder = Path.of(words[1].toString());
    if (result.exit() == 2 || !ExperimentFolder.exists(folder)) {
      return;
    }
    switch (words[0].toString()) {
      case "plan", "run" -> notePools(folder, 1);
      case "next" -> notePools(folder, ExperimentFolder.open(folder).lastRound());
      case "report" ->
          Jsoup.parse(folder.resolve("report.html"))
              .select("#answer, #next")
              .forEach(section -> note(section.text() + "\n"));
      default -> {}
    }
  }

  /** A checksum stands for the names, roles and items of the pools from this round on. */
  private void notePools(Path folder, int firstRound) {
    List<Round> rounds = ExperimentFolder.open(folder).rounds();
    Hasher checksum = Hashing.crc32().newHasher();
    int pools = 0;
    for (Round round : rounds.subList(firstRound - 1, rounds.size())) {
      for (Pool pool : round.pools()) {
        checksum.putString(pool.name() + pool.role(), UTF_8);
        pool.contents().list().forEach(checksum::putInt);
        pools++;
      }
    }
    text.append("from round %d: %d pools, %s\n".formatted(firstRound, pools, checksum.hash()));
  }

  /** Where a paragraph wraps depends on the length of the scratch folder's path. */
  private void note(String printed) {
    text.append(
        printed
            .replaceAll("(?m)^(\\S.*)\n(?=\\S)", "$1 ")
            .replace(scratch + "/", "@")
            .replaceAll(" after [0-9.]+ s", "")
            .replaceAll("\n+", "\n"));
  }
}
