package org.concgt.cli.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardStreamsTest {
  @ParameterizedTest
  @CsvSource({
    "Java 17 on a Windows console, cp850, , Cp1252, true, IBM850",
    "Java 17 into a file, , , Cp1252, false, UTF-8",
    "Java 21 on a Windows console, , cp850, Cp1252, false, IBM850",
    "Java 21 into a file, , Cp1252, Cp1252, false, UTF-8",
    "Java 21 on a Japanese console, , ms932, MS932, true, windows-31j",
    "Java 21 into a Japanese file, , MS932, MS932, false, UTF-8",
    "a terminal without a locale, ANSI_X3.4-1968, , ANSI_X3.4-1968, true, UTF-8",
    "a console that Java does not know, cp0, , Cp1252, true, UTF-8"
  })
  void onlyAConsoleGetsItsOwnEncoding(
      String where, String old, String stdout, String system, boolean terminal, String expected) {
    Properties properties = new Properties();
    Optional.ofNullable(old).ifPresent(name -> properties.setProperty("sun.stdout.encoding", name));
    Optional.ofNullable(stdout).ifPresent(name -> properties.setProperty("stdout.encoding", name));
    properties.setProperty("native.encoding", system);
    assertThat(StandardStreams.charset("stdout", properties, () -> terminal).name())
        .as(where)
        .isEqualTo(expected);
  }

  @Test
  void namesStayApartWhereTheConsoleLacksTheirLetters() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Charset console = Charset.forName("cp850");
    StandardStreams.writer(bytes, console).append("café α β").flush();
    assertThat(bytes.toString(console)).isEqualTo("café \\u03b1 \\u03b2");
  }
}
