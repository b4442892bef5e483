package org.concgt.cli.internal.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.cli.Cli;
import org.concgt.files.ExperimentFiles;
import org.concgt.model.Experiment;
import org.concgt.model.Plate;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** What a hand at the bench does on the page, on a laptop's screen and on a tablet's. */
class BenchBrowserTest {
  @TempDir static Path dir;
  private static ServedLab lab;
  private static Browser browser;

  @BeforeAll
  static void open() throws IOException {
    browser = new Browser(dir.resolve("profile"), dir.resolve("downloads"));
    lab = new ServedLab(dir.resolve("lab"));
    // The items alternate between two source plates.
    Path items =
        Files.writeString(
            dir.resolve("items.csv"),
            IntStream.range(0, 96)
                .mapToObj(
                    item ->
                        "\"2,4-dinitro-"
                            + item
                            + "\",stock-"
                            + item % 2
                            + ","
                            + Plate.WELLS_96.wellDownColumns(item)
                            + "\n")
                .collect(joining("", "name,plate,well\n", "")));
    Cli.ok(
        "plan",
        dir.resolve("lab/large"),
        "--items",
        items,
        "--sizes",
        "1,1",
        "--max-pool-size",
        10,
        "--plate",
        384,
        "--wells-per-pool",
        8,
        "--seed",
        1);
    Cli.ok("export", dir.resolve("lab/large"), "--format", "sources", "--volume", "1uL");
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
      lab.close();
    }
  }

  private static void visit(String address, int width, int height) {
    browser.driver.manage().window().setSize(new Dimension(width, height));
    browser.driver.get(lab.server.address());
    browser.driver.get(lab.base() + address);
  }

  @Test
  void oneDeliberateActionIsOneStep() {
    visit("hand?experiment=large", 1280, 800);
    browser.see("ITEM 1 OF 96");
    assertThat(browser.find("#item").getText())
        .contains("From A1 of stock-0", "1 µL into", "fresh tip for each well");

    new Actions(browser.driver)
        .sendKeys(Keys.PAGE_DOWN)
        .pause(300)
        .doubleClick(browser.find("#forward"))
        .perform();
    browser.see("ITEM 2 OF 96");
    assertThat(
            browser.driver.executeScript(
                "return document.getElementById('forward').dispatchEvent(new"
                    + " KeyboardEvent('keydown', {key: 'Enter', repeat: true, bubbles: true,"
                    + " cancelable: true}))"))
        .as("a held Enter clicks")
        .isEqualTo(false);
    browser.find("#jump").sendKeys("499", Keys.ENTER);
    browser.see("a number from 1 to 96");
    browser.driver.navigate().refresh();
    browser.see("ITEM 2 OF 96");
    browser.see("#item", "2,4-dinitro-2");

    browser.find("#jump").sendKeys("2,4-dinitro-1", Keys.ENTER);
    browser.see("ITEM 49 OF 96");
    browser.see("Change to the next plate of items");
    browser.until(
        "every lit well in view",
        () ->
            browser
                .driver
                .executeScript(
                    "return new Set([...document.querySelectorAll('.lit')].filter(well =>"
                        + " well.getBoundingClientRect().top > 0 &&"
                        + " well.getBoundingClientRect().bottom < innerHeight).map(well =>"
                        + " well.closest('.plate'))).size == 3 &&"
                        + " [...document.querySelectorAll('.lit')].every(well =>"
                        + " well.getBoundingClientRect().bottom < innerHeight)")
                .equals(true));
  }

  @Test
  void onATabletTheChosenWellStaysClearOfItsItems() {
    visit("pipette?experiment=large", 768, 900);
    browser.find("[data-well=A3]").click();
    new Actions(browser.driver).sendKeys(Keys.ARROW_DOWN.toString().repeat(12)).perform();
    browser.see("#pool", "Well M3");

    browser.until(
        "the well above the panel",
        () ->
            browser
                .driver
                .executeScript(
                    "return document.querySelector('[data-well=M3]').getBoundingClientRect().bottom"
                        + " <= document.getElementById('pool').getBoundingClientRect().top")
                .equals(true));
    assertThat(
            browser.driver.executeScript(
                "return [...document.querySelectorAll('#pool li')].every(item =>"
                    + " item.getClientRects().length == 1)"))
        .isEqualTo(true);
    browser.checkScreen();
  }

  @Test
  void aDownloadHasTheVolumeThatWasJustTyped() {
    Cli.ok("plan", dir.resolve("lab/quick"), "--items", 12, "--sizes", 1);
    visit("pipette?experiment=quick&format=hamilton", 1280, 1400);
    browser.click("Volumes and labware");
    browser.see("#part-offer", "hamilton.csv");
    browser.driver.executeScript(
        "const volume = document.querySelector('[name=volume]'); volume.value = '2 uL';"
            + " volume.dispatchEvent(new InputEvent('input', {bubbles: true}));"
            + " document.getElementById('download').click()");

    Path list = dir.resolve("downloads/quick-round-1-hamilton.csv");
    browser.until("the worklist", () -> list.toFile().length() > 0);
    assertThat(list).content().contains(",2\n").doesNotContain(",5\n");
  }

  @Test
  void anExperimentIsPlannedAgainRenamedPutAsideAndRestored() throws IOException {
    Path names =
        Files.writeString(
            dir.resolve("names.txt"), "name\n2,4-D\nurea\n5\" disc\nzinc\ntin\nlead\n");
    Cli.ok(
        "plan",
        dir.resolve("lab/first"),
        "--items",
        names,
        "--delimiter",
        "none",
        "--sizes",
        "1,2",
        "--false-negative",
        0.05,
        "--controls",
        2,
        "--apart",
        Files.writeString(dir.resolve("apart.csv"), "item,apart\n\"2,4-D\",tin\n"));
    Cli.ok("simulate", dir.resolve("lab/first"), "--seed", 1);
    visit("stated?experiment=first", 1280, 1400);
    browser.see("1 round with results");
    browser.see(".stated", "5%");
    browser.click("Plan again");
    browser.see("#part-cost", "6 items");
    browser.click("Make the plan");
    browser.see("Round 1:");
    Experiment again = ExperimentFiles.open(dir.resolve("lab/first-2")).experiment();
    assertThat(again)
        .isEqualTo(
            ExperimentFiles.open(dir.resolve("lab/first")).experiment().withSeed(again.seed()));
    assertThat(Cli.refused("plan", dir.resolve("lab/first"), "--items", 5))
        .contains("the results of 1 round");

    browser.click("1Plan");
    browser.see("What was stated");
    browser.find("[name=name]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "first");
    browser.click("Rename");
    browser.see("There is a first already");
    browser.find("[name=name]").sendKeys(" again");
    browser.click("Rename");
    browser.see(".experiments", "first again");
    browser.find("[aria-label='Details of first again']").click();
    browser.click("Put aside");
    browser.click("Put aside (1)");
    assertThat(dir.resolve("lab/first again")).doesNotExist();
    browser.click("Restore");
    browser.until("the folder", () -> ExperimentFiles.exists(dir.resolve("lab/first again")));
  }

  @Test
  void aPrintedMapRepeatsItsColumnsAndTheTableGivesEachWellsItems() {
    Path folder = dir.resolve("lab/large");
    Document sheet =
        Jsoup.parse(Cli.ok("export", folder, "--format", "sheet", "--output", "-").out());
    assertThat(sheet.select("h1").text()).startsWith("large: ");
    assertThat(sheet.select("table.long"))
        .isNotEmpty()
        .allMatch(map -> map.select("thead th").size() == 14);

    ExperimentFiles files = ExperimentFiles.open(folder);
    List<String> first =
        files.experiment().items().names(files.rounds().get(0).pools().get(0).contents().list());
    assertThat(
            Cli.ok("export", folder, "--format", "wells", "--output", "-")
                .out()
                .lines()
                .skip(1)
                .findFirst()
                .orElseThrow())
        .startsWith("R1-plate-1,A1,R1-P001,\"" + String.join("\",\"", first) + "\"");
  }
}
