package org.concgt.decoder.internal.engines.exact;

/** Orders items so that the likeliest members come first. */
final class ItemRanking {
  /** A counting sort by the share of an item's pools that are positive. */
  static int[] mostPositiveFirst(SearchQuery query, int[] items) {
    long[] columns = query.matrix().columns();
    int stride = query.positives().length;
    int levels = Math.min(4 * items.length, 256);
    int[] level = new int[items.length];
    int[] starts = new int[levels + 2];
    for (int i = 0; i < items.length; i++) {
      int positives = 0;
      int negatives = 0;
      for (int word = 0; word < stride; word++) {
        long column = columns[items[i] * stride + word];
        positives += Long.bitCount(column & query.positives()[word]);
        negatives += Long.bitCount(column & query.negatives()[word]);
      }
      level[i] = levels * negatives / (positives + negatives + 1);
      starts[level[i] + 1]++;
    }
    for (int i = 0; i < levels; i++) {
      starts[i + 1] += starts[i];
    }
    int[] sorted = new int[items.length];
    for (int i = 0; i < items.length; i++) {
      sorted[starts[level[i]]++] = items[i];
    }
    return sorted;
  }
}
