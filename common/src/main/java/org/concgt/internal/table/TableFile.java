package org.concgt.internal.table;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.workbook.Workbook;
import org.concgt.lab.TableOptions;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/** A file of delimited text, an XLSX or an XLS workbook, told apart by content. */
public final class TableFile {
  /** No file of any kind may be larger. */
  public static final int MAX_TEXT_MB = 128;

  private static final int MAX_WORKBOOK_MB = 32;

  private final Path file;
  private final TableOptions options;
  private final byte[] bytes;
  private final String text;
  private final List<Table> tables;
  private final Purpose purpose;
  private final Remarks notes = new Remarks();

  private TableFile(Path file, TableOptions options, Purpose purpose) {
    this.file = file;
    this.options = options;
    this.purpose = purpose;
    bytes = bytes(file);
    Optional<Workbook.Format> format = Workbook.Format.of(bytes);
    if (format.isPresent()) {
      checkSize(file, bytes.length, MAX_WORKBOOK_MB);
      text = "";
      tables = Workbooks.read(file, bytes, format.get(), purpose, options, notes);
    } else {
      RowCollector trial = new RowCollector(file, purpose, options);
      trial.checkRows(lineCount(bytes));
      // Decoding copies the text twice.
      trial.spend(3L * bytes.length);
      text = Markdown.plain(Encodings.decode(file, bytes, options.encoding()));
      tables = List.of(DelimitedText.parse(text, options.delimiter(), this::collector));
    }
    for (String said : options.meanings().keySet()) {
      if (!said.isEmpty()
          && tables.stream()
              .flatMap(table -> table.splitAtSpaces().rows().stream())
              .flatMap(row -> row.cells().stream())
              .noneMatch(cell -> Texts.areSameValue(said, cell))
          && !text.contains(said)) {
        notes.add(
            Text.of(
                "No cell holds %s, so %s changed nothing there.",
                Texts.quote(said), Setting.MEANS));
      }
    }
  }

  /** Reads a file of values. */
  public static TableFile read(Path file, TableOptions options) {
    return read(file, options, Purpose.VALUES);
  }

  /** Reads a file. It is opened only once, so it may be a pipe. */
  public static TableFile read(Path file, TableOptions options, Purpose purpose) {
    return new TableFile(file, options, purpose);
  }

  /** The lines that hold something, counted before they take any memory. */
  private static int lineCount(byte[] bytes) {
    int count = 0;
    boolean filled = false;
    for (byte each : bytes) {
      count += each == '\n' && filled ? 1 : 0;
      filled = each != '\n' && (filled || Character.isLetterOrDigit(each));
    }
    return count;
  }

  private RowCollector collector() {
    RowCollector rows = new RowCollector(file, purpose, options);
    rows.spend((long) bytes.length + text.length());
    return rows;
  }

  /** The stated sheet, or else all visible ones that hold something; at least one table. */
  public List<Table> tables() {
    return tables;
  }

  /** Refuses a file that holds nothing. */
  public void requireContent() {
    if (tables.stream().allMatch(table -> table.rows().isEmpty())) {
      throw new InputException(
          "%s is empty%s; check that it was saved, and that it is the right file.",
          file, options.sheet().map(name -> " in the sheet " + Texts.quote(name)).orElse(""));
    }
  }

  /** The only table, or else the only one that is wanted. */
  public Table only(Predicate<Table> wanted) {
    List<Table> fit = tables.size() == 1 ? tables : tables.stream().filter(wanted).toList();
    if (fit.size() != 1) {
      throw new InputException(
          "%s has the sheets %s; choose one with %s.",
          file, names(tables), Advice.WITH_PLACEHOLDER.with(Setting.SHEET, "NAME"));
    }
    return fit.get(0);
  }

  /** A text file with each whole line as one cell, quotes and all. */
  public Table lines() {
    boolean split = tables.get(0).delimiter() != '\n' || text.indexOf('"') >= 0;
    return split ? DelimitedText.lines(text, collector()) : tables.get(0);
  }

  /** A text file with its cells told by spaces, unless the user said what separates them. */
  public Optional<Table> aligned() {
    return text.contains(" ") && options.delimiter().isEmpty()
        ? Optional.of(DelimitedText.parse(text, Optional.of(' '), this::collector))
        : Optional.empty();
  }

  public Path path() {
    return file;
  }

  /** The file's name, without its folder. */
  public String name() {
    return String.valueOf(file.getFileName());
  }

  /** The number of bytes. */
  public int length() {
    return bytes.length;
  }

  public ByteSource content() {
    return ByteSource.wrap(bytes);
  }

  /** The SHA-256 of the bytes. */
  public HashCode checksum() {
    return Hashing.sha256().hashBytes(bytes);
  }

  public TableOptions options() {
    return options;
  }

  @Override
  public String toString() {
    return file.toString();
  }

  private static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException("%s is a folder; name a file.", file);
    }
    try (InputStream in = Files.newInputStream(file)) {
      checkSize(file, Files.size(file), MAX_TEXT_MB);
      byte[] bytes = in.readNBytes((MAX_TEXT_MB << 20) + 1);
      checkSize(file, bytes.length, MAX_TEXT_MB);
      return bytes;
    } catch (NoSuchFileException e) {
      throw new InputException("%s does not exist; check the name and the folder.", file);
    } catch (IOException e) {
      throw new InputException(
          "Cannot read %s (%s); check that it is a file you may open.",
          file, e instanceof AccessDeniedException ? "permission denied" : e.getMessage());
    }
  }

  private static void checkSize(Path file, long bytes, int megabytes) {
    if (bytes > (long) megabytes << 20) {
      throw new InputException(
          "%s is too large: the limits are %d MB for text and %d MB for a workbook; save only"
              + " the table that is needed.",
          file, MAX_TEXT_MB, MAX_WORKBOOK_MB);
    }
  }

  private static String names(List<Table> tables) {
    return Texts.list(tables.stream().map(Table::sheet).toList());
  }

  /** Sentences on what was passed over. */
  public List<String> notes() {
    return Remarks.copyOf(notes);
  }
}
