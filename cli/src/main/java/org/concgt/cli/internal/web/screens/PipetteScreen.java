package org.concgt.cli.internal.web.screens;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.concgt.cli.internal.web.server.Fields;
import org.concgt.cli.internal.web.server.Reply;
import org.concgt.cli.internal.web.view.Cost;
import org.concgt.cli.internal.web.view.Plates;
import org.concgt.cli.internal.web.workspace.Drafts;
import org.concgt.cli.internal.web.workspace.Workspace;
import org.concgt.internal.json.Json;
import org.concgt.internal.text.Prose;
import org.concgt.lab.Layout;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Pool;
import org.concgt.model.Round;

/** A round's plates, what each well holds, and the way through them by hand. */
public final class PipetteScreen {
  private static final int MOST_LISTED = 2000;

  private final Workspace workspace;

  public PipetteScreen(Workspace workspace) {
    this.workspace = workspace;
  }

  public Reply show(Fields fields) {
    Opened opened = Opened.of(workspace, fields);
    Round round = opened.planned();
    Map<String, Integer> indices = Plates.indices(round);
    Optional<Layout> layout = opened.folder().layout(opened.round());
    return opened.screen(
        "pipette",
        Json.object(
            "cost",
            Cost.ofRound(round),
            "formats",
            Downloads.formats(),
            "begun",
            new Drafts(opened.folder(), opened.round()).place() > 0,
            "controls",
            layout.stream()
                .flatMap(each -> each.spots().stream())
                .anyMatch(spot -> spot.kind() != Layout.Kind.POOL),
            "madeElsewhere",
            opened.round() == 1 && opened.folder().experiment().design().isMadeElsewhere(),
            "plates",
            layout
                .map(
                    each ->
                        Plates.of(
                            each,
                            round,
                            spot ->
                                Json.object(
                                    "text",
                                    Optional.ofNullable(indices.get(spot.pool()))
                                        .map(
                                            pool ->
                                                Math.round(
                                                    round
                                                        .pools()
                                                        .get(pool)
                                                        .contents()
                                                        .expectedSize()))
                                        .orElse(null))))
                .orElse(List.of())));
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
    return new Reply.Html(
        200,
        "pool",
        Json.object(
            "name",
            Prose.printable(pools.get(index).name()),
            "well",
            fields.text("well"),
            "count",
            items.size(),
            "items",
            items.stream()
                .limit(MOST_LISTED)
                .mapToObj(item -> Plates.item(opened.items(), item))
                .toList()));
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
        Json.object(
            "done",
            done,
            "count",
            used.size(),
            "results",
            opened.link("results"),
            "controls",
            layout.spots().stream().anyMatch(spot -> spot.kind() != Layout.Kind.POOL));
    if (done < used.size()) {
      int item = used.get(done);
      model.put("item", Plates.item(opened.items(), item));
      Map<String, Integer> indices = Plates.indices(round);
      model.put(
          "plates",
          layout.spots().stream()
              .filter(
                  spot ->
                      Optional.ofNullable(indices.get(spot.pool()))
                          .filter(pool -> round.pools().get(pool).contents().contains(item))
                          .isPresent())
              .collect(
                  Collectors.groupingBy(
                      spot -> Prose.printable(spot.location().plate()),
                      LinkedHashMap::new,
                      Collectors.mapping(
                          spot ->
                              Json.object(
                                  "pool",
                                  indices.get(spot.pool()),
                                  "well",
                                  spot.location().well().toString()),
                          Collectors.toList()))));
    }
    return new Reply.Html(200, "hand-item", model);
  }

  private static Layout layout(Opened opened) {
    return opened
        .folder()
        .layout(opened.round())
        .orElseThrow(() -> new InputException("Round %d stands on no plates.", opened.round()));
  }
}
