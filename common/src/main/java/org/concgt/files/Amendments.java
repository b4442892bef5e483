package org.concgt.files;

import com.google.common.collect.ImmutableListMultimap;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.concgt.internal.amendments.Amending;
import org.concgt.internal.amendments.StoredResults;
import org.concgt.internal.folder.FolderLock;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Items;

/**
 * Changes to an experiment that is under way, as {@code concgt amend} makes them. Each method but
 * {@link #applyTo} returns a changed copy. Items keep their indices, and nothing in the folder is
 * lost.
 */
public final class Amendments {
  /** No change. */
  public static final Amendments NONE = new Amendments(ImmutableListMultimap.of());

  /** The order in which the steps are taken, whatever the order in which they were given. */
  private static final List<Setting> ORDER =
      List.of(
          Setting.DISCARD_ROUND,
          Setting.ADD,
          Setting.MADE,
          Setting.WITHDRAW,
          Setting.LOSE,
          Setting.CORRECT);

  private final ImmutableListMultimap<Setting, Consumer<Amending>> steps;

  private Amendments(ImmutableListMultimap<Setting, Consumer<Amending>> steps) {
    this.steps = steps;
  }

  private Amendments with(Setting setting, Consumer<Amending> step) {
    return new Amendments(
        ImmutableListMultimap.<Setting, Consumer<Amending>>builder()
            .putAll(steps)
            .put(setting, step)
            .build());
  }

  /** {@code --withdraw}: no later pool holds these items. Their results still count. */
  public Amendments withdrawing(List<String> names) {
    List<String> copy = List.copyOf(names);
    return copy.isEmpty() ? this : with(Setting.WITHDRAW, amending -> amending.withdraw(copy));
  }

  /** {@code --add}: these items follow those that there are. Numbered ones go on counting. */
  public Amendments adding(Items items) {
    return with(Setting.ADD, amending -> amending.add(items));
  }

  /**
   * {@code --made}: a table of {@code pool,item} rows, for the pools of the last round that were
   * made otherwise than planned, or in addition.
   */
  public Amendments withPoolsMade(Path file) {
    return with(Setting.MADE, amending -> amending.recordPoolsMade(file));
  }

  /**
   * {@code --lose}: drops the result of a pool, or of a well such as {@code B3} or {@code
   * R1-plate-2:B3}.
   */
  public Amendments losing(String poolOrWell) {
    return with(
        Setting.LOSE,
        amending -> amending.changeResult(poolOrWell, StoredResults.FAILED, Setting.LOSE));
  }

  /**
   * {@code --correct}: gives a pool or a well another result, which is {@code positive}, {@code
   * negative} or a reading.
   */
  public Amendments correcting(String poolOrWell, String result) {
    return with(
        Setting.CORRECT, amending -> amending.changeResult(poolOrWell, result, Setting.CORRECT));
  }

  /** {@code --discard-round}: sets aside a last round that has no results. */
  public Amendments discardingRound() {
    return steps.containsKey(Setting.DISCARD_ROUND)
        ? this
        : with(Setting.DISCARD_ROUND, Amending::discardRound);
  }

  /**
   * Makes all the changes, or none. The folder must then be decoded again.
   *
   * @return sentences on what was changed, and on what follows from it
   * @throws InputException if there is no change, or one does not fit the experiment
   */
  public List<String> applyTo(Path folder) {
    return FolderLock.withExperiment(
        folder,
        opened -> {
          if (steps.isEmpty()) {
            throw new InputException(
                "Nothing was changed; use %s, %s, %s, %s, %s or %s.",
                Setting.WITHDRAW,
                Setting.ADD,
                Setting.MADE,
                Setting.LOSE,
                Setting.CORRECT,
                Setting.DISCARD_ROUND);
          }
          Amending amending = new Amending(opened);
          ORDER.forEach(setting -> steps.get(setting).forEach(step -> step.accept(amending)));
          return amending.commit();
        });
  }
}
