package org.concgt.encoder;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.bench.Bench;
import org.concgt.encoder.internal.plates.Layouts;
import org.concgt.encoder.internal.worklists.RoundWriter;
import org.concgt.encoder.internal.worklists.hits.HitsTable;
import org.concgt.internal.folder.ExperimentFolder;
import org.concgt.internal.folder.FolderLock;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.output.AtomicFile;
import org.concgt.internal.output.CsvWriter;
import org.concgt.internal.output.FolderChange;
import org.concgt.internal.output.UserFile;
import org.concgt.lab.Layout;
import org.concgt.message.Setting;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Pool;
import org.concgt.model.Round;

/**
 * One round in one format, ready to be written. Writing returns sentences for the user: the
 * volumes, what was assumed, and what is left to do. It throws {@link InputException} before the
 * first byte if the volumes do not fit, or if the format cannot express the round.
 */
public final class RoundExport {
  private final ExperimentFolder folder;
  private final Round round;
  private final ExportFormat format;
  private final Bench bench;
  private final Optional<Layout> layout;

  /** Present for the table of hits. */
  private final Optional<Findings> findings;

  RoundExport(ExperimentFolder folder, int number, ExportFormat format, Pipetting pipetting) {
    if (number < 1 || number > folder.lastRound()) {
      throw new InputException(
          Setting.ROUND,
          "%s has no round %d; its last is round %d.",
          folder.path(),
          number,
          folder.lastRound());
    }
    this.folder = folder;
    this.format = format;

    findings =
        format == ExportFormat.HITS ? Optional.of(findings(folder, number)) : Optional.empty();
    // An edited pools.csv stops every export but the one that restores it.
    round =
        format == ExportFormat.POOLS
            ? folder.plannedRound(number)
            : folder.rounds().get(findings.map(Findings::rounds).orElse(number) - 1);
    layout = layout(format, folder, round);
    bench = new Bench(folder, round.number(), pipetting);
  }

  private static Findings findings(ExperimentFolder folder, int number) {
    int tested = Math.min(number, folder.lastTestedRound());
    return folder.findings(tested).orElseThrow(() -> folder.notDecoded(tested));
  }

  private static Optional<Layout> layout(
      ExportFormat format, ExperimentFolder folder, Round round) {
    if (!RoundWriter.needsLayout(format)) {
      return Optional.empty();
    }
    Optional<Layout> planned = Layouts.of(folder.experiment(), round);
    if (format == ExportFormat.LAYOUT) {
      try {
        return folder.layout(round.number()).or(() -> planned);
      } catch (InputException spoilt) {
        return planned;
      }
    }
    Optional<Layout> kept = folder.layout(round.number());
    if (kept.isEmpty() && planned.isPresent()) {
      Path lost = folder.layoutFile(round.number());
      throw new InputException(
          "%s is missing; if the wells are as planned, %s.",
          lost, folder.howToExportAgain("layout", round.number(), lost));
    }
    return kept;
  }

  /** The round's number. For the hits, it is the round whose findings they are. */
  public int round() {
    return round.number();
  }

  /** The file in the round's folder that is named after the format. */
  public Path defaultFile() {
    return folder.file(round.number(), format.fileName());
  }

  /**
   * Streams the text, however long. It must be stored in {@link ExportFormat#charset}. The folder
   * keeps the volumes and labware.
   */
  public List<String> writeTo(Appendable out) throws IOException {
    return kept(write(out));
  }

  /** Streams the same text, and keeps nothing in the folder. */
  public List<String> preview(Appendable out) throws IOException {
    return write(out).notes();
  }

  /** Keeps the volumes and labware in the folder, and writes nothing else. */
  public void keepSettings() {
    bench.keep(format, Optional.empty());
  }

  private RoundWriter.Written write(Appendable out) throws IOException {
    if (findings.isPresent()) {
      List<Round> rounds =
          IntStream.rangeClosed(1, round()).mapToObj(folder::plannedRound).toList();
      return new RoundWriter.Written(
          HitsTable.write(out, folder.experiment().items(), rounds, findings.get()),
          Optional.empty());
    }
    return RoundWriter.write(
        format, out, folder.experiment(), round, layout, bench.termsFor(format));
  }

