package org.concgt.cli.internal.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.html.HtmlEscapers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.concgt.cli.Cli;
import org.concgt.cli.Screen;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report as Chromium lays it out. Skipped where there is none on the PATH. */
class ReportBrowserTest {
  private static final Optional<Path> CHROMIUM =
      Splitter.on(File.pathSeparatorChar)
          .splitToStream(System.getenv().getOrDefault("PATH", ""))
          .flatMap(
              folder ->
                  Stream.of("chromium", "chromium-browser").map(name -> new File(folder, name)))
          .filter(File::canExecute)
          .map(File::toPath)
          .findFirst();

  /** Writes what is wrong with each framed page into the title. */
  private static final String PROBE =
      """
      <script>
      onload = () => {
        const verdicts = [...document.querySelectorAll('iframe')].map(frame => {
          const view = frame.contentWindow, page = view.document, faults = [];
          if (!page.querySelector('.set bdi')?.getBoundingClientRect().width) faults.push('no answer');
          if (page.documentElement.scrollWidth > view.innerWidth) faults.push('too wide');
          if (view.performance.getEntriesByType('resource').length) faults.push('loads files');
          for (const text of page.querySelectorAll('figure text')) {
            const inner = text.getBoundingClientRect(), outer = text.closest('svg').getBoundingClientRect();
            if (inner.left < outer.left - 1 || inner.right > outer.right + 1) faults.push('cuts ' + text.textContent);
          }
          const light = node => view.getComputedStyle(node).fill.match(/\\d+/g)
              .map(c => ((c / 255 + 0.055) / 1.055) ** 2.4)
              .reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0.05);
          for (const well of page.querySelectorAll('figure .well')) {
            const width = node => node.getBoundingClientRect().width;
            if (width(well.lastElementChild) > width(well.firstElementChild)) faults.push('spills');
            const contrast = light(well.firstElementChild) / light(well.querySelector('text'));
            if (Math.max(contrast, 1 / contrast) < 4.5) faults.push('faint sign');
          }
          return faults.join() || 'fine';
        });
        document.title = verdicts.join(' ');
      };
      </script>
      """;

  @TempDir static Path dir;

  @BeforeAll
  static void runTheDemo() {
    assumeTrue(CHROMIUM.isPresent(), "no chromium on the PATH");
    Cli.ok("demo", dir.resolve("demo"));
  }

  @Test
  void fitsAPhoneAndADeskAndRunsNoName() throws Exception {
    Screen hostile = ReportCommandTest.imported(dir);
    hostile.report();
    StringBuilder frames = new StringBuilder("<!DOCTYPE html><meta charset=utf-8>" + PROBE);
    for (Path page : List.of(dir.resolve("demo/report.html"), hostile.page())) {
      // Without its policy, the page has only its escaping to stop a script.
      String unguarded = Files.readString(page).replaceFirst("<meta http-equiv[^>]*>", "");
      for (int width : new int[] {360, 1200}) {
        frames.append(
            "<iframe width="
                + width
                + " srcdoc=\""
                + HtmlEscapers.htmlEscaper().escape(unguarded)
                + "\"></iframe>");
      }
    }
    String dom = chromium("--dump-dom", Files.writeString(dir.resolve("frames.html"), frames));
    assertThat(Jsoup.parse(dom).title()).isEqualTo("fine fine fine fine");
  }

  @Test
  void printsOnAFewPages() throws Exception {
    Path pdf = dir.resolve("report.pdf");
    chromium("--print-to-pdf=" + pdf, dir.resolve("demo/report.html"));
    long pages =
        Pattern.compile("/Type /Page\\b")
            .matcher(Files.readString(pdf, ISO_8859_1))
            .results()
            .count();
    assertThat(pages).isBetween(1L, 3L);
  }

  private static String chromium(String action, Path page)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                CHROMIUM.orElseThrow().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(dir, "profile"),
                action));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root otherwise.
      command.add("--no-sandbox");
    }
    command.add(page.toUri().toString());
    Path out = dir.resolve("out.txt");
    Path err = dir.resolve("err.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(err, ISO_8859_1)).isZero();
    return Files.readString(out);
  }
}
