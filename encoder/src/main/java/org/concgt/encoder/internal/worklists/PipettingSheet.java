package org.concgt.encoder.internal.worklists;

import static org.concgt.internal.output.HtmlPage.escape;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.concgt.encoder.internal.worklists.PlateMap.Cell;
import org.concgt.encoder.internal.worklists.Transfers.Target;
import org.concgt.internal.output.HtmlPage;
import org.concgt.lab.Layout.Kind;
import org.concgt.lab.Layout.Spot;
import org.concgt.message.Setting;
import org.concgt.model.InputException;
import org.concgt.model.Location;
import org.concgt.model.Well;

/** One self-contained page to print: maps of all plates, and a box to tick for each transfer. */
record PipettingSheet(Appendable out, Transfers transfers, Volume volume) {
  private static final int MAX_TRANSFERS = 100_000;

  private static final String STYLE =
      """
      @page { margin: 14mm }
      body { font: 10pt/1.35 system-ui, sans-serif; color: #000; background: #fff;
        max-width: 190mm; margin: 1em auto; overflow-wrap: anywhere }
      h1 { font-size: 17pt } h2 { font-size: 13pt; margin: 1.2em 0 .4em }
      h3, h4 { font-size: 10pt; margin: 0 } h2, h3, h4 { break-after: avoid }
      h3 { border-top: 1px solid; margin-top: .7em; padding-top: .2em }
      h3 span, h4 { font-weight: normal } h3 span { float: right } h4 { font-style: italic }
      .map { width: 100%; table-layout: fixed; border-collapse: collapse; margin-bottom: .8em;
        font-size: 7pt; line-height: 1.1; text-align: center; break-inside: avoid }
      .map tr { break-inside: avoid }
      .map.long { break-inside: auto }
      .map .name { text-align: left; padding-top: .4em }
      .map col:first-child { width: 2.2em }
      .map td { border: 1px solid #888; height: 2.3em; padding: 1px }
      .used { background: #eee } .map .control { border: 2px solid #000; font-weight: bold }
      .ticks { display: grid; grid-template-columns: repeat(auto-fill, minmax(var(--tick), 1fr));
        gap: 1px 2mm; font-size: 9pt }
      label { break-inside: avoid; padding-left: 2em; text-indent: -2em }
      .controls label { display: block }
      label b { display: inline-block; min-width: 3em; text-indent: 0 }
      input { margin: 0 .4em 0 0; vertical-align: -2px }
      .pool { break-inside: avoid }
      @media print { body { margin: 0 1px } .plate { break-before: page } }
      """;

  private record Tick(Location location, String name) {}

  static void write(
      Appendable out, String name, long seed, int round, Transfers transfers, Volume volume)
      throws IOException {
    if (transfers.count() > MAX_TRANSFERS) {
      throw new InputException(
          "Round %d has %,d transfers, and a sheet holds at most %,d; choose an instrument's %s,"
              + " such as echo.",
          round, transfers.count(), MAX_TRANSFERS, Setting.FORMAT);
    }
    PipettingSheet sheet = new PipettingSheet(out, transfers, volume);
    sheet.head(name, seed, round);
    sheet.sourcePlates();
    for (String plate : transfers.layout().plates()) {
      sheet.plate(plate);
    }
    if (transfers.tipPerItem()) {
      sheet.items();
    }
    out.append("</body>\n</html>\n");
  }

  /** The seed tells the printouts of two plans apart. */
  private void head(String name, long seed, int round) throws IOException {
    String title = name + ": pipetting sheet, round " + round;
    out.append(HtmlPage.head(title, STYLE));
    out.append(
        """
        <body style="--tick: %sem">
        <h1>%s</h1>
        <p>Pools: %s. Transfers: %s. Tips: %s. Seed of the plan: %s.</p>
        <p>Move <b>%s</b> %s, and tick it off.</p>
        <p>Name: ________________________ Date: ______________</p>
        """
            .formatted(
                tickWidth(),
                escape(title),
                transfers.targets().size(),
                transfers.count(),
                transfers.tips(1),
                seed,
                printed(volume),
                transfers.tipPerItem()
                    ? "of each item into each well that is listed under it, with one fresh tip for"
                        + " the item, from above and without touching the well or its liquid"
                    : "from each well that is listed under a pool into the pool's well, with a"
                        + " fresh tip"));
  }

  /** Room for a box, a well and the longest name, so that a name stays beside its well. */
  private int tickWidth() {
    Stream<String> names =
        transfers.tipPerItem()
            ? transfers.targets().stream().map(Target::pool)
            : transfers.sources().items().names(transfers.used()).stream();
    int longest = names.mapToInt(String::length).max().orElse(0);
    return Math.min(6 + longest * 2 / 3, 26);
  }

