package org.concgt.cli.internal.web.screens;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.view.PageWording;
import org.concgt.cli.internal.web.view.Plates;
import org.concgt.cli.internal.web.workspace.Drafts;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.encoder.export.ExportFormat;
import org.concgt.encoder.export.Pipetting;
import org.concgt.encoder.internal.bench.Bench;
import org.concgt.encoder.internal.worklists.RoundWriter;
import org.concgt.internal.json.Json;
import org.concgt.internal.json.JsonObject;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Layout;
import org.concgt.model.InputException;
import org.concgt.model.Items;
import org.concgt.model.Location;
import org.concgt.model.Round;

/** The way through a round by hand, one item at a time. */
public record HandScreen(Workspace workspace, PageWording words) {
  /**
   * Its items are in the order in which they are pipetted, without those that go nowhere in this
   * round.
   */
  private record Way(
      Opened opened,
      Round round,
      Layout layout,
      Bench bench,
      RoundWriter.ByHand hand,
      List<Integer> items,
      Drafts drafts) {}

  public Reply show(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    return opened.screen(
        "hand",
        Json.object("plates", Plates.of(layout(opened), opened.planned(), spot -> Map.of())));
  }

  private Way way(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    Round round = opened.planned();
    Layout layout = layout(opened);
    Bench bench = new Bench(opened.folder(), opened.round(), Pipetting.DEFAULT);
    RoundWriter.ByHand hand =
        RoundWriter.byHand(
            opened.folder().experiment(), round, layout, bench.termsFor(ExportFormat.SHEET));
    Drafts drafts = new Drafts(opened.folder(), opened.round());
    return new Way(
        opened,
        round,
        layout,
        bench,
        hand,
        drafts.followsTheList() ? hand.order().stream().sorted().toList() : hand.order(),
        drafts);
  }

  /** Keeps a new place, and gives its item. */
  public Reply move(Fields fields) {
    Way way = way(fields);
    int done =
        fields.has("to")
            ? placeOf(fields.text("to").strip(), way)
            : Ints.constrainToRange(fields.integer("done", 0), 0, way.items.size());
    if (way.drafts.place() == 0 && done > 0) {
      // The next round must know what this one has drawn.
      way.bench.keep(ExportFormat.SHEET, volume(way, refusal -> {}));
    }
    way.drafts.keepPlace(done);
    return place(way);
  }

  private static int placeOf(String text, Way way) {
    Items items = way.opened.items();
    OptionalInt named = items.indexOf(text);
    int place =
        named.isPresent()
            ? way.items.indexOf(named.getAsInt())
            : IntStream.range(0, way.items.size())
                .filter(each -> items.name(way.items.get(each)).equalsIgnoreCase(text))
                .findFirst()
                .orElse(Objects.requireNonNullElse(Ints.tryParse(text), 0) - 1);
    if (place < 0 || place >= way.items.size()) {
      throw Fields.error(
          "to",
          named.isPresent()
              ? "That item is in no pool of this round."
              : "There is no such item here; give a name, or a number from 1 to "
                  + Prose.number(way.items.size())
                  + ".");
    }
    return place;
  }

  /** The item to pipette now, and its wells. */
  public Reply place(Fields fields) {
    return place(way(fields));
  }

  private Reply place(Way way) {
    int done = Math.min(way.items.size(), way.drafts.place());
    JsonObject model =
        Json.object("done", done)
            .with("count", way.items.size())
            .with("results", way.opened.link("results"))
            .with("settings", way.opened.link("pipette") + "#downloads")
            .with("controls", PipetteScreen.hasControls(way.layout));
    if (done < way.items.size()) {
      int item = way.items.get(done);
      Location source = way.hand.source().apply(item);
      Map<String, Integer> indices = Plates.indices(way.round);
      Map<String, List<JsonObject>> plates = new LinkedHashMap<>();
      for (Layout.Spot spot : way.layout.spots()) {
        Integer pool = indices.get(spot.pool());
        if (pool != null && way.round.pools().get(pool).contents().contains(item)) {
          plates
              .computeIfAbsent(Prose.printable(spot.location().plate()), name -> new ArrayList<>())
              .add(Json.object("pool", pool).with("well", spot.location().well().toString()));
        }
      }
      model
          .with("name", Prose.printable(way.opened.items().name(item)))
          .with("sourcePlate", Prose.printable(source.plate()))
          .with("sourceWell", source.well().toString())
          .with(
              "newPlate",
              done > 0
                  && !way.hand
                      .source()
                      .apply(way.items.get(done - 1))
                      .plate()
                      .equals(source.plate()))
          .with("assumed", way.opened.items().source(item).isEmpty())
          .with("withdrawn", way.opened.items().withdrawn().contains(item))
          .with(
              "volume",
              volume(way, refusal -> model.with("refusal", words.of(refusal.message())))
                  .map(volume -> volume.replace("uL", " µL").replace("nL", " nL")))
          .with("oneTip", way.bench.settings().tipPerItem())
          .with("plates", plates);
    }
    return new Reply.Html("hand-item", model);
  }

  private static Optional<String> volume(Way way, Consumer<InputException> refused) {
    try {
      return Optional.of(way.hand.volume().get());
    } catch (InputException e) {
      refused.accept(e);
      return Optional.empty();
    }
  }

  private static Layout layout(Opened opened) {
    return opened
        .folder()
        .layout(opened.round())
        .orElseThrow(() -> new InputException("Round %d stands on no plates.", opened.round()));
  }
}
