package org.concgt.cli.internal.web.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.concgt.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageWordsTest {
  private final PageWords words = new PageWords(Path.of("lab"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--design balanced --rounds 2 takes less. | the usual design takes less.",
        "These fit the problem (--design NAME): guided. | Under More choices, “Design” can be:"
            + " guided.",
        "give --column one of a, b. | set “Column” to one of a, b.",
        "With --false-negative 0.05, it takes more. | With “False negatives” set to 5%, it takes"
            + " more.",
        "It would work with --max-pool-size 12. | It would work with at most 12 items in a well.",
        "the item \"a --sizes\" is there twice; lower --sizes. | the item \"a --sizes\" is there"
            + " twice; lower “Sizes”.",
        "lab/.uploads/0123456789abcdef/run--plate.csv, line 3 | run--plate.csv, line 3",
        "lab/screen/round-1/results.csv costs $1 | screen/round-1/results.csv costs $1"
      })
  void flagsBecomeLabelsAndTheUsersWordsStay(String message, String reworded) {
    assertThat(words.of(message)).isEqualTo(reworded);
  }

  @Test
  void anErrorTellsItsFieldAndWhetherItLiesInAFile() {
    InputException error = new InputException("wrong").at(Path.of("a.csv"));
    assertThat(words.refusal(error)).containsEntry("field", "").containsEntry("inFile", true);
    assertThat(words.refusal(error.about("--sheet"))).containsEntry("field", "sheet");
  }
}
