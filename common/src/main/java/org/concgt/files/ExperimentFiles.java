package org.concgt.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.FolderLock;
import org.concgt.lab.Layout;
import org.concgt.lab.RoundFiles;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Round;

/**
 * An experiment folder, open for reading. Its rounds and findings are read when they are asked for,
 * so they follow the folder. A file that is damaged or was edited gives an {@link InputException}.
 */
public final class ExperimentFiles {
  private final ExperimentFolder folder;

  private ExperimentFiles(ExperimentFolder folder) {
    this.folder = folder;
  }

  /** Whether a folder holds an experiment. */
  public static boolean exists(Path folder) {
    return ExperimentFolder.exists(folder);
  }

  /** Opens the experiment in a folder. */
  public static ExperimentFiles open(Path folder) {
    FolderLock.recover(folder);
    return new ExperimentFiles(ExperimentFolder.open(folder));
  }

  /** The experiment, with the amendments that it had when it was opened. */
  public Experiment experiment() {
    return folder.experiment();
  }

  /** A sentence on each of those amendments, after its date. */
  public List<String> amendments() {
    return folder.amendments().stream()
        .map(each -> each.date() + ": " + each.description())
        .toList();
  }

  /** The number of the last round that was planned. Rounds count from 1. */
  public int lastRound() {
    return folder.lastRound();
  }

  /** Every round that was planned. */
  public List<Round> rounds() {
    return folder.rounds();
  }

  /** The findings after a round, if it was decoded. Findings older than the results are refused. */
  public Optional<Findings> findings(int round) {
    return folder.findings(round);
  }

  /** A round's layout with the lab's edits, if the round stands on plates. */
  public Optional<Layout> layout(int round) {
    return folder.layout(round);
  }

  /** The files of a round. */
  public RoundFiles files(int round) {
    return folder.files(round);
  }

  /** The report, if one was written. If it is out of date, it says so. */
  public Optional<Path> report() {
    return Optional.of(folder.reportFile()).filter(Files::exists);
  }
}
