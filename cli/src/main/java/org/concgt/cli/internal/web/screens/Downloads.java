package org.concgt.cli.internal.web.screens;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.view.PageWording;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.encoder.FolderEncoder;
import org.concgt.encoder.RoundExport;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.internal.cancel.Cancellation;
import org.concgt.internal.json.Json;

/** A round as a sheet, a worklist or a table, or its hits. Nothing is written into the folder. */
public record Downloads(Workspace workspace, PageWording words) {
  private static final String[] FIELDS = {
    "experiment",
    "round",
    "checksum",
    "format",
    "volume",
    "increment",
    "well-capacity",
    "source-volume",
    "source-plate",
    "source-labware",
    "dest-labware",
    "tips",
    "robot",
    "pipette"
  };

  /** Every format of a plan, by the name that the template has its words under. */
  static List<String> formats() {
    return Arrays.stream(ExportFormat.values())
        .filter(format -> format != ExportFormat.HITS)
        .map(ExportFormat::toString)
        .toList();
  }

  /** Tries the chosen format, and offers it with what it assumes. */
  public Reply offer(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    ExportFormat format = format(fields);
    return new Reply.Html(
        "download",
        Json.object("notes", words.of(rehearse(export(opened, fields), Cancellation::check)))
            .with("format", format.toString())
            .with("file", fileName(opened, format))
            .with("link", fields.only(FIELDS).link("download")));
  }

  public Reply download(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    ExportFormat format = format(fields);
    RoundExport export = export(opened, fields);
    try {
      // A refusal comes before the first byte, and must not come in the middle of a reply.
      rehearse(export, new Cancellation(() -> true)::throwIfRequested);
    } catch (CancellationException fine) {
      // It began to write.
    }
    boolean page = format == ExportFormat.SHEET;
    return new Reply.Document(
        fileName(opened, format),
        (page ? "text/html" : "text/plain") + "; charset=" + format.charset(),
        !page || !fields.has("show"),
        out -> {
          Writer text = new OutputStreamWriter(out, format.charset());
          export.writeFileTo(text);
          text.flush();
        });
  }

  private static ExportFormat format(Fields fields) {
    return fields.has("format") ? ExportFormat.named(fields.text("format")) : ExportFormat.SHEET;
  }

  private static String fileName(Opened opened, ExportFormat format) {
    return opened.title() + "-round-" + opened.round() + "-" + format.fileName();
  }

  private static RoundExport export(Opened opened, Fields fields) {
    return FolderEncoder.export(
        opened.path(),
        opened.round(),
        format(fields),
        Pipetting.DEFAULT
            .withVolume(fields.given("volume"))
            .withIncrement(fields.given("increment"))
            .withWellCapacity(fields.given("well-capacity"))
            .withSourceVolume(fields.given("source-volume"))
            .withSourcePlate(fields.integer("source-plate"))
            .withSourceLabware(fields.given("source-labware"))
            .withDestLabware(fields.given("dest-labware"))
            .withTips(fields.given("tips"))
            .withRobot(fields.given("robot"))
            .withPipette(fields.given("pipette")));
  }

  /** Writes to nowhere, and returns the notes. */
  @CanIgnoreReturnValue
  private static List<String> rehearse(RoundExport export, Runnable atEachWrite) {
    try {
      return export.writeTo(
          new Writer() {
            @Override
            public void write(char[] text, int from, int count) {
              atEachWrite.run();
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
