package org.concgt.internal.workbook;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.model.Styles;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An XLSX workbook, read as a stream. POI finds the parts and knows the number formats. The parts
 * are read here, since its own handlers tell neither a hidden row nor a formula without a value,
 * and refuse the strict form of the format.
 */
final class ZippedWorkbook implements Workbook {
  private static final long BYTES_PER_TEXT = 48;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final OPCPackage parts;
  private final PackagePart main;

  /** The number format of each style, and the texts of the formats that are not built in. */
  private final List<Integer> styles = new ArrayList<>();

  private final Map<Integer, String> ownFormats = new HashMap<>();
  private final NumberFormats formats;
  private final List<String> strings = new ArrayList<>();
  private final Map<Tab, String> partIds = new LinkedHashMap<>();
  private boolean datesFrom1904;

  /** Whether its writer left the formulas to be calculated, and gave them a 0 meanwhile. */
  private boolean uncalculated;

  ZippedWorkbook(byte[] bytes, boolean asShown, LongConsumer memory) throws IOException {
    try {
      // ZipGuard has set the limits. Opened in any other way, POI would set lower ones.
      parts =
          OPCPackage.open(new ZipFileZipEntrySource(ZipFile.builder().setByteArray(bytes).get()));
      main =
          parts.getPart(
              Streams.stream(parts.getRelationships())
                  .filter(link -> link.getRelationshipType().endsWith("/officeDocument"))
                  .findFirst()
                  .orElseThrow());
      parse(main.getInputStream(), new Settings());
    } catch (OpenXML4JException e) {
      throw new IOException(e);
    }
    formats = new NumberFormats(asShown, datesFrom1904);
    for (PackagePart part : parts.getPartsByContentType(XSSFRelation.STYLES.getContentType())) {
      parse(part.getInputStream(), new Styles());
    }
    for (PackagePart part :
        parts.getPartsByContentType(XSSFRelation.SHARED_STRINGS.getContentType())) {
      parse(part.getInputStream(), new SharedStrings(memory));
    }
  }

  @Override
  public List<Tab> tabs() {
    return List.copyOf(partIds.keySet());
  }

  @Override
  public void read(Tab tab, CellSink cells) throws IOException {
    try {
      parse(
          main.getRelatedPart(main.getRelationship(partIds.get(tab))).getInputStream(),
          new Cells(cells));
    } catch (OpenXML4JException e) {
      throw new IOException(e);
    }
  }

  @Override
  public void close() {
    parts.revert();
  }

  static void parse(InputStream part, DefaultHandler handler) throws IOException {
    try (part) {
      XMLReader xml = XMLHelper.newXMLReader();
      // A part may declare no entities, but newer JDKs count every "&amp;" towards these limits.
      xml.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      for (String limit : List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
        try {
          xml.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        } catch (SAXNotRecognizedException e) {
          // Another parser has no such limit.
        }
      }
      xml.setContentHandler(handler);
      xml.setErrorHandler(handler);
      xml.parse(new InputSource(part));
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(e);
    }
  }

  private static boolean isSet(Attributes attributes, String name) {
    return "1".equals(attributes.getValue(name)) || "true".equals(attributes.getValue(name));
  }

