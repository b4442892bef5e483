package org.concgt.internal.message;

/**
 * What a user can do, where that differs between the terminal, the page and Java. These are the
 * plain words. Folders hold the names of those that findings use, so a constant is never renamed.
 */
public enum Advice implements Phrase {

  // Any setting
  SET("set %s"),
  BOTH("%s and %s"),
  SET_TO("set %s to"),
  SWITCH_ON("turn on %s"),
  LEAVE_OUT("leave out %s"),
  WITH_PLACEHOLDER("%s"),
  SUCH_AS("such as %2$s"),
  ASIDE(""),
  HOW_TO_FORCE("%s"),

  // Stating a problem
  OR_A_NUMBER_OF_ITEMS("or just their number"),
  SKIP_NAME("add it to %s"),
  TABLE_WITH_KINDS("give the items as a table"),
  ANY_NUMBER_OF_ROUNDS("allow as many rounds as it takes"),
  MORE_ROUNDS_OR_USUAL_DESIGN("allow more rounds, or take the usual design"),
  WITH_USUAL_DESIGN("the usual design with %s"),
  SIZES_ARE_MISSING("The sizes are not stated, and without them"),
  THAT_THE_SIZES_ALLOW("that are stated"),
  FITTING_DESIGNS("These fit the problem: %s."),
  LARGER_ROUNDS("A larger number of pools in a round"),
  COMPARE_FOR_CERTAINTY(""),
  EVALUATE_TO_MEASURE(""),
  COMPARE_FOR_COST("choose a cheaper design"),

  // Reading files
  SAY_WHETHER_HEADER("say whether there is a header row"),
  WITHOUT_HEADER("without a header row"),
  CHOOSE_ITEM_COLUMN("set %s to one of %s"),
  SAY_WHAT_ROWS_ARE("say whether each row is a pool or an item"),
  GIVE_THRESHOLD("give a threshold"),
  THRESHOLD_AT_LAST_CYCLE("give a threshold: the last cycle that counts"),
  POSITIVES_ARE_BELOW("give a threshold with the positive readings below it"),
  GIVE_EVERY_PLATE("give every plate, in the plan's order: as several files, or with %s"),
  CHOOSE_READOUT("with the settings before it"),
  TAKE_ALL_READOUTS(", or decode each of them"),
  FOR_OTHER_ROUND("give it for round %s"),

  // Worklists
  SOURCE_MAP("the export of the sources shows that map"),
  PLAN_WITH_PLATE("a plan with %s wells"),
  PLAN_WITH_PLATES_OF("plan with plates of"),
  DENSER_PLATES("denser plates"),

  // Steps on a folder
  PLAN("plan an experiment there"),
  IMPORT("import it"),
  AGAIN_WITH_FORCE("again"),
  NEXT_ROUND("A further round"),
  PLAN_NEXT_ROUND("plan that round"),
  DECODE("decode it"),
  DECODE_SAME_FILE("decode the same file"),
  DECODE_FILE(""),
  TO_THE_DECODER(""),
  EXPORT_AGAIN("export it again, in the format %2$s"),
  OTHER_COMMAND("Another program"),
  EVALUATE_ONCE("evaluate one trial"),

  // After findings
  ALLOW_FOR("To go on from here with the same results, decode them with %s."),
  UNTIL_ALLOWED_FOR("until more causes or inhibitors are allowed for"),
  LOOK_FOR_INHIBITOR("To look for one, allow for inhibitors and go on."),
  ADD_A_BATCH("A new batch can be added under a name of its own."),
  USE("set %s"),
  RUN_AGAIN("start the same search again"),
  DECODE_WITH("decode the experiment with %s"),
  DECODE_AND_REPORT("decode their results, and write the report again"),
  REPLACE_RESULTS("decode the new results in place of the old"),
  ASK_FOR_NEXT_ROUND("Ask for the next round. There is one"),
  NEXT_WRITES_THEM("Planning that round"),

  // Searches with a command
  BY_A_SEARCH("a search"),
  ADD("set %s");

  private final String words;

  Advice(String words) {
    this.words = words;
  }

  @Override
  public String words() {
    return words;
  }
}
