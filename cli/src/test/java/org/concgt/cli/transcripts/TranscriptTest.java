package org.concgt.cli.transcripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whole seeded experiments give the pools, statuses and texts that are on file. After a change that
 * is meant to alter them, run this test with {@code -Dconcgt.rewrite}, and read the difference.
 * {@code -Dconcgt.transcripts=FOLDER} plays other transcripts.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "`run` is given sh as its command")
class TranscriptTest {
  @TempDir Path scratch;

  static List<Path> transcripts() throws IOException {
    try (Stream<Path> files =
        Files.list(
            Path.of(System.getProperty("concgt.transcripts", "src/test/resources/transcripts")))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void playsAsItIsOnFile(Path transcript) throws IOException {
    String played = Player.replay(Files.readAllLines(transcript), scratch);
    if (System.getProperty("concgt.rewrite") != null) {
      Files.writeString(transcript, played);
    }
    assertThat(transcript).hasContent(played);
  }
}
