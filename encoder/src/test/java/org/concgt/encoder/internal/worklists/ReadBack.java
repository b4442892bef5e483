package org.concgt.encoder.internal.worklists;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads exports as an instrument or a person would, with none of the writers' code. */
final class ReadBack {
  /** A transfer. A place is a plate, a slash and a well; the volume is as the file has it. */
  record Move(String from, String to, String volume) {}

  private static final Pattern CELL =
      Pattern.compile("\\G(?:\"((?:[^\"]|\"\")*)\"|([^,\"\n]*))([,\n])");

  private ReadBack() {}

  static List<List<String>> csv(String text) {
    List<List<String>> rows = new ArrayList<>();
    List<String> row = new ArrayList<>();
    int end = 0;
    for (Matcher cell = CELL.matcher(text); cell.find(); end = cell.end()) {
      String value = cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\"");
      assertThat(value).as("what a spreadsheet would run").doesNotMatch("(?s)\\s*[=+@-].*");
      row.add(value.startsWith("'") ? value.substring(1) : value);
      if (cell.group(3).equals("\n")) {
        rows.add(row);
        row = new ArrayList<>();
      }
    }
    assertThat(end).isEqualTo(text.length());
    return rows;
  }

  /** The rows under this header. */
  static List<List<String>> csv(String text, String header) {
    assertThat(text).startsWith(header + "\n");
    List<List<String>> rows = csv(text);
    assertThat(rows).allMatch(row -> row.size() == rows.get(0).size());
    return rows.subList(1, rows.size());
  }

  static List<Move> pickList(String text) {
    return csv(
            text,
            "Source Plate Name,Source Well,Destination Plate Name,Destination Well,Transfer Volume")
        .stream()
        .map(row -> new Move(place(row, 0), place(row, 2), row.get(4)))
        .toList();
  }

  static List<Move> biomek(String text) {
    assertThat(text.replace("\r\n", "")).matches("[\\w ,.-]*");
    return pickList(text.replace("\r\n", "\n"));
  }

  static String place(List<String> row, int plateColumn) {
    return row.get(plateColumn) + "/" + row.get(plateColumn + 1);
  }

  static List<Move> tecan(String text, int sourceRows, int targetRows) {
    assertThat(text).endsWith("\r\n");
    String[] lines = text.split("\r\n", -1);
    List<Move> moves = new ArrayList<>();
    String inTip = null;
    for (int i = 0; i < lines.length - 1; i++) {
      if (lines[i].equals("W;")) {
        inTip = null;
        continue;
      }
      String[] from = lines[i].split(";", -1);
      String[] to = lines[++i].split(";", -1);
      assertThat(List.of(from[0], from.length, to[0], to.length, to[6]))
          .isEqualTo(List.of("A", 11, "D", 11, from[6]));
      assertThat(inTip).as("what the tip held before").isIn(null, position(from, sourceRows));
      inTip = position(from, sourceRows);
      moves.add(new Move(inTip, position(to, targetRows), from[6]));
    }
    assertThat(inTip).isNull();
    return moves;
  }

  private static String position(String[] fields, int rows) {
    int index = Integer.parseInt(fields[4]) - 1;
    int row = index % rows;
    return fields[1] + "/" + (row < 26 ? "" : "A") + (char) ('A' + row % 26) + (index / rows + 1);
  }

  /** The file names slots, and the notes say which plate goes in each. */
  static List<Move> opentrons(String text, List<String> notes) {
    assertThat(text).doesNotContain("\"");
    List<String> deck = new ArrayList<>();
    Matcher slot =
        Pattern.compile("(?:Put|,) \"(.*?)\" in slot (\\d+)").matcher(String.join("\n", notes));
    while (slot.find()) {
      deck.add(slot.group(1));
      assertThat(deck).hasSize(Integer.parseInt(slot.group(2)));
    }
    return csv(
            text,
            "Source Labware,Source Slot,Source Well,Source Aspiration Height Above Bottom (in mm),"
                + "Dest Labware,Dest Slot,Dest Well,Volume (in ul)")
        .stream()
        .map(
            row ->
                new Move(
                    deck.get(Integer.parseInt(row.get(1)) - 1) + "/" + row.get(2),
                    deck.get(Integer.parseInt(row.get(5)) - 1) + "/" + row.get(6),
                    row.get(7)))
        .toList();
  }

  static List<Move> sheet(String html) {
    Pattern heading =
        Pattern.compile("<h3>(?:Into|From) (\\w+) of ([^<]*?): [^<]*<span>\\d+ × (\\S+) µL.*");
    Pattern source = Pattern.compile("<h4>(?:from|into) ([^<]*)</h4>");
    boolean byItem = html.contains("<h3>From ");
    Pattern tick = Pattern.compile("<label><input type=\"checkbox\"><b>(\\w+)</b> [^<]*</label>");
    List<Move> moves = new ArrayList<>();
    String headed = "";
    String plate = "";
    String volume = "";
    for (String line : html.lines().toList()) {
      Matcher into = heading.matcher(line);
      Matcher from = source.matcher(line);
      Matcher box = tick.matcher(line);
      if (line.startsWith("<h3>Controls")) {
        headed = "";
      } else if (into.matches()) {
        headed = unescape(into.group(2)) + "/" + into.group(1);
        volume = into.group(3);
      } else if (from.matches()) {
        plate = unescape(from.group(1));
      } else if (box.matches() && !headed.isEmpty()) {
        String ticked = plate + "/" + box.group(1);
        moves.add(byItem ? new Move(headed, ticked, volume) : new Move(ticked, headed, volume));
      }
    }
    return moves;
  }

  static String unescape(String html) {
    return html.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&#39;", "'")
        .replace("&amp;", "&");
  }
}
