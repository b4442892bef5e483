package org.concgt.cli.internal.web.screens;

import java.util.HashMap;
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

  static boolean hasControls(Layout layout) {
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
}
