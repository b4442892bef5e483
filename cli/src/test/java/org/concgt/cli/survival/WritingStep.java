package org.concgt.cli.survival;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.concgt.cli.Cli;
import org.concgt.internal.folder.FolderLock;
import org.jspecify.annotations.Nullable;

/** Each way in which a command writes to a folder, with the commands that lead up to it. */
enum WritingStep {
  PLAN(
      null,
      "plan DIR --items 12 --sizes 1,1 --exact --rounds 1 --pools 20 --design balanced --controls 1"
          + " --seed 1"),
  IMPORT(null, "import DIR --pools DIR/../pools.csv --seed 1"),
  EXPORT(PLAN, "export DIR --format biomek"),
  SIMULATE(PLAN, "simulate DIR --seed 1"),
  SIMULATE_OTHER_SETS(SIMULATE, "simulate DIR --seed 2 --force"),
  SIMULATE_READINGS(PLAN, "simulate DIR --seed 1 --readings DIR/reader.csv"),
  DECODE(SIMULATE_READINGS, "decode DIR DIR/reader.csv"),
  SIMULATE_OTHER_READINGS(DECODE, "simulate DIR --seed 2 --readings DIR/other.csv --force"),
  DECODE_OTHER_READINGS(SIMULATE_OTHER_READINGS, "decode DIR DIR/other.csv --force"),
  NEXT(DECODE, "next DIR"),
  REPORT(DECODE, "report DIR"),
  AMEND(PLAN, "amend DIR --add 2 --made DIR/../made.csv"),
  PLAN_ANEW(
      REPORT,
      "plan DIR --items 9 --sizes 1 --exact --rounds 1 --pools 8 --design balanced --seed 2"
          + " --force"),
  DEMO(null, "demo DIR"),
  RUN(null, "run DIR --items 2 --sizes 1 --exact --seed 1 --steady --invert -- grep -q 2 {}");

  private final @Nullable WritingStep earlier;
  private final String line;

  WritingStep(@Nullable WritingStep earlier, String line) {
    this.earlier = earlier;
    this.line = line;
  }

  String[] arguments(Path folder) {
    return Splitter.on(' ')
        .splitToStream(line)
        .map(
            word ->
                word.replace("DIR/..", String.valueOf(folder.getParent()))
                    .replace("DIR", folder.toString()))
        .toArray(String[]::new);
  }

  Cli run(Path folder) {
    return Cli.run((Object[]) arguments(folder));
  }

  /** Takes the earlier steps. */
  void prepare(Path folder) throws IOException {
    Files.writeString(folder.resolveSibling("pools.csv"), "pool,item\nP,a\nP,b\nQ,b\nQ,c\n");
    Files.writeString(folder.resolveSibling("made.csv"), "pool,item\nR1-P001,2\nmine,13\n");
    if (earlier != null) {
      earlier.prepare(folder);
      Cli.ok((Object[]) earlier.arguments(folder));
    }
  }

  /** The bytes of each file in a folder, without the lock's. */
  static Map<Path, String> files(Path folder) throws IOException {
    Map<Path, String> files = new TreeMap<>();
    if (Files.exists(folder)) {
      for (Path file : MoreFiles.fileTraverser().breadthFirst(folder)) {
        if (Files.isRegularFile(file) && !file.endsWith(FolderLock.FILE)) {
          files.put(file, Files.readString(file, ISO_8859_1));
        }
      }
    }
    return files;
  }
}
