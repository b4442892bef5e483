package org.concgt.encoder.internal.worklists;

import static java.util.Comparator.comparingInt;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.worklists.Transfers.Target;
import org.concgt.internal.table.Texts;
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
              "--increment is %s, but an Echo moves drops of 2.5nL or 25nL; give one of those.",
              step)
          .about("--increment");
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
              "--volume %s is not a multiple of the instrument's increment, %s; give %s%s, or"
                  + " another --increment.",
              volume,
              step,
              step.exceeds(below) ? "" : below + " or ",
              new Volume(below.picolitres() + step.picolitres()))
          .about("--volume");
    }
    String lower = least.exceeds(most) ? "" : "give --volume " + most + " or less, ";
    String finer = !least.exceeds(most) || step.exceeds(most) ? "" : " " + dispenser.whyNot(most);
    if (volume.times(size).exceeds(capacity)) {
      throw new InputException(
              "Pool %s gets %,d items of %s, %s in all, but its well holds %s; %sstate a larger"
                  + " --well-capacity, or plan with --max-pool-size %d.%s",
              Texts.quote(fullest.pool()),
              size,
              volume,
              volume.times(size),
              capacity,
              lower,
              Math.max(1, capacity.picolitres() / volume.picolitres()),
              finer)
          .about(lower.isEmpty() ? "--well-capacity" : "--volume");
    }
    if (volume.times(times).exceeds(supply)) {
      throw new InputException(
              "The item %s goes into %,d pools at %s, %s in all, but its source gives %s; %sstate a"
                  + " larger --source-volume, or plan with --max-pools-per-item %d.%s",
              Texts.quote(transfers.sources().items().name(busiest)),
              times,
              volume,
              volume.times(times),
              supply,
              lower,
              Math.max(1, supply.picolitres() / volume.picolitres()),
              finer)
          .about(lower.isEmpty() ? "--source-volume" : "--volume");
    }

    List<String> notes = new ArrayList<>();
    notes.add(
        String.format(
            Locale.ROOT,
            "%,d transfers of %s. The fullest well gets %s of the %s it holds; the most used item"
                + " gives %s of the %s it has.",
            transfers.count(),
            volume,
            volume.times(size),
            capacity,
            volume.times(times),
            supply));
    if (pipetting.volumePicolitres().isEmpty() && dispenser.usual().exceeds(volume)) {
      notes.add(
          "The volume was lowered from %s to fit this round; give --volume to keep it the same in all rounds."
              .formatted(dispenser.usual()));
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
          "That needs a 384PP source plate; for a 384LDV, give --source-volume %s."
              .formatted(Dispenser.ECHO_LOW_VOLUME_SUPPLY));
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
