package org.concgt.cli.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium from the PATH, which waits for the page as a user would. */
final class Browser implements AutoCloseable {
  /** Only a test that fails waits this long. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private static final String FAULTS =
      "return [...document.querySelectorAll('[style], style, script:not([src])')].map(each =>"
          + " each.outerHTML).concat(document.documentElement.scrollWidth > innerWidth ? ['too"
          + " wide'] : []).concat(performance.getEntriesByType('resource').map(each =>"
          + " each.name).filter(name => !name.startsWith(location.origin)))";

  private final ChromeDriverService service;
  final RemoteWebDriver driver;

  /** Skips the test if there is no browser. */
  Browser(Path profile, Path downloads) throws IOException {
    Optional<File> chromium = onPath("chromium", "chromium-browser");
    Optional<File> chromedriver = onPath("chromedriver");
    assumeTrue(
        chromium.isPresent() && chromedriver.isPresent(),
        "no chromium and chromedriver on the PATH");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=768,1400",
                "--user-data-dir=" + profile);
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root otherwise.
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(chromedriver.get())
            .usingAnyFreePort()
            .build();
    service.start();
    try {
      driver = new RemoteWebDriver(service.getUrl(), options, false);
    } catch (RuntimeException e) {
      service.stop();
      throw e;
    }
  }

  private static Optional<File> onPath(String... names) {
    return Splitter.on(File.pathSeparatorChar)
        .splitToStream(System.getenv().getOrDefault("PATH", ""))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  /** Tries again while the page is loading or being filled. */
  void until(String what, BooleanSupplier done) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    RuntimeException last = null;
    while (System.nanoTime() - deadline < 0) {
      try {
        if ("complete".equals(driver.executeScript("return document.readyState"))
            && done.getAsBoolean()) {
          return;
        }
      } catch (WebDriverException e) {
        last = e;
      }
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(40));
    }
    throw new AssertionError(
        "Waited in vain for " + what + " on:\n" + find("body").getText(), last);
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  void see(String selector, String text) {
    until(text, () -> all(selector).stream().anyMatch(each -> each.getText().contains(text)));
  }

  void see(String text) {
    see("body", text);
  }

  /** Clicks the link, button or label that begins with these words. */
  void click(String words) {
    until(
        words,
        () -> {
          if (!all("[aria-busy=true]").isEmpty()) {
            return false;
          }
          Optional<WebElement> found =
              driver
                  .findElements(
                      By.xpath(
                          "(//a | //button | //label | //summary)[starts-with(normalize-space(), '"
                              + words
                              + "')]"))
                  .stream()
                  .filter(WebElement::isDisplayed)
                  .findFirst();
          found.ifPresent(WebElement::click);
          return found.isPresent();
        });
  }

  void choose(String drop, Path file) {
    find("#" + drop + "-file").sendKeys(file.toString());
  }

  /**
   * The screen fits a tablet, has nothing that its policy would block, and loads nothing from
   * elsewhere.
   */
  void checkScreen() {
    assertThat((List<?>) driver.executeScript(FAULTS)).isEmpty();
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      service.stop();
    }
  }
}
