package org.concgt.encoder.internal.bench;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.bench.BenchFile.Instrument;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.FolderLock;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/**
 * The volumes and labware of one export: those that the folder keeps, under those that are given
 * now.
 */
public final class Bench {
  private final ExperimentFolder folder;
  private final int round;

  private final BenchFile ofRound;
  private final Pipetting settings;

  /** Those that differ from what was kept. */
  private final List<Setting> changed;

  public Bench(ExperimentFolder folder, int round, Pipetting given) {
    this.folder = folder;
    this.round = round;
    ofRound = BenchFile.ofRound(folder, round);
    Pipetting kept = isMade() ? ofRound.settings() : BenchFile.of(folder).settings();
    settings = overridden(kept, given);
    changed =
        Pipetting.SETTINGS.stream()
            .filter(each -> !Objects.equals(kept.stated().get(each), settings.stated().get(each)))
            .toList();
  }

  /** A round with results keeps the settings that it was made with. */
  private boolean isMade() {
    return ofRound.format().isPresent() && Files.exists(folder.resultsFile(round));
  }

  private static Pipetting overridden(Pipetting kept, Pipetting given) {
    Pipetting all = kept;
    // A pipette belongs to one robot, so a new one of either ends the other.
    if (given.robot().isPresent() && !given.robot().equals(kept.robot())) {
      all = all.withPipette(null);
    }
    if (given.pipette().isPresent()
        && !kept.robot()
            .equals(Optional.of(given.pipette().get().startsWith("flex") ? "flex" : "ot-2"))) {
      all = all.withRobot(null);
    }
    for (Map.Entry<Setting, String> each : given.stated().entrySet()) {
      all =
          all.with(each.getKey(), each.getValue().equals(Pipetting.USUAL) ? null : each.getValue());
    }
    return all;
  }

  public Pipetting settings() {
    return settings;
  }

  public BenchTerms termsFor(ExportFormat format) {
    Instrument instrument = instrument(format);
    return new BenchTerms(
        folder.name(),
        settings,
        instrument,
        isVolumeOnlyFor(instrument == Instrument.ECHO ? Instrument.TIPS : Instrument.ECHO),
        () -> EarlierDraws.before(round, folder, instrument),
        notes());
  }

  /** A sheet follows the instrument that the experiment's volume is for. */
  private Instrument instrument(ExportFormat format) {
    return format == ExportFormat.ECHO
            || (format == ExportFormat.SHEET && isVolumeOnlyFor(Instrument.ECHO))
        ? Instrument.ECHO
        : Instrument.TIPS;
  }

  /**
   * Whether the stated volume has been in worklists for this kind of instrument, and for no other.
   */
  private boolean isVolumeOnlyFor(Instrument instrument) {
    String volume = settings.stated().get(Setting.VOLUME);
    return IntStream.rangeClosed(1, folder.lastRound())
        .mapToObj(each -> BenchFile.ofRound(folder, each))
        .flatMap(file -> file.volumes().entrySet().stream())
        .filter(used -> used.getValue().equals(volume))
        .map(Map.Entry::getKey)
        .collect(toSet())
        .equals(Set.of(instrument));
  }

  /**
   * Sentences on the settings that were not given now, and on those that differ from the last
   * round's.
   */
  private Remarks notes() {
    Remarks notes = new Remarks();
    List<Setting.Value> kept =
        settings.stated().entrySet().stream()
            .filter(each -> !changed.contains(each.getKey()))
            .map(each -> each.getKey().with(each.getValue()))
            .toList();
    if (!kept.isEmpty()) {
      notes.add(Text.of("Kept with the experiment: %s.", Text.join(", ", kept)));
    }
    for (int earlier = round - 1; earlier > 0; earlier--) {
      BenchFile last = BenchFile.ofRound(folder, earlier);
      if (last.format().isPresent()) {
        for (Setting setting : Pipetting.SETTINGS) {
          String before = last.settings().stated().getOrDefault(setting, "the default");
          String now = settings.stated().getOrDefault(setting, "the default");
          if (!before.equals(now)) {
            notes.add(
                Text.of(
                    "CHANGED since round %d: %s was %s, and is now %s.",
                    earlier, setting, before, now));
          }
        }
        break;
      }
    }
    return notes;
  }

  /**
   * Keeps the given settings in the folder, unless that is read-only.
   *
   * @param volume that of a transfer, if a worklist was written
   */
  public void keep(ExportFormat format, Optional<String> volume) {
    // A look back at a finished round must not change the rounds to come.
    boolean looksBack = isMade() && round < folder.lastRound();
    if (looksBack || !folder.isWritable(round) || (volume.isEmpty() && changed.isEmpty())) {
      return;
    }
    Instrument instrument = instrument(format);
    FolderLock.withExperiment(
        folder.path(),
        present -> {
          if (!present.checksum().equals(folder.checksum()) || present.lastRound() < round) {
            throw new InputException(
                "%s was planned anew meanwhile; export it again.", folder.path());
          }
          BenchFile kept = BenchFile.of(present);
          Pipetting holding = kept.settings();
          for (Setting setting : changed) {
            holding = holding.with(setting, settings.stated().get(setting));
          }
          BenchFile now =
              new BenchFile(
                  holding, Map.of(), volume.isPresent() ? Optional.of(format) : kept.format());
          Map<Instrument, String> volumes = new HashMap<>(ofRound.volumes());
          present.change(
              change -> {
                if (volume.isPresent() && !isMade()) {
                  volumes.put(instrument, volume.get());
                  new BenchFile(settings, volumes, Optional.of(format))
                      .write(change, present, round);
                }
                now.write(change, present);
              });
          return present;
        });
  }
}
