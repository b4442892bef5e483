package org.concgt.decoder.internal.evidence;

import java.util.Set;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;

/**
 * What is known of the results beyond their calls.
 *
 * @param ofASearch whether a command or a person gave them to a search, which repeats results by
 *     rules of its own
 * @param standingOut the pools that were called negative, though their readings lie far from those
 *     of the others
 * @param lessStrictThreshold the advice on how to count those as positive
 */
public record Provenance(boolean ofASearch, Set<String> standingOut, Message lessStrictThreshold) {
  public static final Provenance PLAIN_CALLS = new Provenance(false, Set.of(), Text.EMPTY);
  public static final Provenance SEARCH = new Provenance(true, Set.of(), Text.EMPTY);
}
