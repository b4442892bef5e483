package org.concgt.cli.internal.terminal;

import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.message.Wording;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;

/** Messages in the terms of the command line: flags and commands, ready to be typed. */
public final class TerminalWording extends Wording {
  public static final Wording WORDS = new TerminalWording();

  private TerminalWording() {}

  @Override
  protected Object name(Object part) {
    if (part instanceof Setting setting) {
      return new Code(setting.flag(), false);
    }
    if (part instanceof Setting.Value stated) {
      return new Code(
          stated.setting().flag() + " " + Prose.printable(Prose.typed(stated.value())), false);
    }
    return part instanceof Text.TypedPath typed ? Prose.typed(typed.path()) : super.name(part);
  }

  @Override
  protected String words(Advice advice) {
    return switch (advice) {
      case LEAVE_OUT, HOW_TO_FORCE, GIVE_EVERY_PLATE -> advice.words();
      case SET -> "give %s";
      case BOTH -> "%s %s";
      case BY_A_SEARCH -> "`concgt run`";
      case ADD -> "add %s";
      case SET_TO -> "give %s";
      case SWITCH_ON -> "give %s";
      case WITH_PLACEHOLDER -> "%s %s";
      case SUCH_AS -> "such as %s %s";
      case ASIDE -> " (%s)";
      case OR_A_NUMBER_OF_ITEMS -> "or a number with --items";
      case SKIP_NAME -> "leave it out with %2$s";
      case TABLE_WITH_KINDS -> "give --items a table";
      case ANY_NUMBER_OF_ROUNDS -> "leave out --rounds";
      case MORE_ROUNDS_OR_USUAL_DESIGN -> "leave out --rounds or --design";
      case WITH_USUAL_DESIGN -> "--design balanced %s";
      case SIZES_ARE_MISSING -> "--sizes is missing, and without it";
      case THAT_THE_SIZES_ALLOW -> "that --sizes allows";
      case FITTING_DESIGNS -> "These fit the problem (--design NAME): %s.";
      case LARGER_ROUNDS -> "A larger --pools-per-round";
      case COMPARE_FOR_CERTAINTY ->
          " For certainty, `concgt compare` lists the designs that are never wrong.";
      case EVALUATE_TO_MEASURE -> "; `concgt evaluate` measures it";
      case COMPARE_FOR_COST -> "`concgt compare` lists cheaper designs";
      case SAY_WHETHER_HEADER -> "give --header or --no-header";
      case WITHOUT_HEADER -> "with --no-header";
      case CHOOSE_ITEM_COLUMN -> "give %s one of %s";
      case SAY_WHAT_ROWS_ARE -> "give --rows pools or --rows items";
      case GIVE_THRESHOLD -> "give --positive-above%1$s or --positive-below%1$s";
      case THRESHOLD_AT_LAST_CYCLE -> "give --positive-below with the last cycle that counts";
      case POSITIVES_ARE_BELOW -> "give --positive-below";
      case CHOOSE_READOUT -> "with the flags before it";
      case TAKE_ALL_READOUTS -> ", or take them all with decode --each";
      case FOR_OTHER_ROUND -> "--round %s";
      case SOURCE_MAP -> "`--format sources --source-plate %1$s` writes that map";
      case PLAN_WITH_PLATE -> "`plan --plate %1$s`";
      case PLAN_WITH_PLATES_OF -> "plan with a --plate of";
      case DENSER_PLATES -> "a denser --plate";
      case PLAN -> "make one with `concgt plan`";
      case IMPORT -> "use `concgt import`";
      case AGAIN_WITH_FORCE -> "again with --force";
      case NEXT_ROUND -> "`concgt next`";
      case PLAN_NEXT_ROUND -> "run `concgt next`";
      case DECODE -> "run `concgt decode %1$s`";
      case DECODE_SAME_FILE -> "give the same file to `concgt decode`";
      case DECODE_FILE -> ": concgt decode %s %s";
      case TO_THE_DECODER -> " to `concgt decode`";
      case EXPORT_AGAIN ->
          "restore it with `concgt export %1$s --format %2$s --round %3$s --output %4$s%5$s`";
      case OTHER_COMMAND -> "Another `concgt run` or other command";
      case EVALUATE_ONCE -> "time it with `concgt evaluate --trials 1`";
      case ALLOW_FOR -> "To go on from here with the same results, add %s.";
      case UNTIL_ALLOWED_FOR -> "until they are decoded with %s";
      case LOOK_FOR_INHIBITOR -> "To look for one, add %s and go on.";
      case ADD_A_BATCH ->
          "A new batch can be added under a name of its own, with `concgt amend --add`.";
      case USE -> "use %s";
      case RUN_AGAIN -> "give the same `concgt run` command line again";
      case DECODE_WITH -> "run `concgt decode` on the experiment's folder with %s";
      case DECODE_AND_REPORT ->
          "run `concgt decode` and `concgt report` on the experiment's folder";
      case REPLACE_RESULTS ->
          "give the new results to `concgt decode` with `--round` and `--force`";
      case ASK_FOR_NEXT_ROUND ->
          "Run `concgt next` on the experiment's folder. It writes a further round";
      case NEXT_WRITES_THEM -> "Running `concgt next` on the experiment's folder";
    };
  }
}
