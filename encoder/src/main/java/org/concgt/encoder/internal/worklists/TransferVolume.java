package org.concgt.encoder.internal.worklists;

import static java.util.Comparator.comparingInt;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.concgt.encoder.export.Pipetting;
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
  static TransferVolume check(Transfers transfers, Dispenser dispenser, Pipetting pipetting) {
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
    int busiest =
        transfers.used().stream()
            .boxed()
            .max(comparingInt(item -> draws.get((int) item)))
            .orElseThrow();
    int times = draws.get(busiest);

    Volume most = capacity.share(size, step).atMost(supply.share(times, step));
    Volume least = dispenser.least().roundedUp(step);
    Volume volume =
        statedOr(
            pipetting.volumePicolitres(),
            dispenser.usual().share(1, step).atMost(most).atLeast(least));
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
    if (volume.times(times).exceeds(supply)) {
      throw new InputException(
              "The item %s goes into %,d pools at %s, %s in all, but its source gives %s; %sstate a"
                  + " larger %s, or plan with %s.%s",
              Texts.quote(transfers.sources().items().name(busiest)),
              times,
              volume,
              volume.times(times),
              supply,
              lower,
              Setting.SOURCE_VOLUME,
              Setting.MAX_POOLS_PER_ITEM.with(
                  Math.max(1, supply.picolitres() / volume.picolitres())),
              finer)
          .about(least.exceeds(most) ? Setting.SOURCE_VOLUME : Setting.VOLUME);
    }

    Remarks notes = new Remarks();
    notes.add(
        Prose.format(
            "%,d transfers of %s. The fullest well gets %s of the %s it holds; the most used item"
                + " gives %s of the %s it has.",
            transfers.count(), volume, volume.times(size), capacity, volume.times(times), supply));
    if (pipetting.volumePicolitres().isEmpty() && dispenser.usual().exceeds(volume)) {
      notes.add(
          Text.of(
              "The volume was lowered from %s to fit this round; %s to keep it the same in all"
                  + " rounds.",
              dispenser.usual(), Advice.SET.with(Setting.VOLUME)));
    }
    if (dispenser.least().exceeds(volume)) {
      notes.add(
          "Few pipettes are accurate below %s; consider deeper wells or smaller pools."
              .formatted(dispenser.least()));
    }
    if (!dispenser.takesTips()
        && pipetting.sourceVolumePicolitres().isEmpty()
        && volume.times(times).exceeds(Dispenser.ECHO_LOW_VOLUME_SUPPLY)) {
      notes.add(
          Text.of(
              "That needs a 384PP source plate; for a 384LDV, %s %s.",
              Advice.SET_TO.with(Setting.SOURCE_VOLUME), Dispenser.ECHO_LOW_VOLUME_SUPPLY));
    }
    return new TransferVolume(volume, step, supply, volume.times(times), volume.times(size), notes);
  }

  private static Volume statedOr(OptionalLong picolitres, Volume usual) {
    return picolitres.isPresent() ? new Volume(picolitres.getAsLong()) : usual;
  }

  /** The volume in parts that the instrument moves at once. */
  List<Volume> parts(Volume most) {
    return volume.parts(most, step);
  }
}
