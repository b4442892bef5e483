package org.concgt.decoder.internal.intake.calls;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.List;
import java.util.regex.Pattern;
import org.concgt.decoder.internal.intake.signals.CellReader;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.pools.RowStatus;
import org.concgt.internal.table.Texts;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.message.Setting;
import org.concgt.model.Result;

/** Says what the words beside the values, and those in their place, did to the results. */
public final class StatusNotes {
  private static final Pattern UNCLEAR_GAP = Pattern.compile("(?i)n\\.? ?d\\.?");

  /** Refuses a status or a word that is unclear, and names the values that one has overruled. */
  public static void check(List<PoolValue> samples, Remarks notes) {
    samples.forEach(sample -> sample.value().status().requireClear());
    ListMultimap<String, String> overruled = LinkedListMultimap.create();
    for (PoolValue sample : samples) {
      RowStatus status = sample.value().status();
      boolean lost = status.kind() == RowStatus.Kind.LOST;
      if (lost
          || (status.kind() == RowStatus.Kind.NO_AMPLIFICATION
              && sample.value().text().equals(CellReader.NO_AMPLIFICATION))) {
        overruled.put(
            (lost ? "Lost, since " : "Negative whatever the cycle, since ")
                + status.column()
                + " has "
                + Texts.quote(status.word()),
            sample.name());
      }
    }
    overruled.asMap().forEach((why, names) -> notes.add(why + ": " + Texts.list(names) + "."));
    samples.stream()
        .filter(sample -> sample.kind() == Layout.Kind.POOL)
        .map(PoolValue::value)
        .filter(
            value ->
                !value.omitted() && !value.cycles() && UNCLEAR_GAP.matcher(value.text()).matches())
        .findFirst()
        .ifPresent(
            value -> {
              throw value
                  .table()
                  .error(
                      value.row(),
                      "%s may mean not detected or not done; %s or %s. A number such as 0 will do"
                          + " too.",
                      Texts.quote(value.text()),
                      Advice.SET.with(Setting.MEANS.with(value.text() + "=negative")),
                      Setting.MEANS.with(value.text() + "=lost"));
            });
  }

  /** Names the readings that the threshold calls otherwise than the file does. */
  public static void noteOtherCalls(
      List<PoolValue> samples, List<Readings.Reading> readings, Remarks notes) {
    ListMultimap<String, String> unlike = LinkedListMultimap.create();
    for (int i = 0; i < samples.size(); i++) {
      RowStatus status = samples.get(i).value().status();
      Result call = readings.get(i).call();
      boolean differs =
          switch (status.kind()) {
            case POSITIVE -> call.isNegative();
            case NEGATIVE, NO_AMPLIFICATION -> call.isPositive();
            case VALID, UNCLEAR, LOST -> false;
          };
      if (differs) {
        unlike.put(status.column(), samples.get(i).name());
      }
    }
    unlike
        .asMap()
        .forEach(
            (column, names) ->
                notes.add(
                    Text.of(
                        "The threshold was followed, and %s says otherwise for %s. To follow the"
                            + " file, choose that column with %s.",
                        column, Texts.list(names), Setting.COLUMN)));
  }
}