  private final class Settings extends DefaultHandler {
    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) {
      datesFrom1904 |= name.equals("workbookPr") && isSet(attributes, "date1904");
      uncalculated |= name.equals("calcPr") && isSet(attributes, "fullCalcOnLoad");
      for (int i = 0; name.equals("sheet") && i < attributes.getLength(); i++) {
        if (attributes.getLocalName(i).equals("id") && !attributes.getValue(i).isEmpty()) {
          String state = attributes.getValue("state");
          partIds.put(
              new Tab(attributes.getValue("name"), state != null && !state.equals("visible")),
              attributes.getValue(i));
        }
      }
    }
  }

  private final class Styles extends DefaultHandler {
    private boolean ofCells;

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) {
      int format =
          Integer.parseInt(Objects.requireNonNullElse(attributes.getValue("numFmtId"), "0"));
      ofCells = name.equals("cellXfs") || (ofCells && !name.equals("cellStyleXfs"));
      if (name.equals("numFmt")) {
        ownFormats.putIfAbsent(format, attributes.getValue("formatCode"));
      } else if (name.equals("xf") && ofCells) {
        styles.add(format);
      }
    }
  }

  /** Gathers a value, or the runs of a text without their phonetic guides. */
  private abstract static class TextHandler extends DefaultHandler {
    private final StringBuilder text = new StringBuilder();
    private boolean inText;
    private boolean inGuide;

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) {
      inGuide |= name.equals("rPh");
      inText = !inGuide && (name.equals("t") || name.equals("v"));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      if (inText) {
        text.append(characters, start, length);
      }
    }

    @Override
    public void endElement(String uri, String name, String qualified) {
      inText = false;
      inGuide &= !name.equals("rPh");
    }

    String takeText() {
      String taken = text.toString();
      text.setLength(0);
      return taken.contains("_x")
          ? ESCAPE
              .matcher(taken)
              .replaceAll(
                  code ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(code.group(1), 16))))
          : taken;
    }
  }

  private final class SharedStrings extends TextHandler {
    private final LongConsumer memory;

    SharedStrings(LongConsumer memory) {
      this.memory = memory;
    }

    @Override
    public void endElement(String uri, String name, String qualified) {
      super.endElement(uri, name, qualified);
      if (name.equals("si")) {
        String text = takeText();
        memory.accept(BYTES_PER_TEXT + text.length());
        strings.add(text);
      }
    }
  }

  /** Rows and cells need not say where they are. */
  private final class Cells extends TextHandler {
    private final CellSink cells;

    private int row = -1;
    private int column;
    private boolean hidden;
    private String type = "n";
    private int style;
    private boolean hasFormula;
    private boolean hasValue;

    Cells(CellSink cells) {
      this.cells = cells;
    }

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) {
      super.startElement(uri, name, qualified, attributes);
      String place = attributes.getValue("r");
      if (name.equals("row")) {
        row = place == null ? row + 1 : Integer.parseInt(place) - 1;
        column = -1;
        hidden = isSet(attributes, "hidden");
      } else if (name.equals("c")) {
        column =
            place == null
                ? column + 1
                : CellReference.convertColStringToIndex(
                    CharMatcher.inRange('0', '9').trimTrailingFrom(place));
        type = Objects.requireNonNullElse(attributes.getValue("t"), "n");
        style = Integer.parseInt(Objects.requireNonNullElse(attributes.getValue("s"), "0"));
        hasFormula = false;
        hasValue = false;
      } else if (name.equals("mergeCell")) {
        CellRangeAddress range = CellRangeAddress.valueOf(attributes.getValue("ref"));
        cells.merged(range.getFirstRow(), range.getLastRow(), range.getFirstColumn());
      }
      hasFormula |= name.equals("f");
      hasValue |= name.equals("v") || name.equals("is");
    }

    @Override
    public void endElement(String uri, String name, String qualified) {
      super.endElement(uri, name, qualified);
      if (name.equals("c")) {
        String value = takeText();
        boolean emptyText = hasValue && (type.equals("str") || type.equals("inlineStr"));
        if (hasFormula
            && ((value.isEmpty() && !emptyText) || (uncalculated && value.equals("0")))) {
          throw cells.unsavedFormula(row, column);
        }
        cells.put(column, value.isBlank() ? "" : text(value));
      } else if (name.equals("row")) {
        cells.endRow(row, hidden);
      }
    }

    private String text(String value) {
      return switch (type) {
        case "s" -> strings.get(Integer.parseInt(value.strip()));
        case "b" ->
            switch (value.strip().toLowerCase(Locale.ROOT)) {
              case "0", "false" -> "FALSE";
              case "1", "true" -> "TRUE";
              default -> value;
            };
        case "n" -> number(value);
        default -> value;
      };
    }

    private String number(String value) {
      Double number = Doubles.tryParse(value);
      if (number == null || !Double.isFinite(number)) {
        return value;
      }
      int format = style >= 0 && style < styles.size() ? styles.get(style) : 0;
      // A long barcode has more digits than a double.
      return format == 0 && CharMatcher.inRange('0', '9').matchesAllOf(value)
          ? value
          : formats.text(
              number,
              format,
              ownFormats.getOrDefault(format, BuiltinFormats.getBuiltinFormat(format)));
    }
  }
}
