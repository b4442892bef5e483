package org.concgt.internal.folder;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import org.concgt.internal.json.Json;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Messages in a folder's files. A field holds the plain words. Where they name a setting, a pool or
 * a piece of advice, a second field holds the parts, so that each front end can word them again.
 */
public final class StoredMessages {
  /** Adds the parts of the messages under this key, unless their plain words say it all. */
  public static void putParts(Map<String, Object> fields, String key, List<Message> messages) {
    List<List<Object>> parts = messages.stream().map(StoredMessages::parts).toList();
    if (parts.stream().flatMap(List::stream).anyMatch(part -> !(part instanceof String))) {
      fields.put(key, parts);
    }
  }

  /** The messages from their parts, if the file has that key, or else from their words. */
  public static Remarks read(Json json, String key, List<String> words) {
    return Remarks.of(
        json.find(key)
            .map(parts -> parts.list(StoredMessages::message))
            .orElseGet(() -> Lists.transform(words, OldSentences::read)));
  }

  private static List<Object> parts(@Nullable Object part) {
    if (part instanceof Text text && text.phrase() instanceof Advice advice) {
      return List.of(
          Json.object("advice", advice.name())
              .with("of", text.arguments().stream().map(StoredMessages::parts).toList()));
    }
    if (part instanceof Text text) {
      return text.parts(text.phrase().words()).stream()
          .filter(each -> !each.equals(""))
          .flatMap(each -> parts(each).stream())
          .toList();
    }
    if (part instanceof Setting.Value stated) {
      return List.of(Json.object("setting", stated.setting().key()).with("value", stated.value()));
    }
    return List.of(
        part instanceof Setting setting
            ? Json.object("setting", setting.key())
            : part instanceof Text.PoolName pool
                ? Json.object("pool", pool.name())
                : String.valueOf(part));
  }

  private static Message message(Json parts) {
    return Text.join("", parts.list(StoredMessages::part));
  }

  private static Object part(Json part) {
    if (part.isText()) {
      return part.text();
    }
    if (part.find("advice").isPresent()) {
      return Advice.valueOf(part.get("advice").text())
          .with(part.get("of").list(StoredMessages::message).toArray());
    }
    if (part.find("pool").isPresent()) {
      return new Text.PoolName(part.get("pool").text());
    }
    Setting setting = Setting.ofKey(part.get("setting").text());
    return part.find("value").<Message>map(value -> setting.with(value.text())).orElse(setting);
  }
}
