package org.concgt.encoder.internal.worklists;

import static java.util.Comparator.comparingInt;
import static org.concgt.encoder.internal.plates.Volume.MICROLITRE;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.plates.Transfers.Target;
import org.concgt.internal.table.Texts;
import org.concgt.model.InputException;
import org.concgt.model.Plate;

/**
 * The volume of every transfer of a round, checked against the wells, the sources and the
 * instrument.
 *
 * @param notes what the user should know of it
 */
record TransferVolume(Volume volume, List<String> notes) {
  /** Takes the stated volume, or else the dispenser's usual one, lowered until it fits. */
  static TransferVolume check(Transfers transfers, Dispenser dispenser, Pipetting pipetting) {
    Volume step = statedOr(pipetting.incrementPicolitres(), dispenser.increment());
    if (dispenser == Dispenser.ACOUSTIC && !step.share(1, dispenser.increment()).equals(step)) {
      throw new InputException(
              "--increment is %s, but an Echo moves drops of 2.5nL or 25nL; give one of those.",
              step)
          .about("--increment");
    }
    Volume capacity =
        statedOr(pipetting.wellCapacityPicolitres(), working(transfers.layout().plate()));
    Volume supply =
        statedOr(pipetting.sourceVolumePicolitres(), working(transfers.sources().plate()));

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

    Volume most = min(capacity.share(size, step), supply.share(times, step));
    Volume fitting = min(most, dispenser.usual().share(1, step));
    Volume volume = statedOr(pipetting.volumePicolitres(), step.exceeds(fitting) ? step : fitting);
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
    String lower = step.exceeds(most) ? "" : "give --volume " + most + " or less, ";
    if (volume.times(size).exceeds(capacity)) {
      throw new InputException(
              "Pool %s gets %,d items of %s, %s in all, but its well holds %s; %sstate a larger"
                  + " --well-capacity, or plan with --max-pool-size.",
              Texts.quote(fullest.pool()), size, volume, volume.times(size), capacity, lower)
          .about(lower.isEmpty() ? "--well-capacity" : "--volume");
    }
    if (volume.times(times).exceeds(supply)) {
      throw new InputException(
              "The item %s goes into %,d pools at %s, %s in all, but its source gives %s; %sstate a"
                  + " larger --source-volume, or plan with --max-pools-per-item.",
              Texts.quote(transfers.sources().items().name(busiest)),
              times,
              volume,
              volume.times(times),
              supply,
              lower)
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
    if (dispenser == Dispenser.TIPS && volume.picolitres() < MICROLITRE) {
      notes.add("Few pipettes are accurate below 1uL; consider deeper wells or smaller pools.");
    }
    return new TransferVolume(volume, notes);
  }

  private static Volume statedOr(OptionalLong picolitres, Volume usual) {
    return picolitres.isPresent() ? new Volume(picolitres.getAsLong()) : usual;
  }

  /** A usual working volume, well below the brim. */
  private static Volume working(Plate plate) {
    return new Volume(MICROLITRE)
        .times(
            switch (plate) {
              case WELLS_96 -> 200;
              case WELLS_384 -> 50;
              case WELLS_1536 -> 8;
            });
  }

  private static Volume min(Volume a, Volume b) {
    return a.exceeds(b) ? b : a;
  }
}