  private void sourcePlates() throws IOException {
    SourceWells sources = transfers.sources();
    Map<String, Map<Well, Cell>> plates = new HashMap<>();
    for (int item : transfers.used().toArray()) {
      Location source = sources.locate(item);
      plates
          .computeIfAbsent(source.plate(), plate -> new HashMap<>())
          .put(source.well(), new Cell(sources.items().name(item), "used"));
    }
    for (String plate : transfers.sourcePlates()) {
      out.append("<h2>Items to take from " + escape(plate) + "</h2>\n");
      PlateMap.write(out, plate, sources.plate(), plates.getOrDefault(plate, Map.of()));
    }
  }

  private void plate(String plate) throws IOException {
    List<Spot> spots =
        transfers.layout().spots().stream()
            .filter(spot -> spot.location().plate().equals(plate))
            .toList();
    Map<Well, Cell> cells = new HashMap<>();
    spots.forEach(spot -> cells.put(spot.location().well(), cell(spot)));
    out.append("<section class=\"plate\">\n<h2>Pools to make on " + escape(plate) + "</h2>\n");
    PlateMap.write(out, plate, transfers.layout().plate(), cells);
    if (!transfers.tipPerItem()) {
      for (Target target : transfers.targets(plate)) {
        pool(target);
      }
    }
    controls(spots.stream().filter(spot -> spot.kind() != Kind.POOL).toList());
    out.append("</section>\n");
  }

  private static Cell cell(Spot spot) {
    return switch (spot.kind()) {
      case POOL -> new Cell(spot.pool(), "used");
      case POSITIVE_CONTROL -> new Cell("positive control", "control");
      case NEGATIVE_CONTROL -> new Cell("negative control", "control");
    };
  }

  private void pool(Target target) throws IOException {
    int size = target.items().size();
    out.append(
        "<div class=\"pool\">\n<h3>Into %s of %s: %s <span>%s × %s = %s</span></h3>\n"
            .formatted(
                target.location().well(),
                escape(target.location().plate()),
                escape(target.pool()),
                size,
                printed(volume),
                printed(volume.times(size))));
    SourceWells sources = transfers.sources();
    ticks(
        "from",
        Arrays.stream(sources.byPlate(target.items()))
            .mapToObj(item -> new Tick(sources.locate(item), sources.items().name(item)))
            .toList());
    out.append("</div>\n");
  }

  private void items() throws IOException {
    out.append("<section class=\"plate\">\n<h2>Transfers, item by item</h2>\n");
    for (Transfers.Delivery delivery : transfers.deliveries()) {
      out.append(
          "<div class=\"pool\">\n<h3>From %s of %s: %s <span>%s × %s</span></h3>\n"
              .formatted(
                  delivery.from().well(),
                  escape(delivery.from().plate()),
                  escape(transfers.sources().items().name(delivery.item())),
                  delivery.into().size(),
                  printed(volume)));
      ticks(
          "into",
          delivery.into().stream()
              .map(target -> new Tick(target.location(), target.pool()))
              .toList());
      out.append("</div>\n");
    }
    out.append("</section>\n");
  }

  /** The boxes, under the name of each plate. */
  private void ticks(String direction, List<Tick> ticks) throws IOException {
    String plate = null;
    for (Tick tick : ticks) {
      if (!tick.location().plate().equals(plate)) {
        out.append(plate == null ? "" : "</div>\n");
        plate = tick.location().plate();
        out.append("<h4>" + direction + " " + escape(plate) + "</h4>\n<div class=\"ticks\">\n");
      }
      tick(tick.location().well(), tick.name());
    }
    out.append(plate == null ? "" : "</div>\n");
  }

  private void controls(List<Spot> controls) throws IOException {
    if (controls.isEmpty()) {
      return;
    }
    out.append("<div class=\"pool controls\">\n<h3>Controls</h3>\n");
    for (Spot spot : controls) {
      tick(
          spot.location().well(),
          spot.kind() == Kind.POSITIVE_CONTROL
              ? "positive control: a mixture that is known to test positive"
              : "negative control: the diluent alone, without any item");
    }
    out.append("</div>\n");
  }

  private void tick(Well well, String text) throws IOException {
    out.append(
        "<label><input type=\"checkbox\"><b>" + well + "</b> " + escape(text) + "</label>\n");
  }

  /** Always in microlitres, as hand pipettes are marked. */
  private static String printed(Volume volume) {
    return volume.in(Volume.MICROLITRE) + " µL";
  }
}
