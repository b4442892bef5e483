package org.concgt.cli.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  @Test
  @Timeout(60)
  void aJobThatReportsNothingIsStillShown() throws IOException {
    PipedReader shown = new PipedReader();
    Progress progress =
        new Progress(new PrintWriter(new PipedWriter(shown)), "Planning", Duration.ZERO);
    StringBuilder text = new StringBuilder();
    try (progress) {
      while (!text.toString().endsWith(" s")) {
        text.append((char) shown.read());
      }
    }
    assertThat(text.toString().strip()).matches("Planning: \\d+ s");
  }

  @Test
  void aShortJobShowsNothing() {
    StringWriter shown = new StringWriter();
    try (Progress progress = new Progress(new PrintWriter(shown), "Planning", Duration.ofDays(1))) {
      progress.accept(0.5);
    }
    assertThat(shown.toString()).isEmpty();
  }
}
