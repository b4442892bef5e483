package org.concgt.cli.internal.web.screens;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.view.PageWording;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.encoder.FolderEncoder;
import org.concgt.encoder.RoundExport;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.bench.Bench;
import org.concgt.encoder.internal.bench.BenchFile;
import org.concgt.internal.cancel.Cancellation;
import org.concgt.internal.json.Json;
import org.concgt.message.Setting;

/**
 * A round as a sheet, a worklist or a table, or its hits. The folder keeps the volumes and labware.
 */
public record Downloads(Workspace workspace, PageWording words) {
  /** A form with this field gives every setting, so that an empty one takes back what is kept. */
  private static final String COMPLETE = "every-setting";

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
            .with("link", fields.without("slot").link("download")));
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

  /** Keeps the form's volumes and labware. */
  public Reply keep(Fields fields) {
    export(Opened.of(workspace, fields), fields.with("format", ExportFormat.SOURCES))
        .keepSettings();
    return new Reply.Data(200, Map.of());
  }

  /** The form as the folder fills it, under any answers in the address. */
  static Fields form(Opened opened, Fields fields) {
    Fields form = fields.with(COMPLETE, 1);
    for (Map.Entry<Setting, String> kept :
        new Bench(opened.folder(), opened.round(), Pipetting.DEFAULT)
            .settings()
            .stated()
            .entrySet()) {
      form = form.has(kept.getKey().key()) ? form : form.with(kept.getKey().key(), kept.getValue());
    }
    Optional<ExportFormat> last =
        BenchFile.of(opened.folder())
            .format()
            .filter(format -> format != ExportFormat.SHEET && !fields.has("format"));
    return last.isPresent() ? form.with("format", last.get()) : form;
  }

  private static ExportFormat format(Fields fields) {
    return fields.has("format") ? ExportFormat.named(fields.text("format")) : ExportFormat.SHEET;
  }

  private static String fileName(Opened opened, ExportFormat format) {
    return opened.title() + "-round-" + opened.round() + "-" + format.fileName();
  }

  private static RoundExport export(Opened opened, Fields fields) {
    Pipetting pipetting = Pipetting.DEFAULT;
    for (Setting setting : Pipetting.SETTINGS) {
      pipetting =
          pipetting.with(
              setting,
              fields.has(setting.key()) || !fields.has(COMPLETE)
                  ? fields.given(setting.key())
                  : Pipetting.USUAL);
    }
    return FolderEncoder.export(opened.path(), opened.round(), format(fields), pipetting);
  }

  /** Writes to nowhere, and returns the notes. */
  @CanIgnoreReturnValue
  private static List<String> rehearse(RoundExport export, Runnable atEachWrite) {
    try {
      return export.preview(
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
