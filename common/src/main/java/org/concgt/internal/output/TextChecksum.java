package org.concgt.internal.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * The SHA-256 of a text with each line end, CRLF or CR, read as a line feed. Git, editors and file
 * transfers change line ends, which is no edit.
 */
public final class TextChecksum extends OutputStream {
  private final Hasher hasher = Hashing.sha256().newHasher();
  private final byte[] lineEnd;
  private boolean afterReturn;
  private boolean inLine;

  TextChecksum() {
    this("\n");
  }

  private TextChecksum(String lineEnd) {
    this.lineEnd = lineEnd.getBytes(ISO_8859_1);
  }

  /** A file's checksum, or no text if it cannot be read, which matches no checksum. */
  public static String of(Path file) {
    return of(MoreFiles.asByteSource(file));
  }

  /** The same for any bytes. */
  public static String of(ByteSource bytes) {
    return new TextChecksum().after(bytes);
  }

  /** Whether a file has a checksum. Release 0.1.0 took it of the bytes, with any line ends. */
  public static boolean matches(Path file, String checksum) {
    ByteSource bytes = MoreFiles.asByteSource(file);
    try {
      return of(bytes).equals(checksum)
          || new TextChecksum("\r\n").after(bytes).equals(checksum)
          || bytes.hash(Hashing.sha256()).toString().equals(checksum);
    } catch (IOException e) {
      return false;
    }
  }

  private String after(ByteSource bytes) {
    try {
      bytes.copyTo(this);
      return finish();
    } catch (IOException e) {
      return "";
    }
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) {
    int start = from;
    for (int i = from; i < from + count; i++) {
      byte b = bytes[i];
      boolean kept = b != '\r' && (b != '\n' || (!afterReturn && lineEnd.length == 1));
      if (!kept) {
        hasher.putBytes(bytes, start, i - start);
        start = i + 1;
        if (b == '\r' || !afterReturn) {
          hasher.putBytes(lineEnd);
        }
      }
      afterReturn = b == '\r';
      inLine = b != '\r' && b != '\n';
    }
    hasher.putBytes(bytes, start, from + count - start);
  }

  /** The checksum of what was written. A last line counts as ended. */
  String finish() {
    return (inLine ? hasher.putBytes(lineEnd) : hasher).hash().toString();
  }
}
