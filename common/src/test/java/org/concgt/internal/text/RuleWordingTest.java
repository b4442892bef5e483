package org.concgt.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.stream.Stream;
import org.concgt.internal.message.Advice;
import org.concgt.message.Setting;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.RuleBounds;
import org.concgt.model.Sizes;
import org.junit.jupiter.api.Test;

class RuleWordingTest {
  private static final Items ITEMS = Items.named(List.of("A", "B", "C", "D", "E", "2,4-D"));

  /** Reads causes such as "AB C", whose sets are set apart by spaces; F is the last item. */
  private static Explanation rule(String inhibitors, String... causes) {
    return Explanation.of(
        Stream.of(causes)
            .map(cause -> Splitter.on(' ').splitToStream(cause).map(RuleWordingTest::set).toList())
            .toList(),
        set(inhibitors));
  }

  private static ItemSet set(String letters) {
    return ItemSet.of(letters.chars().map(letter -> letter - 'A').toArray());
  }

  private static String sentence(String inhibitors, String... causes) {
    return RuleWording.sentence(rule(inhibitors, causes), ITEMS);
  }

  @Test
  void saysCausesAndInhibitorsInOneSentence() {
    assertThat(sentence("E", "AB C", "D"))
        .isEqualTo("A or B, together with C; or D alone; unless E is present");
    assertThat(sentence("DE", "A B")).isEqualTo("A together with B; unless D or E is present");
    assertThat(sentence("", "AB")).isEqualTo("A or B alone");
  }

  @Test
  void setsOffSetsWithCommasOnlyWhereOneHasSeveralMembers() {
    assertThat(sentence("", "A B C")).isEqualTo("A together with B and C");
    assertThat(sentence("", "A BC D")).isEqualTo("A, together with B or C, and D");
  }

  @Test
  void saysAnyTwoOnlyIfEveryPairWorks() {
    assertThat(sentence("", "A BC", "B C")).isEqualTo("any 2 of A, B, C");
    assertThat(sentence("", "A BC", "B D")).doesNotContain("any");
  }

  @Test
  void quotesANameWithAComma() {
    assertThat(sentence("", "A F")).isEqualTo("A together with \"2,4-D\"");
  }

  @Test
  void namesOnlyTheSettingsThatMustChange() {
    Explanation rule = rule("E", "A B", "C");
    assertThat(RuleWording.adviceToAdmit(rule, RuleBounds.ONE_CAUSE))
        .hasValue(
            Advice.ALLOW_FOR.with(
                Advice.BOTH.with(Setting.CAUSES.with(2), Setting.INHIBITORS.with(1))));
    assertThat(RuleWording.adviceToAdmit(rule, new RuleBounds(RuleBounds.ANY_CAUSES, 0)))
        .hasValue(Advice.ALLOW_FOR.with(Setting.INHIBITORS.with(1)));
    assertThat(RuleWording.adviceToAdmit(rule, new RuleBounds(2, 1))).isEmpty();
  }

  @Test
  void saysWhatIsAllowedBeyondOneCause() {
    assertThat(RuleWording.allowance(RuleBounds.ONE_CAUSE)).isEmpty();
    assertThat(RuleWording.allowance(new RuleBounds(3, 1)))
        .hasValue("up to 3 causes and up to 1 inhibitor");
    assertThat(RuleWording.allowance(new RuleBounds(RuleBounds.ANY_CAUSES, 0)))
        .hasValue("up to 30 causes (the most that a search can hold)");
  }

  @Test
  void headsASetWithItsKindIfAllItsMembersShareOne() {
    Items items = ITEMS.withKinds(List.of("metal", "metal", "ligand", "base", "ligand", "base"));
    assertThat(RulePart.of(rule("", "AB CD"), items))
        .extracting(RulePart::heading)
        .containsExactly("metal", "Set 2");
    assertThat(RulePart.of(rule("EF", "AB C", "D"), ITEMS))
        .extracting(RulePart::heading)
        .containsExactly("Cause 1, set 1", "Cause 1, set 2", "Cause 2, alone", "Inhibitors");
  }

  @Test
  void namesTheKindOfEachStatedSize() {
    assertThat(Prose.sizes(Sizes.parse("metal=1,ligand=5,base=2-3", false)))
        .isEqualTo("sizes 1 (metal) and at most 5 (ligand) and 2 to 3 (base)");
  }
}
