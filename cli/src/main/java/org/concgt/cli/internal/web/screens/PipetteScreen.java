package org.concgt.cli.internal.web.screens;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.view.Cost;
import org.concgt.cli.internal.web.view.Plates;
import org.concgt.cli.internal.web.workspace.Drafts;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.internal.json.Json;
import org.concgt.internal.json.JsonObject;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Layout;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Pool;
import org.concgt.model.Round;

/** A round's plates, what each well holds, and the way through them by hand. */
public record PipetteScreen(Workspace workspace) {
  private static final int MOST_LISTED = 2000;

  public Reply show(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    Round round = opened.planned();
    Map<String, Long> sizes = new HashMap<>();
    round
        .pools()
        .forEach(pool -> sizes.put(pool.name(), Math.round(pool.contents().expectedSize())));
    Optional<Layout> layout = opened.folder().layout(opened.round());
    Function<Layout.Spot, Map<String, Object>> look =
        spot -> Json.object("text", sizes.get(spot.pool()));
    boolean imported = opened.folder().experiment().design().isMadeElsewhere();
    return opened.screen(
        "pipette",
        Json.object("cost", Cost.ofRound(round, opened.folder().experiment().plating()))
            .with("formats", Downloads.formats())
            .with("form", Downloads.form(opened, fields))
            .with("begun", new Drafts(opened.folder(), opened.round()).place() > 0)
            .with("controls", layout.filter(PipetteScreen::hasControls).isPresent())
            .with("madeElsewhere", opened.round() == 1 && imported)
            .with("plates", layout.map(each -> Plates.of(each, round, look)).orElse(List.of())));
  }

  private static boolean hasControls(Layout layout) {
    return layout.spots().stream().anyMatch(spot -> spot.kind() != Layout.Kind.POOL);
  }

  /** The items of one pool. */
  public Reply pool(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    List<Pool> pools = opened.planned().pools();
    int index = fields.integer("pool", -1);
    if (index < 0 || index >= pools.size()) {
      throw new InputException("The round has no such pool; reload the page.");
    }
    ItemSet items = pools.get(index).contents().list();
    IntStream listed = items.stream().limit(MOST_LISTED);
    return new Reply.Html(
        "pool",
        Json.object("name", Prose.printable(pools.get(index).name()))
            .with("well", fields.text("well"))
            .with("count", items.size())
            .with("items", listed.mapToObj(item -> Plates.item(opened.items(), item)).toList()));
  }

  public Reply byHand(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    return opened.screen(
        "hand",
        Json.object("plates", Plates.of(layout(opened), opened.planned(), spot -> Map.of())));
  }

  /** Keeps a new place, and gives its item. */
  public Reply move(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    new Drafts(opened.folder(), opened.round()).keepPlace(Math.max(0, fields.integer("done", 0)));
    return place(fields);
  }

  /**
   * The item to pipette now, and its wells. Items that go nowhere in this round are passed over.
   */
  public Reply place(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    Round round = opened.planned();
    Layout layout = layout(opened);
    ItemSet used =
        ItemSet.union(round.pools().stream().map(pool -> pool.contents().list()).toList());
    int done = Math.min(used.size(), new Drafts(opened.folder(), opened.round()).place());
    Map<String, Object> model =
        Json.object("done", done)
            .with("count", used.size())
            .with("results", opened.link("results"))
            .with("controls", hasControls(layout));
    if (done < used.size()) {
      int item = used.get(done);
      model.put("item", Plates.item(opened.items(), item));
      Map<String, Integer> indices = Plates.indices(round);
      Map<String, List<JsonObject>> plates = new LinkedHashMap<>();
      for (Layout.Spot spot : layout.spots()) {
        Integer pool = indices.get(spot.pool());
        if (pool != null && round.pools().get(pool).contents().contains(item)) {
          plates
              .computeIfAbsent(Prose.printable(spot.location().plate()), name -> new ArrayList<>())
              .add(Json.object("pool", pool).with("well", spot.location().well().toString()));
        }
      }
      model.put("plates", plates);
    }
    return new Reply.Html("hand-item", model);
  }

  private static Layout layout(Opened opened) {
    return opened
        .folder()
        .layout(opened.round())
        .orElseThrow(() -> new InputException("Round %d stands on no plates.", opened.round()));
  }
}
