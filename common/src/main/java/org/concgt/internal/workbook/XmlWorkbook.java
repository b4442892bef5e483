package org.concgt.internal.workbook;

import com.google.common.primitives.Doubles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** A workbook in the XML format of Excel 2003, which instruments write under the name XLS. */
final class XmlWorkbook implements Workbook {
  private static final String SPREADSHEET = "urn:schemas-microsoft-com:office:spreadsheet";

  private final byte[] bytes;
  private final NumberFormats formats;
  private final List<Tab> tabs = new ArrayList<>();
  private final Map<String, String> styles = new HashMap<>();

  XmlWorkbook(byte[] bytes, boolean asShown) throws IOException {
    this.bytes = bytes;
    formats = new NumberFormats(asShown, false);
    ZippedWorkbook.parse(new ByteArrayInputStream(bytes), new Settings());
  }

  @Override
  public List<Tab> tabs() {
    return tabs;
  }

  @Override
  public void read(Tab tab, CellSink cells) throws IOException {
    ZippedWorkbook.parse(new ByteArrayInputStream(bytes), new Cells(tab.name(), cells));
  }

  @Override
  public void close() {}

  private static String text(Attributes attributes, String name) {
    return Objects.requireNonNullElse(
        attributes.getValue(SPREADSHEET, name),
        Objects.requireNonNullElse(attributes.getValue(name), ""));
  }

  private static int number(Attributes attributes, String name, int otherwise) {
    return text(attributes, name).isEmpty() ? otherwise : Integer.parseInt(text(attributes, name));
  }

  private abstract static class TextHandler extends DefaultHandler {
    final StringBuilder text = new StringBuilder();

    @Override
    public void characters(char[] characters, int start, int length) {
      text.append(characters, start, length);
    }
  }

  private final class Settings extends TextHandler {
    private String style = "";

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) {
      text.setLength(0);
      switch (name) {
        case "Worksheet" -> tabs.add(new Tab(text(attributes, "Name"), false));
        case "Style" -> style = text(attributes, "ID");
        // A format that has a name, such as Fixed, only rounds.
        case "NumberFormat" ->
            styles.put(
                style,
                text(attributes, "Format")
                    .replace("Percent", "0.00%")
                    .replaceAll("^[A-Z][a-z][A-Za-z /]*$|^$", "General"));
        default -> {}
      }
    }

    @Override
    public void endElement(String uri, String name, String qualified) {
      if (name.equals("Visible") && text.indexOf("Hidden") >= 0) {
        tabs.add(new Tab(tabs.remove(tabs.size() - 1).name(), true));
      }
    }
  }

  /** Rows and cells say where they are only after a gap. */
  private final class Cells extends TextHandler {
    private final String sheet;
    private final CellSink cells;
    private final List<Runnable> merges = new ArrayList<>();
    private boolean wanted;
    private int nextRow;
    private int nextColumn;
    private int row;
    private int column;
    private boolean hidden;
    private boolean lacksValue;
    private boolean inComment;
    private String type = "";
    private String style = "";

    Cells(String sheet, CellSink cells) {
      this.sheet = sheet;
      this.cells = cells;
    }

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) {
      wanted = name.equals("Worksheet") ? text(attributes, "Name").equals(sheet) : wanted;
      switch (wanted && uri.equals(SPREADSHEET) ? name : "") {
        case "Row" -> {
          row = number(attributes, "Index", nextRow + 1) - 1;
          nextRow = row + 1 + number(attributes, "Span", 0);
          nextColumn = 0;
          hidden = text(attributes, "Hidden").equals("1");
        }
        case "Cell" -> {
          int left = number(attributes, "Index", nextColumn + 1) - 1;
          int top = row;
          int bottom = row + number(attributes, "MergeDown", 0);
          if (bottom > top) {
            merges.add(() -> cells.merged(top, bottom, left));
          }
          column = left;
          nextColumn = left + 1 + number(attributes, "MergeAcross", 0);
          style = text(attributes, "StyleID");
          lacksValue = !text(attributes, "Formula").isEmpty();
          inComment = false;
        }
        case "Comment" -> inComment = true;
        case "Data" -> {
          type = text(attributes, "Type");
          text.setLength(0);
        }
        default -> {}
      }
    }

    @Override
    public void endElement(String uri, String name, String qualified) {
      switch (wanted && uri.equals(SPREADSHEET) ? name : "") {
        case "Data" -> {
          if (!inComment) {
            lacksValue &= text.isEmpty() && !type.equals("String");
            cells.put(column, value(text.toString().strip()));
          }
        }
        case "Comment" -> inComment = false;
        case "Cell" -> {
          if (lacksValue) {
            throw cells.unsavedFormula(row, column);
          }
        }
        case "Row" -> cells.endRow(row, hidden);
        case "Worksheet" -> merges.forEach(Runnable::run);
        default -> {}
      }
    }

    private String value(String data) {
      Double number = type.equals("Number") ? Doubles.tryParse(data) : null;
      if (number != null && Double.isFinite(number)) {
        return formats.text(number, -1, styles.get(style));
      }
      return type.equals("Boolean") && data.matches("[01]")
          ? data.equals("1") ? "TRUE" : "FALSE"
          : data;
    }
  }
}
