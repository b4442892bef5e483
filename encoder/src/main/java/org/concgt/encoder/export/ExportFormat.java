package org.concgt.encoder.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Joiner;
import java.nio.charset.Charset;
import java.util.Locale;
import org.concgt.internal.table.Texts;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/** What {@code export --format} writes. No worklist was tried on an instrument. */
public enum ExportFormat {
  /** An Echo pick list, in nanolitres. */
  ECHO("csv"),
  /** A Tecan worklist. */
  TECAN("gwl"),
  /** The table of the Opentrons OT-2 cherrypicking protocol. */
  OPENTRONS("csv"),
  /** A pick list in microlitres, for a Hamilton method to map. */
  HAMILTON("csv"),
  /** A page to print, for pipetting by hand. */
  SHEET("html"),
  /** A 0/1 table with a row for each item and a column for each pool. */
  MATRIX("csv"),
  /** The plate and well from which the worklists take each item. */
  SOURCES("csv"),
  /** Each plate of pools as a grid. */
  MAP("csv"),
  /** A round's pools.csv, however long. */
  POOLS("csv"),
  /** A round's layout.csv as planned. */
  LAYOUT("csv"),
  /** A results file to fill in. */
  TEMPLATE("csv"),
  /** A pick list in microlitres, for the step "Transfer From File" of a Biomek method. */
  BIOMEK("csv"),
  /** A whole protocol for an Opentrons OT-2 or Flex. */
  OPENTRONS_PY("py"),
  /** The findings, with a row for each item and each named combination, the best first. */
  HITS("csv"),
  /** A row for each well, with its items. */
  WELLS("csv");

  private final String extension;

  ExportFormat(String extension) {
    this.extension = extension;
  }

  /** The format with this name, such as {@code echo}. */
  public static ExportFormat named(String name) {
    for (ExportFormat format : values()) {
      if (format.toString().equalsIgnoreCase(name)) {
        return format;
      }
    }
    String all = Joiner.on(", ").join(values());
    throw new InputException(
        Setting.FORMAT, "There is no format %s; choose from %s.", Texts.quote(name), all);
  }

  /** The default name of the file, such as {@code tecan.gwl}. */
  public String fileName() {
    return this + "." + extension;
  }

  /** The encoding that the file must have. */
  public Charset charset() {
    return this == TECAN ? ISO_8859_1 : UTF_8;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