  private List<String> kept(RoundWriter.Written written) {
    bench.keep(format, written.volume());
    return written.notes();
  }

  /**
   * The same as {@link #save} stores it. A table for people starts with a byte order mark if its
   * names need one in Excel.
   */
  public List<String> writeFileTo(Appendable out) throws IOException {
    return writeTo(out.append(mark()));
  }

  private String mark() {
    if (EnumSet.of(
            ExportFormat.HITS,
            ExportFormat.MAP,
            ExportFormat.MATRIX,
            ExportFormat.SOURCES,
            ExportFormat.TEMPLATE,
            ExportFormat.WELLS)
        .contains(format)) {
      Items items = folder.experiment().items();
      Stream<String> ofItems =
          Streams.concat(
              IntStream.range(0, items.isNumbered() ? 0 : items.count()).mapToObj(items::name),
              items.kinds().stream(),
              items.sources().stream().map(Location::plate));
      boolean listsItems = format != ExportFormat.MAP && format != ExportFormat.TEMPLATE;
      return CsvWriter.markFor(
          Stream.concat(
              round.pools().stream().map(Pool::name), listsItems ? ofItems : Stream.empty()));
    }
    return "";
  }

  /**
   * Writes a file, whole or not at all.
   *
   * @param force whether to replace a file that has other content. Without it, other hits in the
   *     {@link #defaultFile} are set aside, since they change with the findings.
   */
  public List<String> save(Path file, boolean force) {
    if (List.of("experiment.json", "plan.json", FolderLock.FILE)
        .contains(String.valueOf(file.getFileName()))) {
      throw new InputException(
          "%s is the name of a plan's own file, which nothing restores; choose another %s.",
          file, Setting.OUTPUT);
    }
    UserFile.requireRoom(file, RoundWriter.leastBytes(format, folder.experiment(), round));
    AtomicReference<RoundWriter.Written> written = new AtomicReference<>();
    // Writing over layout.csv is the way back to the planned wells.
    AtomicFile.Text text =
        format == ExportFormat.LAYOUT
                && file.toAbsolutePath()
                    .normalize()
                    .equals(folder.layoutFile(round()).toAbsolutePath().normalize())
            ? out ->
                written.set(
                    RoundWriter.write(
                        format,
                        out,
                        folder.experiment(),
                        round,
                        Layouts.of(folder.experiment(), round),
                        bench.termsFor(format)))
            : out -> written.set(write(out.append(mark())));
    if (!file.toAbsolutePath().normalize().startsWith(folder.path().toAbsolutePath().normalize())) {
      UserFile.save(file, Setting.OUTPUT, format.charset(), text, force);
      return kept(requireNonNull(written.get()));
    }
    return FolderLock.holding(
        folder.path(),
        () -> {
          if (!ExperimentFolder.open(folder.path()).checksum().equals(folder.checksum())) {
            throw new InputException(
                "%s was planned anew meanwhile; export it again.", folder.path());
          }
          Optional<Path> aside = force ? Optional.empty() : replaceOtherHits(file, text);
          if (aside.isPresent()) {
            Remarks all = new Remarks(kept(requireNonNull(written.get())));
            all.add(Text.of("The earlier table is kept in %s.", aside.get()));
            return all;
          }
          UserFile.save(file, Setting.OUTPUT, format.charset(), text, force);
          return kept(requireNonNull(written.get()));
        });
  }

  /** Returns where the earlier table went, if there was one. The user may have written in it. */
  private Optional<Path> replaceOtherHits(Path file, AtomicFile.Text text) {
    if (findings.isEmpty() || !file.equals(defaultFile()) || !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      UserFile.requireReplaceable(file, Setting.OUTPUT, format.charset(), text, false);
      return Optional.empty();
    } catch (InputException otherContent) {
      try (FolderChange change = folder.beginChange()) {
        Optional<Path> aside = change.setAside(folder.file(round(), ""), List.of(file));
        change.write(file, text);
        change.commit();
        return aside;
      }
    }
  }
}
