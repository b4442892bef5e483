package org.concgt.decoder;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.concgt.decoder.internal.intake.calls.StandingOut;
import org.concgt.decoder.internal.intake.results.LabResults;
import org.concgt.decoder.internal.intake.results.RoundReader;
import org.concgt.internal.cancel.Parallel;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.lab.Readings;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Round;

/**
 * Decodes every read-out of a file. The threads share the read-outs, since one search is seldom
 * long.
 */
final class EachReadout {
  private final DecodeOptions options;
  private final ExperimentFolder folder;
  private final Experiment experiment;
  private final Round round;
  private final RoundReader reader;
  private final Set<Message> notesOnCalls = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean wentByLayout = new AtomicBoolean();

  EachReadout(ExperimentFolder folder, DecodeOptions options) {
    if (options.files().isEmpty()) {
      throw new InputException(
          "%s decodes the read-outs of a file; name it%s",
          Setting.EACH,
          Advice.DECODE_FILE.with(
              new Text.TypedPath(folder.path()), Text.of("FILE %s", Setting.EACH)));
    }
    if (options.round().orElse(1) != 1) {
      throw new InputException(
          Setting.ROUND,
          "%s takes the pools of round one, since later rounds were planned for one read-out; %s.",
          Setting.EACH,
          Advice.LEAVE_OUT.with(Setting.ROUND));
    }
    this.options = options;
    this.folder = folder;
    experiment = folder.experiment().withProblem(options.problemOf(folder));
    round = folder.rounds().get(0);
    reader = RoundReader.of(folder, round, experiment.problem().screening().signal());
  }

  ReadoutDecodings decode() {
    RoundReader.Selections readouts =
        reader.each(options.files(), options.tableOptions(), options.threshold());
    List<ReadoutDecoding> all = inParallel(readouts.all());
    if (all.stream().allMatch(each -> each.fault().isPresent())) {
      throw all.get(0).fault().orElseThrow();
    }
    Remarks notes = new Remarks(readouts.notes());
    notesOnCalls.stream().sorted(Comparator.comparing(Message::toString)).forEach(notes::add);
    if (wentByLayout.get() && experiment.design().isMadeElsewhere()) {
      notes.add(
          Text.of(
              "The plan was made elsewhere. Check that its pools stood in the wells that %s gives"
                  + " them.",
              folder.layoutFile(1)));
    }
    return new ReadoutDecodings(folder.experiment(), all, notes);
  }

  private List<ReadoutDecoding> inParallel(List<RoundReader.Selection> readouts) {
    Effort whole = options.effort();
    int threads = Math.min(whole.threads(), readouts.size());
    Effort effort =
        new Effort(whole.timeLimit(), whole.maxSteps(), whole.threads() / threads, share -> {});
    ReadoutDecoding[] all = new ReadoutDecoding[readouts.size()];
    AtomicInteger done = new AtomicInteger();
    Parallel.forEach(
        all.length,
        threads,
        i -> {
          all[i] = decode(readouts.get(i), effort);
          whole.progress().accept((double) done.incrementAndGet() / all.length);
        });
    return List.of(all);
  }

  private ReadoutDecoding decode(RoundReader.Selection readout, Effort effort) {
    LabResults read;
    try {
      read = reader.read(readout, options.threshold());
    } catch (InputException e) {
      return new ReadoutDecoding(
          readout.name(), readout.flags(), Optional.empty(), Optional.empty(), Optional.of(e));
    }
    notesOnCalls.addAll(Remarks.copyOf(read.notes()).messages());
    if (read.byWell()) {
      wentByLayout.set(true);
    }
    Findings findings =
        Decoder.decode(
            experiment,
            List.of(reader.tested(read)),
            StandingOut.among(List.of(read.readings())),
            effort);
    return new ReadoutDecoding(
        readout.name(),
        readout.flags(),
        Optional.of(shortened(findings)),
        read.readings().map(EachReadout::warnings),
        Optional.empty());
  }

  private static Readings warnings(Readings all) {
    return new Readings(
        all.source(),
        all.threshold(),
        all.readings().stream().filter(each -> each.near() || each.isFailedControl()).toList(),
        all.notes());
  }

  private static Findings shortened(Findings all) {
    return all.explanations().size() <= ReadoutDecoding.MOST_EXPLANATIONS
        ? all
        : new Findings(
            all.status(),
            all.reasonMessage(),
            all.explanations().subList(0, ReadoutDecoding.MOST_EXPLANATIONS),
            false,
            all.certain(),
            all.chances(),
            all.suspectPools(),
            all.lostPools(),
            all.tests(),
            all.rounds(),
            all.noise(),
            all.lead(),
            all.bounds(),
            all.notChecked(),
            all.screening(),
            all.effects());
  }
}
