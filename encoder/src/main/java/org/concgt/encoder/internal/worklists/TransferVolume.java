package org.concgt.encoder.internal.worklists;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.bench.EarlierDraws;
import org.concgt.encoder.internal.worklists.Transfers.Target;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.table.Texts;
import org.concgt.internal.text.Prose;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/**
 * The volume of every transfer of a round, checked against the wells, the sources and the
 * instrument.
 *
 * @param step the instrument's increment
 * @param supply what a source gives
 * @param mostDrawn what the most used item gives
 * @param fullest what the fullest well gets
 * @param notes what the user should know of it
 */
record TransferVolume(
    Volume volume,
    Volume step,
    Volume supply,
    Volume mostDrawn,
    Volume fullest,
    List<String> notes) {
  /**
   * Takes the stated volume, or else the dispenser's usual one, lowered until it fits, but never
   * below its least.
   */
  static TransferVolume check(
      Transfers transfers, Dispenser dispenser, Pipetting pipetting, EarlierDraws earlier) {
    Volume step = statedOr(pipetting.incrementPicolitres(), dispenser.increment());
    if (!dispenser.takesTips() && !step.share(1, dispenser.increment()).equals(step)) {
      throw new InputException(
          "%s is %s, but an Echo moves drops of 2.5nL or 25nL; give one of those.",
          Setting.INCREMENT, step);
    }
    Volume capacity =
        statedOr(
            pipetting.wellCapacityPicolitres(),
            OpentronsDeck.capacity(
                Dispenser.workingVolume(transfers.layout().plate()), pipetting.destLabware()));
    Volume supply =
        statedOr(
            pipetting.sourceVolumePicolitres(),
            OpentronsDeck.fitted(
                dispenser.supply(transfers.sources().plate()), pipetting.sourceLabware()));

    Target fullest = Collections.max(transfers.targets(), comparingInt(t -> t.items().size()));
    int size = fullest.items().size();
    Int2IntOpenHashMap draws = new Int2IntOpenHashMap();
    transfers.targets().forEach(target -> target.items().forEach(item -> draws.addTo(item, 1)));
    // Earlier transfers of an unknown volume count as this round's.
    IntUnaryOperator uses = item -> draws.get(item) + earlier.transfers().get(item);
    IntToLongFunction left =
        item -> Math.max(0, supply.picolitres() - earlier.picolitres().get(item));
    int busiest =
        transfers.used().stream()
            .boxed()
            .min(comparingDouble(item -> (double) left.applyAsLong(item) / uses.applyAsInt(item)))
            .orElseThrow();
    int times = uses.applyAsInt(busiest);
    Volume drawn = new Volume(earlier.picolitres().get(busiest));
    Volume rest = new Volume(left.applyAsLong(busiest));
    Volume most = capacity.share(size, step).atMost(rest.share(times, step));
    Volume least = dispenser.least().roundedUp(step);
    Volume usual = statedOr(earlier.lastVolume(), dispenser.usual());
    Volume volume =
        statedOr(
            pipetting.volumePicolitres(),
            usual
                .share(1, step)
                .atMost(most)
                .atMost(rest.share(earlier.leavesRoom() ? 2 * times : times, step))
                .atLeast(least));
    Volume total = new Volume(volume.times(times).picolitres() + drawn.picolitres());
    boolean afterOthers = total.exceeds(volume.times(draws.get(busiest)));
    Volume below = volume.share(1, step);
    if (!below.equals(volume)) {
      throw new InputException(
          "%s %s is not a multiple of the instrument's increment, %s; give %s%s, or another %s.",
          Setting.VOLUME,
          volume,
          step,
          step.exceeds(below) ? "" : below + " or ",
          new Volume(below.picolitres() + step.picolitres()),
          Setting.INCREMENT);
    }
    Message lower =
        least.exceeds(most)
            ? Text.EMPTY
            : Text.of("%s %s or less, ", Advice.SET_TO.with(Setting.VOLUME), most);
    Message finer =
        !least.exceeds(most) || step.exceeds(most)
            ? Text.EMPTY
            : Text.of(" %s", dispenser.whyNot(most));
    if (volume.times(size).exceeds(capacity)) {
      throw new InputException(
              "Pool %s gets %,d items of %s, %s in all, but its well holds %s; %sstate a larger %s,"
                  + " or plan with %s.%s",
              Texts.quote(fullest.pool()),
              size,
              volume,
              volume.times(size),
              capacity,
              lower,
              Setting.WELL_CAPACITY,
              Setting.MAX_POOL_SIZE.with(Math.max(1, capacity.picolitres() / volume.picolitres())),
              finer)
          .about(least.exceeds(most) ? Setting.WELL_CAPACITY : Setting.VOLUME);
    }
    if (total.exceeds(supply)) {
      throw new InputException(
              "The item %s goes into %,d pools at %s, %s in all%s, but its source gives %s; %sstate"
                  + " a larger %s, or %s.%s",
              Texts.quote(transfers.sources().items().name(busiest)),
              draws.get(busiest),
              volume,
              total,
              afterOthers ? " with the earlier rounds" : "",
              supply,
              lower,
              Setting.SOURCE_VOLUME,
              afterOthers
                  ? "discard this round and withdraw the item"
                  : Text.of(
                      "plan with %s",
                      Setting.MAX_POOLS_PER_ITEM.with(
                          Math.max(1, supply.picolitres() / volume.picolitres()))),
              finer)
          .about(least.exceeds(most) ? Setting.SOURCE_VOLUME : Setting.VOLUME);
    }

    Remarks notes = new Remarks();
    notes.add(
        Prose.format(
            "%,d transfers of %s. The fullest well gets %s of the %s it holds; the most used item"
                + " gives %s of the %s it has%s.",
            transfers.count(),
            volume,
            volume.times(size),
            capacity,
            total,
            supply,
            afterOthers ? ", with the earlier rounds" : ""));
    if (pipetting.volumePicolitres().isEmpty() && usual.exceeds(volume)) {
      notes.add(
          Text.of(
              "The volume was lowered from %s%s to fit this round%s; %s to keep it the same in all"
                  + " rounds.",
              earlier.lastVolume().isPresent() ? "the last round's " : "",
              usual,
              most.exceeds(volume) ? ", and to leave half of each source for later ones" : "",
              Advice.SET.with(Setting.VOLUME)));
    }
    if (dispenser.least().exceeds(volume)) {
      notes.add(
          "Few pipettes are accurate below %s; consider deeper wells or smaller pools."
              .formatted(dispenser.least()));
    }
    if (!dispenser.takesTips()
        && pipetting.sourceVolumePicolitres().isEmpty()
        && total.exceeds(Dispenser.ECHO_LOW_VOLUME_SUPPLY)) {
      notes.add(
          Text.of(
              "That needs a 384PP source plate; for a 384LDV, %s %s.",
              Advice.SET_TO.with(Setting.SOURCE_VOLUME), Dispenser.ECHO_LOW_VOLUME_SUPPLY));
    }
    return new TransferVolume(volume, step, supply, total, volume.times(size), notes);
  }

  private static Volume statedOr(OptionalLong picolitres, Volume usual) {
    return picolitres.isPresent() ? new Volume(picolitres.getAsLong()) : usual;
  }

  /** The volume in parts that the instrument moves at once. */
  List<Volume> parts(Volume most) {
    return volume.parts(most, step);
  }
}
