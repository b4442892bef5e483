package org.concgt.cli.internal.web.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.junit.jupiter.api.Test;

class PageWordingTest {
  private final PageWording words = new PageWording(Path.of("lab"));

  @Test
  void settingsBecomeLabels() {
    assertThat(words.of(Advice.WITH_USUAL_DESIGN.with(Setting.ROUNDS.with(2))))
        .isEqualTo("the usual design with a plan of 2 rounds");
    assertThat(words.of(Advice.FITTING_DESIGNS.with("guided")))
        .isEqualTo("Under More choices, “Design” can be: guided.");
    assertThat(words.of(Advice.SET_TO.with(Setting.SHEET))).isEqualTo("set “Sheet” to");
    assertThat(words.of(Advice.SET.with(Setting.ROLE.with("3=omit"))))
        .isEqualTo("set column 3 to “omit”");
    assertThat(words.of(Setting.FALSE_NEGATIVE.with(0.05)))
        .isEqualTo("“False negatives” set to 5%");
    assertThat(words.of(Setting.MAX_POOL_SIZE.with(12))).isEqualTo("at most 12 items in a well");
  }

  @Test
  void theUsersWordsStayWhateverTheyLookLike() {
    assertThat(
            words.of(
                Text.of(
                    "the item \"%s\" is there twice; lower %s.",
                    "a --sizes 5% `x`", Setting.SIZES)))
        .isEqualTo("the item \"a --sizes 5% `x`\" is there twice; lower “Sizes”.");
  }

  @Test
  void pathsAreShortened() {
    assertThat(
            words.of(
                Text.of("%s, line 3", Path.of("lab/.uploads/0123456789abcdef/run--plate.csv"))))
        .isEqualTo("run--plate.csv, line 3");
    assertThat(words.of(Text.of("%s costs $1", Path.of("lab/screen/round-1/results.csv"))))
        .isEqualTo(Path.of("screen/round-1/results.csv") + " costs $1");
  }

  @Test
  void anErrorTellsItsFieldAndWhetherItLiesInAFile() {
    InputException error = new InputException("wrong").at(Path.of("a.csv"));
    assertThat(words.refusal(error)).containsEntry("field", "").containsEntry("inFile", true);
    assertThat(words.refusal(error.about("--sheet"))).containsEntry("field", "sheet");
  }
}
