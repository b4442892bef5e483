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
  void thePlanFormKeepsWhatWasTypedAndSaysBeforehandWhatCannotBeDone() throws IOException {
    visit("plan", 1280, 800);
    String names =
        "name\n\"2,4-dinitrophenol\"\nblank\n"
            + IntStream.range(0, 200).mapToObj(item -> "c" + item + "\n").collect(joining());
    browser.choose("items", Files.writeString(dir.resolve("sheet.csv"), names));
    browser.click("What to leave out");
    browser.find("[name=skip]").sendKeys("2,4-dinitrophenol\nblank");
    browser.see("#part-items", "200 items");
    browser.choose("items", Files.writeString(dir.resolve("longer.csv"), names + "urea\n"));
    browser.see("#part-items", "201 items");
    browser.find("[name=skip]").sendKeys("s");
    browser.see("[data-error~=file]", "no item is called");
    browser.find("[name=skip]").sendKeys(Keys.BACK_SPACE);

    browser.click("Items that work only together");
    browser.find("[name=roles]").sendKeys(Keys.BACK_SPACE, "3");
    browser.see("#part-cost", "Testing every triple");
    browser.click("There is a limit");
    browser.see("[data-error=max-pool-size]", "Give the limit");
    browser.find("[name=roles]").sendKeys(Keys.BACK_SPACE, "2");
    browser.find("[name=most-together]").sendKeys("1");
    browser.find("[name=max-pool-size]").sendKeys("2");
    browser.see("#part-cost", "too large to lay out on plates");

    visit("plan?import=1", 1280, 800);
    browser.choose(
        "plan",
        Files.writeString(dir.resolve("wide.csv"), "item,well\na,A1\nb,A1\nb,P24\nc,P24\n"));
    browser.see("[data-error=plate]", "P24");
  }

  @Test
  void eachPlatesFileIsAddedAndGivenItsPlate() throws IOException {
    Path folder = dir.resolve("lab/two");
    Cli.ok("plan", folder, "--items", 100, "--sizes", "1,1", "--pools", 120, "--rounds", 1);
    visit("results?experiment=two", 1280, 800);
    browser.choose(
        "file", Files.writeString(dir.resolve("afternoon.csv"), readings(Plate.WELLS_96, 0.1)));
    browser.see("[data-error~=file]", "add the files of the other plates");
    browser.choose(
        "file", Files.writeString(dir.resolve("morning.csv"), readings(Plate.WELLS_96, 0.9)));
    browser.see("#part-calls", "R1-plate-1 from afternoon.csv");
    browser.find("[aria-label='The plate of morning.csv']").sendKeys(Keys.ARROW_UP);
    browser.see("#part-calls", "R1-plate-1 from morning.csv");

    browser.choose(
        "file", Files.writeString(dir.resolve("night.csv"), readings(Plate.WELLS_96, 0.5)));
    browser.see("[data-error~=file]", "only 2 plates");
    assertThat(browser.all(".drop li")).hasSize(2);
    browser.checkScreen();
  }

  private static String readings(Plate plate, double value) {
    return IntStream.range(0, plate.wells())
        .mapToObj(well -> plate.wellDownColumns(well) + "," + value + "\n")
        .collect(joining("", "Well,OD\n", ""));
  }

  @Test
  void theLikelyReadOutComesFirstAndAMessageNamesTheClickedWell() throws IOException {
    Cli.ok("plan", dir.resolve("lab/cycles"), "--items", 12, "--sizes", 1, "--seed", 1);
    visit("results?experiment=cycles", 1280, 800);
    browser.choose(
        "file",
        Files.writeString(
            dir.resolve("qpcr.csv"),
            IntStream.range(0, 96)
                .mapToObj(
                    well ->
                        Plate.WELLS_96.wellDownColumns(well)
                            + IntStream.range(1, 9)
                                .mapToObj(column -> "," + (well + 0.25) * column)
                                .collect(joining())
                            + (well == 0 ? ",21.5\n" : ",Undetermined\n"))
                .collect(
                    joining(
                        "", "Well,Rn,Delta Rn,Tm1,Tm2,Tm3,Quantity,Slope,Efficiency,CT\n", ""))));
    browser.see("#part-readouts", "less likely");
    assertThat(browser.all(".readouts button").get(0).getText()).startsWith("CT");
    browser.click("Use a threshold");
    browser.see("Where does positive begin?");
    browser.find("[name=threshold]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "38");
    browser.see("#part-calls", "below 38");
    browser.click("Save and find");
    browser.see("in 1 round");

    visit("results?experiment=cycles", 1280, 800);
    browser.until("the plate", () -> !browser.all("#marks [data-well=B1]").isEmpty());
    browser.find("#marks [data-well=B1]").click();
    browser.click("Save and find");
    browser.see("Corrected the result of R1-P002 in B1");
  }

  @Test
  void spaceMarksTheWellThatHasTheFocusHoweverItGotThere() {
    Cli.ok("plan", dir.resolve("lab/focus"), "--items", 12, "--sizes", "1,1", "--seed", 1);
    visit("results?experiment=focus", 1280, 800);
    browser.see("#tally", "0 positive");
    browser.driver.executeScript("arguments[0].focus()", browser.find("#marks [data-well=C1]"));
    new Actions(browser.driver).sendKeys(Keys.SPACE).perform();
    browser.see("#tally", "1 positive");
    assertThat(browser.find("[data-call=positive]").getDomAttribute("data-well")).isEqualTo("C1");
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
