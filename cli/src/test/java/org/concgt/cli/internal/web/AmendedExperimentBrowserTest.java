package org.concgt.cli.internal.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.concgt.files.ExperimentFiles;
import org.concgt.internal.text.Prose;
import org.concgt.model.Plate;
import org.concgt.model.Pool;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/**
 * One experiment through three rounds, as a lab would play it. The lab knows its own source plate
 * and the worklists, and nothing of the plan.
 */
class AmendedExperimentBrowserTest {
  private static final Set<String> PARTNERS = Set.of("c5", "c30");
  private static final Set<String> NEW_PARTNERS = Set.of("tin", "c30");

  @TempDir Path dir;
  private ServedLab lab;
  private Browser browser;
  private Path folder;

  /** The names down the columns of a 384-well plate. */
  private final Map<String, String> sourcePlate = new HashMap<>();

  @BeforeEach
  void open() throws IOException {
    browser = new Browser(dir.resolve("profile"), dir.resolve("downloads"));
    lab = new ServedLab(dir.resolve("lab"));
    folder = dir.resolve("lab/weeks");
    browser.driver.get(lab.server.address());
  }

  @AfterEach
  void close() {
    if (browser != null) {
      browser.close();
      lab.close();
    }
  }

  @Test
  void threeRoundsWithARestartAndEachAmendment() throws IOException {
    plan();
    browser.click("Echo");
    browser.click("Volumes and labware");
    browser.find("[name=source-plate]").sendKeys("384");
    browser.find("[name=volume]").sendKeys("25 nL");
    SetMultimap<String, String> wells = pipette(1);
    browser.click("Pipette by hand");
    browser.see("ITEM 1 OF");

    // The well A1 lacks one of its items.
    String missing = Collections.min(Sets.difference(wells.get("A1"), PARTNERS));
    wells.remove("A1", missing);
    amend(
        "[name=made-text]",
        wells.get("A1").stream().map(item -> "R1-P001," + item).collect(joining("\n")),
        "Record the pools",
        "R1-P001 was made without " + missing);
    String negative =
        wells.keySet().stream()
            .filter(well -> !wells.get(well).containsAll(PARTNERS) && !well.equals("A1"))
            .findFirst()
            .orElseThrow();
    read(1, wells, negative);
    browser.click("Plan round 2");
    browser.see("Round 2:");

    browser.click("Amend");
    browser.see("Amend the experiment");
    browser.find("[name=correct]").sendKeys(negative);
    amend(
        "[name=result]",
        "negative",
        "Correct the result",
        "Below is the answer from the rounds before it");
    browser.see(".status", "INCOMPLETE");
    browser.click("Discard it");
    browser.see("was discarded");
    amend("[name=withdraw]", "c11", "Withdraw the item", "Withdrew c11");
    amend("[name=add-text]", "tin\nzinc", "Add items", "in no pool yet: tin, zinc");
    place("tin");
    place("zinc");

    restart();
    browser.click("Plan round 2");
    SetMultimap<String, String> second = pipette(2);
    assertThat(second.values()).contains("tin", "zinc").doesNotContain("c11");
    read(2, second, "");
    amend("[name=lose]", "R1-plate-1:A1", "Drop the result", "Dropped the result of R1-P001");
    browser.click("Plan round 3");
    read(3, pipette(3), "");

    browser.see(".sets", "c30");
    browser.see("These pairs were kept apart, and are untested: c1 + c2");
    browser.click("Open");
    browser.until("the amendments", () -> browser.all("#amendments li").size() == 6);
  }

  private void place(String name) {
    sourcePlate.put(Plate.WELLS_384.wellDownColumns(sourcePlate.size()).toString(), name);
  }

  private void plan() throws IOException {
    List<String> names = IntStream.range(0, 32).mapToObj(item -> "c" + item).toList();
    names.forEach(this::place);
    browser.click("Plan an experiment");
    browser.see("What are your items?");
    browser.choose("items", Files.write(dir.resolve("names.txt"), names));
    browser.click("There is a limit");
    browser.find("[name=max-pool-size]").sendKeys("8");
    browser.click("Items to keep apart");
    browser.choose("apart", Files.writeString(dir.resolve("apart.csv"), "item,apart\nc1,c2\n"));
    browser.find("[name=wells-per-pool]").sendKeys("1");
    browser.click("More choices");
    browser.find("[name=seed]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "1");
    browser.find("[name=name]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "weeks");
    browser.see("1 pair of items will never share a pool");
    browser.click("Make the plan");
    browser.see("Round 1:");
  }

  private void restart() {
    lab.close();
    lab = new ServedLab(dir.resolve("lab"));
    browser.driver.get(lab.server.address());
    browser.see("34 items");
    browser.find("li > a[href*=weeks]").click();
  }

  private void amend(String field, String text, String button, String outcome) {
    if (browser.all(field).isEmpty()) {
      browser.click("Amend");
    }
    browser.see("Amend the experiment");
    browser.checkScreen();
    browser.find(field).sendKeys(text);
    browser.click(button);
    browser.see(outcome);
  }

  /** What the Echo puts into each well. That must be the round's pools. */
  private SetMultimap<String, String> pipette(int round) throws IOException {
    browser.see("Round " + round + ":");
    browser.see("#part-offer", "echo.csv");
    browser.click("Download");
    Path list = dir.resolve("downloads/weeks-round-" + round + "-echo.csv");
    browser.until("the worklist", () -> list.toFile().length() > 0);
    SetMultimap<String, String> wells = LinkedHashMultimap.create();
    for (String line : Iterables.skip(Files.readAllLines(list), 1)) {
      List<String> row = Splitter.on(',').splitToList(line);
      assertThat(row.get(4)).isEqualTo("25");
      wells.put(row.get(3), sourcePlate.get(row.get(1)));
    }
    ExperimentFiles files = ExperimentFiles.open(folder);
    List<Pool> pools = files.rounds().get(round - 1).pools();
    assertThat(wells.keySet()).hasSameSizeAs(pools);
    for (int pool = 0; pool < pools.size(); pool++) {
      assertThat(wells.get(Plate.WELLS_96.wellDownColumns(pool).toString()))
          .containsExactlyInAnyOrderElementsOf(
              files.experiment().items().names(pools.get(pool).contents().list()))
          .matches(items -> !items.containsAll(List.of("c1", "c2")));
    }
    return wells;
  }

  private void read(int round, SetMultimap<String, String> wells, String misread)
      throws IOException {
    browser.click("3Results");
    browser.until("the results screen", () -> !browser.all("#file-file").isEmpty());
    browser.choose(
        "file",
        Files.writeString(
            dir.resolve("calls-" + round + ".csv"),
            wells.keySet().stream()
                .map(
                    well ->
                        well
                            + ","
                            + (well.equals(misread)
                                    || wells.get(well).containsAll(PARTNERS)
                                    || wells.get(well).containsAll(NEW_PARTNERS)
                                ? "positive"
                                : "negative")
                            + "\n")
                .collect(joining("", "well,result\n", ""))));
    browser.see("Read calls-" + round);
    browser.find("[data-task=results]").click();
    browser.see("in " + Prose.count(round, "round"));
  }
}
