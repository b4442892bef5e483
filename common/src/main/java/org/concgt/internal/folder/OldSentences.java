package org.concgt.internal.folder;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.NextStep;
import org.concgt.internal.text.RuleWording;
import org.concgt.message.Message;
import org.concgt.message.Setting;

/** Folders of 0.2.0 hold advice as sentences with flags. This turns those into messages. */
final class OldSentences {
  private static final Map<String, Function<MatchResult, Message>> ADVICE =
      ImmutableMap.of(
          "To go on from here with the same results, add (?:--causes (\\w+))? ?(?:--inhibitors"
              + " (\\d+))?\\.$",
          found -> Advice.ALLOW_FOR.with(RuleWording.widening(found.group(1), found.group(2))),
          "To look for one, add --inhibitors 3 and go on\\.",
          found -> Advice.LOOK_FOR_INHIBITOR.with(NextStep.FEW_INHIBITORS),
          "use --(causes|inhibitors|false-negative)(?=\\.$)",
          found -> Advice.USE.with(Setting.ofKey(found.group(1))),
          " \\(--(causes|inhibitors)\\)",
          found -> Advice.ASIDE.with(Setting.ofKey(found.group(1))));

  static Message read(String sentence) {
    for (Map.Entry<String, Function<MatchResult, Message>> advice : ADVICE.entrySet()) {
      Matcher found = Pattern.compile(advice.getKey()).matcher(sentence);
      if (found.find()) {
        return Text.of(
            "%s%s%s",
            read(sentence.substring(0, found.start())),
            advice.getValue().apply(found),
            read(sentence.substring(found.end())));
      }
    }
    return Text.literal(sentence);
  }
}
