package org.concgt.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.message.Setting;
import org.concgt.model.InputException;

/** Turns bytes into text whose lines end with line feeds. */
final class Encodings {
  private static final char UNDECODED = '\uFFFD';
  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*(<\\?xml|<!doctype|<html|<table|%PDF-|\\{\\\\rtf)");

  /** What Mac, DOS, Cyrillic and Asian code pages look like when taken for Windows-1252. */
  private static final Pattern GARBLED =
      Pattern.compile("\uFFFD|[a-z][ŽŠŒŸ]|[ƒˆ˜]|\\p{L}[‚„†‡‰‹›¤¢£¥]\\p{L}|[\\xA1-\\xFF]{4}");

  static String decode(Path file, byte[] bytes, Optional<Charset> stated) {
    Optional<Charset> known = marked(bytes).or(() -> stated).or(() -> wide(bytes));
    String text = new String(bytes, known.orElse(UTF_8));
    text = CharMatcher.anyOf("\0\32").trimTrailingFrom(text);
    text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    if (text.indexOf('\0') >= 0 || MARKUP.matcher(text).lookingAt()) {
      throw new InputException(
          "%s is neither a plain text table nor an Excel workbook; save it as CSV or XLSX.", file);
    }
    text = withLineFeeds(text);
    int bad = text.indexOf(UNDECODED);
    if (bad < 0 || isRoundTrip(bytes)) {
      return text;
    }
    if (known.isPresent()) {
      throw unreadable(file, text, bad, "is not valid " + known.get());
    }
    // Legacy text forms a valid UTF-8 sequence now and then, but seldom a Latin letter.
    if (CharMatcher.inRange('\u00A0', '\u017F').matchesAnyOf(text)) {
      throw unreadable(file, text, bad, "is not UTF-8, though other text in the file is");
    }
    String legacy = withLineFeeds(new String(bytes, Charset.forName("windows-1252")));
    Matcher garbled = GARBLED.matcher(legacy);
    if (garbled.find()) {
      throw unreadable(file, legacy, garbled.start(), "is neither UTF-8 nor Windows-1252");
    }
    return CharMatcher.anyOf("\0\32").trimTrailingFrom(legacy);
  }

  /** Whether the replacement characters were in the file already. */
  private static boolean isRoundTrip(byte[] bytes) {
    return Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes) && wide(bytes).isEmpty();
  }

  private static String withLineFeeds(String text) {
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Optional<Charset> marked(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
    if (start.equals("\377\376\0\0") || start.equals("\0\0\376\377")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
      return Optional.of(bytes[0] == -1 ? UTF_16LE : UTF_16BE);
    }
    return start.startsWith("\357\273\277") ? Optional.of(UTF_8) : Optional.empty();
  }

  /** UTF-16 without a mark has a zero in most bytes of one parity, and in few of the other. */
  private static Optional<Charset> wide(byte[] bytes) {
    int length = Math.min(bytes.length, 4096);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    return most > length / 8 && Math.min(zeros[0], zeros[1]) * 8 < most
        ? Optional.of(zeros[0] == most ? UTF_16BE : UTF_16LE)
        : Optional.empty();
  }

  private static InputException unreadable(Path file, String text, int at, String cause) {
    int line = CharMatcher.is('\n').countIn(text.substring(0, at)) + 1;
    return new InputException(
            "%s, line %d: the text %s; save the file as UTF-8, or name its encoding with %s, such"
                + " as windows-1252, macroman or cp850.",
            file, line, cause, Setting.ENCODING)
        .at(file, line);
  }
}
