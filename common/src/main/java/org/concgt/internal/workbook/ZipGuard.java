package org.concgt.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.concgt.model.InputException;

/** Refuses a zipped workbook that would unpack to too much, before any of it is parsed. */
final class ZipGuard {
  private static final int MAX_UNPACKED_MB = 128;
  private static final int MAX_RATIO = 100;
  private static final int MAX_PARTS = 1000;

  static void check(Path file, byte[] bytes) {
    long room = Math.min(MAX_UNPACKED_MB << 20, (1 << 20) + (long) MAX_RATIO * bytes.length);
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      for (ZipArchiveEntry part : parts) {
        // The sizes that an archive declares may be false, so the bytes are counted.
        try (InputStream in = zip.getInputStream(part)) {
          for (int read = 0; read >= 0 && room >= 0; read = in.read(buffer)) {
            room -= read;
          }
        }
        if (room < 0 || parts.size() > MAX_PARTS) {
          throw new InputException(
              "%s unpacks to more than %d MB, %d times its size or %d parts; save the sheet"
                  + " that is needed as CSV.",
              file, MAX_UNPACKED_MB, MAX_RATIO, MAX_PARTS);
        }
      }
    } catch (IOException e) {
      throw new InputException("%s is a damaged or incomplete workbook; save it again.", file);
    }
  }
}
