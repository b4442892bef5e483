package org.concgt.encoder.internal.bench;

import com.google.common.collect.Iterables;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.nio.file.Files;
import java.util.Map;
import java.util.OptionalLong;
import org.concgt.encoder.export.Pipetting;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.model.Experiment;
import org.concgt.model.Pool;

/**
 * What the rounds before a worklist have taken from the sources.
 *
 * @param picolitres of each item, in the rounds whose volume is known
 * @param transfers of each item, in the other rounds. They are taken to have had the present
 *     volume.
 * @param lastVolume that of the round before on the same kind of instrument, if known
 * @param leavesRoom whether a volume that nobody stated should leave half of each source for later
 *     rounds
 */
public record EarlierDraws(
    Int2LongMap picolitres, Int2IntMap transfers, OptionalLong lastVolume, boolean leavesRoom) {

  static EarlierDraws before(int number, ExperimentFolder folder, BenchFile.Instrument instrument) {
    Experiment experiment = folder.experiment();
    Int2LongOpenHashMap picolitres = new Int2LongOpenHashMap();
    Int2IntOpenHashMap transfers = new Int2IntOpenHashMap();
    OptionalLong last = OptionalLong.empty();
    int wells = experiment.plating().wellsPerPool();
    for (int round = 1; round < number; round++) {
      Map<BenchFile.Instrument, String> volumes = BenchFile.ofRound(folder, round).volumes();
      OptionalLong volume =
          Pipetting.DEFAULT
              .withVolume(
                  volumes.getOrDefault(instrument, Iterables.getFirst(volumes.values(), null)))
              .volumePicolitres();
      last = volumes.containsKey(instrument) ? volume : last;
      // Another tool's round has its own sources, unless it was pipetted from a worklist of ours.
      if (Files.exists(folder.layoutFile(round))
          && (volume.isPresent() || round > 1 || !experiment.design().isMadeElsewhere())) {
        for (Pool pool : folder.plannedRound(round).pools()) {
          pool.contents()
              .list()
              .forEach(
                  item ->
                      volume.ifPresentOrElse(
                          each -> picolitres.addTo(item, wells * each),
                          () -> transfers.addTo(item, wells)));
        }
      }
    }
    return new EarlierDraws(
        picolitres, transfers, last, number == 1 && experiment.problem().rounds() > 1);
  }
}
