package org.concgt.cli.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concgt.cli.Cli;
import org.concgt.files.ExperimentFiles;
import org.concgt.model.Explanation;
import org.concgt.model.Pool;
import org.concgt.model.Well;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

/** The whole way in a browser, at a tablet's width. */
class PageBrowserTest {
  @TempDir static Path dir;
  private static ServedLab lab;
  private static Browser browser;

  @BeforeAll
  static void open() throws IOException {
    browser = new Browser(dir.resolve("profile"), dir.resolve("downloads"));
    lab = new ServedLab(dir.resolve("lab"));
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
      lab.close();
    }
  }

  @BeforeEach
  void start() {
    browser.driver.get(lab.server.address());
  }

  private static void press(CharSequence... keys) {
    new Actions(browser.driver).sendKeys(keys).perform();
  }

  private static Path downloaded(String name) {
    Path file = dir.resolve("downloads").resolve(name);
    browser.until(name, () -> file.toFile().length() > 0);
    return file;
  }

  @Test
  void fromASampleSheetToTheReport() throws IOException {
    Path folder = dir.resolve("lab/screen");
    plan();
    pipette(folder);

    Path truth =
        Files.writeString(dir.resolve("truth.json"), "{\"sets\": [[\"<i>c3\"], [\"<i>c17\"]]}");
    Cli.ok(
        "simulate", folder, "--truth", truth, "--seed", 1, "--readings", dir.resolve("reader.csv"));
    readTheInstrumentsFile(Files.readString(dir.resolve("reader.csv")));

    browser.click("Plan round 2");
    browser.see("Round 2:");
    browser.click("Enter the results");
    clickThePositiveWells(folder, Explanation.of(new int[] {3}, new int[] {17}));

    browser.see(".status", "CONFIRMED");
    browser.see(".sets", "<i>c17");
    browser.see("Round 1: The answer stays the same for any threshold between");
    browser.checkScreen();
    browser.click("Download");
    assertThat(downloaded("screen-report.html"))
        .hasSameBinaryContentAs(folder.resolve("report.html"))
        .content()
        .contains("How much the threshold matters");
    browser.click("Open the report");
    browser.see("POOLED TEST REPORT");
    assertThat(Cli.ok("decode", folder).out()).contains("confirmed");
  }

  private void plan() throws IOException {
    browser.click("Plan an experiment");
    browser.see("What are your items?");
    browser.find("#pasted").sendKeys("aspirin, 2,4-D; urea");
    browser.see(".understood", "3 items");
    browser.choose("items", Files.writeString(dir.resolve("twice.csv"), "a\nb\nc\nb\n"));
    browser.see("fieldset .error", "twice.csv, line 4");
    assertThat(browser.find("main").getText()).doesNotContain("--");
    browser.choose(
        "items",
        Files.writeString(
            dir.resolve("sheet.csv"),
            IntStream.range(0, 24)
                .mapToObj(i -> "<i>c" + i + ",stock," + new Well(i / 12, i % 12) + "\n")
                .collect(Collectors.joining("", "name,plate,well\n", ""))));
    browser.see(".understood", "stock B12");
    browser.click("Two");
    browser.see("[data-error~=sizes]", "no plan is sure to end in 2 rounds");
    browser.click("Items that work only together");
    browser.find("[name=most-together]").sendKeys("1");
    browser.find("[name=controls]").sendKeys("2");
    browser.click("More choices");
    browser.find("[name=seed]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "1");
    browser.driver.navigate().refresh();
    browser.see("#part-cost", "24 items and 2 sets");
    assertThat(browser.all(".error:not(:empty)")).isEmpty();
    browser.checkScreen();
    browser.click("Make the plan");
    browser.see("Round 1:");
  }

  private void pipette(Path folder) {
    ExperimentFiles files = ExperimentFiles.open(folder);
    List<Pool> pools = files.rounds().get(0).pools();
    new Actions(browser.driver).moveToElement(browser.find("[data-well=B1]")).perform();
    browser.see("#pool", "Well B1");
    assertThat(browser.all("#pool li bdi").stream().map(item -> item.getText()))
        .isEqualTo(files.experiment().items().names(pools.get(1).contents().list()));
    browser.click("Sheet and worklists");
    browser.click("Echo");
    browser.see("screen-round-1-echo.csv");
    browser.click("Download");
    assertThat(downloaded("screen-round-1-echo.csv"))
        .hasContent(Cli.ok("export", folder, "--format", "echo", "--output", "-").out());
    browser.checkScreen();

    browser.click("Pipette by hand");
    browser.see("ITEM 1 OF");
    press(Keys.SPACE, Keys.ARROW_LEFT, Keys.ARROW_RIGHT, Keys.SPACE);
    browser.see("ITEM 3 OF");
    browser.driver.navigate().refresh();
    browser.see("#item", "<i>c2");
    assertThat(
            browser.all(".lit").stream()
                .map(well -> Integer.valueOf(well.getDomAttribute("data-pool"))))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, pools.size())
                .filter(pool -> pools.get(pool).contents().contains(2))
                .boxed()
                .toList());
    browser.checkScreen();
    browser.driver.navigate().back();
    browser.see("screen-round-1-echo.csv");
  }

  private void readTheInstrumentsFile(String export) throws IOException {
    browser.click("Enter the results");
    browser.see("Or click the positive wells");
    browser.choose(
        "file",
        Files.write(
            dir.resolve("photo.png"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 1, 2, 3}));
    browser.see(".drop + .error", "photo.png");
    browser.choose(
        "file",
        Files.writeString(
            dir.resolve("blocks.csv"),
            export.replaceAll("\\d\\.\\d+", "0.5").replace("absorbance", "blank")
                + "\n\n"
                + export));
    browser.see("2 read-outs");
    browser.find("#readout-1").click();
    browser.see("As the controls show");
    browser.click("Use a threshold");
    browser.see("#summary", "set by the controls");

    new Actions(browser.driver).dragAndDropBy(browser.find("#handle"), 0, -150).perform();
    browser.see("#changes", "to negative");
    assertThat(browser.all("#part-calls .changed")).isNotEmpty();
    browser.checkScreen();
    browser.click("Reset");
    browser.see("#summary", "set by the controls");
    browser.click("Save and find the answer");
  }

  private void clickThePositiveWells(Path folder, Explanation truth) {
    browser.see("#tally", "0 positive");
    List<Pool> pools = ExperimentFiles.open(folder).rounds().get(1).pools();
    int[] positive =
        IntStream.range(0, pools.size())
            .filter(pool -> truth.isPositive(pools.get(pool).contents()))
            .toArray();
    for (int pool : positive) {
      browser.find("#marks [data-pool='" + pool + "']").click();
    }
    press(Keys.SPACE);
    browser.see("#tally", (positive.length - 1) + " positive");
    press(Keys.SPACE);

    String address = browser.driver.getCurrentUrl();
    browser.driver.switchTo().newWindow(WindowType.TAB);
    browser.until(
        "the clicks in a second tab",
        () -> {
          browser.driver.get(address);
          browser.see("#tally", "positive");
          return browser.find("#tally").getText().startsWith(positive.length + " positive");
        });
    browser.checkScreen();
    browser.click("Save and find the answer");
  }

  @Test
  void theExampleStartsInOneClickAndEndsWithConfirmedStrengths() {
    browser.click("Try an example");
    for (int round = 1; round <= 3; round++) {
      if (round > 1) {
        browser.click("Plan round " + round);
      }
      browser.click("Enter the results");
      browser.click("Let the simulator read the plate");
      browser.see("The darker a well");
      browser.checkScreen();
      browser.click("Save and find the answer");
    }
    browser.see(".status", "CONFIRMED");
    browser.see("#answer", "compound-58");
    browser.checkScreen();
    browser.click("Save the hits table");
    assertThat(downloaded("example-round-3-hits.csv")).content().contains("compound-81");
  }

  @Test
  void resultsAreReplacedOnlyAfterAsking() {
    Path folder = dir.resolve("lab/called");
    Cli.ok("plan", folder, "--items", 24, "--sizes", 2, "--controls", 2, "--seed", 1);
    Cli.ok("simulate", folder, "--readings", dir.resolve("called.csv"), "--seed", 1);
    browser.driver.get(lab.base() + "results?experiment=called");
    browser.click("Let the simulator read the plate");
    browser.click("Use a threshold");
    browser.see("#summary", "set by the controls");
    browser.click("Save and find the answer");
    browser.see(".next", "After");

    browser.click("3Results");
    browser.click("Move the threshold");
    browser.see("Where does positive begin?");
    browser.find("[name=threshold]").sendKeys("1.25");
    browser.see("#changes", "against the saved results");
    browser.click("Save and find the answer");
    browser.see("#asking", "already holds other results");
    assertThat(dir.resolve("lab/called/round-1/replaced-1")).doesNotExist();
    browser.click("Use the new results");
    browser.see("under round-1/replaced-1");
  }

  @Test
  void longWorkShowsItsProgressOutlivesAReloadAndCanBeCancelled() {
    browser.driver.get(lab.base() + "plan?name=endless&pools-per-round=1536");
    browser.find("#pasted").sendKeys("1000000");
    browser.see("#part-cost", "Working");
    browser.find(".waiting button").click();
    browser.click("Make the plan");
    browser.see("#working", "Making the plan");
    browser.driver.navigate().refresh();
    browser.see("#working", "Making the plan");
    browser.find("#working button").click();
    browser.until(
        "the end of the work",
        () ->
            browser.all("#working[open]").isEmpty()
                && !String.valueOf(browser.driver.getCurrentUrl()).contains("job="));
    browser.until(
        "the answers", () -> "1000000".equals(browser.find("#pasted").getDomProperty("value")));
    assertThat(dir.resolve("lab/endless")).doesNotExist();
  }

  private static void giveRole(int column, String role) {
    browser.until(
        "the roles",
        () ->
            browser.all("[aria-busy=true]").isEmpty()
                && browser.find("#role-" + column).isDisplayed());
    browser.find("#role-" + column).sendKeys(Keys.ENTER, role, Keys.ENTER);
  }

  @Test
  void rolesAreShownAndChanged() throws IOException {
    browser.click("Plan an experiment");
    browser.choose(
        "items",
        Files.writeString(dir.resolve("stock.csv"), "name,Ort,prior\n<b>a,C3,0.1\nb,C4,0.2\n"));
    browser.see(".understood", "Not used: \"Ort\", \"prior\"");
    browser.see(".roles", "<b>a");
    giveRole(2, "source well");
    browser.see(".understood", "source C3");

    browser.click("import them");
    browser.choose(
        "plan",
        Files.writeString(
            dir.resolve("melted.csv"), "pool,item,drin\np,a,1\np,b,1\np,c,0\nq,b,1\nq,c,1\n"));
    browser.see("[data-error~=file]", "set “drin” to “membership” if yes counts");
    giveRole(3, "membership");
    browser.see("#first-pools", "p 2 a, b\n");
    browser.driver.navigate().refresh();
    browser.see("#first-pools", "q 2 b, c");
    browser.checkScreen();
    browser.find("[name=name]").sendKeys("-roles");
    browser.click("Import the plan");

    browser.click("Enter the results");
    browser.see("The results of round 1");
    browser.choose(
        "file",
        Files.writeString(
            dir.resolve("run.csv"),
            "Well,Ct,Status\nA1,Undetermined,OK\nB1,Undetermined,Bubble\n"));
    browser.see(".error", "Bubble=lost");
    browser.find("[name=means]").sendKeys("Bubble=lost");
    browser.see("#summary", "lost");
    giveRole(3, "unused");
    browser.click("Use a threshold");
    browser.see("#summary", "0 positive (below 40), 2 negative");
    browser.see("#part-calls", "Not used: \"Status\"");
    browser.checkScreen();
    browser.click("Save and find the answer");
    browser.see("No pool has been positive so far");
  }
}
