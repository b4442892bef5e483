package org.concgt.encoder;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.items.ItemsFile;
import org.concgt.encoder.internal.plans.PlanFile;
import org.concgt.encoder.internal.plates.Layouts;
import org.concgt.internal.cancel.Cancellation;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.FolderLock;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.output.FolderChange;
import org.concgt.lab.Layout;
import org.concgt.lab.TableOptions;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Items;
import org.concgt.model.Round;

/**
 * The encoder's steps on an experiment folder: plan, import, next and export. They write the same
 * files as the commands of those names, and refuse bad input with an {@link InputException}.
 */
public final class FolderEncoder {
  private FolderEncoder() {}

  /** Reads the items from a list of names, a sample sheet or a plate map, as text or a workbook. */
  public static Items readItems(Path file, TableOptions options) {
    return readItems(file, options, note -> {});
  }

  /** The same, and tells in sentences which sheet was read and what was passed over. */
  public static Items readItems(Path file, TableOptions options, Consumer<String> notes) {
    Remarks said = new Remarks();
    Items items = ItemsFile.read(file, options, said);
    said.forEach(notes);
    return items;
  }

  /**
   * Reads another tool's pools from a matrix of 0 and 1, or from lists of pools, items or wells.
   */
  public static ImportedPlan readPlan(Path file, TableOptions options) {
    return PlanFile.read(file, options);
  }

  /**
   * Refuses a folder that holds a plan, as {@link #plan} and {@link #importPlan} would. Call it to
   * learn that before a long sizing or simulation.
   */
  public static void requireFree(Path folder) {
    FolderLock.recover(folder);
    ExperimentFolder.requireFree(folder);
  }

  /**
   * Writes an encoder's experiment and its first round.
   *
   * @param force whether to move a plan that the folder holds into a subfolder
   */
  public static WrittenRound plan(Path folder, Encoder encoder, boolean force) {
    Round first = encoder.first();
    return create(
        folder,
        encoder.experiment(),
        first,
        Layouts.of(encoder.experiment(), first),
        List.of(),
        force);
  }

  /**
   * Writes an experiment whose first round is another tool's plan.
   *
   * @param experiment with the plan's items, to which it may add kinds, and {@link Design#IMPORTED}
   * @param force whether to move a plan that the folder holds into a subfolder
   */
  public static WrittenRound importPlan(
      Path folder, Experiment experiment, ImportedPlan plan, boolean force) {
    checkArgument(experiment.design().equals(Design.IMPORTED), "the design must be IMPORTED");
    checkArgument(
        experiment
            .items()
            .withKinds(plan.items().kinds())
            .withApart(List.of())
            .equals(plan.items()),
        "the items must be the plan's");
    Optional<Layout> layout = Layouts.ofImport(plan, experiment);
    return create(
        folder,
        experiment.withProblem(plan.limiting(experiment.problem())),
        plan.round(),
        layout,
        plan.emptyPools(),
        force);
  }

  private static WrittenRound create(
      Path path,
      Experiment experiment,
      Round first,
      Optional<Layout> layout,
      List<String> emptyPools,
      boolean force) {
    Cancellation.check();
    return FolderLock.holding(
        path,
        () -> {
          if (!force) {
            ExperimentFolder.requireFree(path);
          }
          try (FolderChange change = FolderChange.begin(path)) {
            Optional<Path> replaced = ExperimentFolder.setAside(change, path);
            ExperimentFolder folder =
                ExperimentFolder.create(change, path, experiment, first, layout, emptyPools);
            change.commit();
            return new WrittenRound(first, folder.files(1), replaced, false);
          }
        });
  }

  /** Writes the round that follows from the last round's findings, if any pools would help. */
  public static NextRound next(Path folder) {
    return FolderLock.withExperiment(folder, FolderEncoder::next);
  }

  private static NextRound next(ExperimentFolder opened) {
    List<Round> earlier = opened.rounds();
    int last = earlier.size();
    Findings findings = opened.findings(last).orElseThrow(() -> opened.notDecoded(last));
    Optional<Round> next = Encoder.resuming(opened.experiment()).next(earlier, findings);
    return new NextRound(findings, next.map(round -> add(opened, round)));
  }

  private static WrittenRound add(ExperimentFolder folder, Round round) {
    Cancellation.check();
    boolean byCommand = folder.isTestedByCommand();
    folder.addRound(round, byCommand ? Optional.empty() : Layouts.of(folder.experiment(), round));
    return new WrittenRound(round, folder.files(round.number()), Optional.empty(), byCommand);
  }

  /** The last round as a worklist, a page or a table. Nothing is written until it is asked for. */
  public static RoundExport export(Path folder, ExportFormat format, Pipetting pipetting) {
    FolderLock.recover(folder);
    ExperimentFolder opened = ExperimentFolder.open(folder);
    return new RoundExport(opened, opened.lastRound(), format, pipetting);
  }

  /** The same for any round, counted from 1. */
  public static RoundExport export(
      Path folder, int round, ExportFormat format, Pipetting pipetting) {
    FolderLock.recover(folder);
    return new RoundExport(ExperimentFolder.open(folder), round, format, pipetting);
  }
}
