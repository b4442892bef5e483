package org.concgt.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProseTest {
  @Test
  void aShortenedNameKeepsTheEndThatTellsItFromOthers() {
    assertThat(Prose.shortened("compound-0017", 13)).isEqualTo("compound-0017");
    assertThat(Prose.shortened("compound-0017", 9)).isEqualTo("comp…0017");
    assertThat(Prose.shortened("𝛼𝛽𝛾𝛿𝜀", 4)).isEqualTo("𝛼…𝛿𝜀");
  }

  @Test
  void aPlanThatMayGoOnIsNotSaidToTakeOneRound() {
    assertThat(Prose.rounds(1)).isEqualTo("1 round");
    assertThat(Prose.rounds(1.3)).isEqualTo("1 or 2 rounds");
    assertThat(Prose.rounds(2.3)).isEqualTo("2 rounds");
  }
}
