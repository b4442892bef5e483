package org.concgt.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concgt.internal.json.Json;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.message.Wording;
import org.concgt.internal.output.AtomicFile;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredMessagesTest {
  /** Shows what is still typed. */
  private static final Wording MARKING =
      new Wording() {
        @Override
        protected Object name(Object part) {
          return part instanceof String ? part : "<" + part + ">";
        }
      };

  @TempDir Path folder;

  private Message stored(Message message, String words) {
    Map<String, Object> fields = new HashMap<>();
    StoredMessages.putParts(fields, "parts", List.of(message));
    Path file = folder.resolve("file.json");
    AtomicFile.write(file, out -> Json.write(out, fields));
    return StoredMessages.read(Json.read(file, ""), "parts", List.of(words)).messages().get(0);
  }

  @Test
  void settingsPoolsAndAdviceStayTyped() {
    Message message =
        Text.of(
            "%s is 100%% \"odd\"; see %s. %s",
            new Text.PoolName("P1"), Setting.SIZES, Advice.ALLOW_FOR.with(Setting.CAUSES.with(2)));
    Message read = stored(message, message.toString());
    assertThat(MARKING.of(read)).isEqualTo(MARKING.of(message)).contains("<P1>", "<`sizes`>");
    assertThat(Text.find(Advice.ALLOW_FOR, read)).isPresent();
  }

  @Test
  void theFlagsOfAnOldFolderBecomeSettings() {
    String old =
        "It seems that there are 2 causes. To go on from here with the same results, add --causes 2"
            + " --inhibitors 1.";
    Message read = stored(Text.literal(old), old);
    assertThat(Text.flattened(read)).contains(Setting.CAUSES.with(2), Setting.INHIBITORS.with(1));
    assertThat(read.toString())
        .startsWith("It seems that there are 2 causes. ")
        .doesNotContain("--");
  }
}
