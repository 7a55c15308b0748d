package org.driversdk.normalize.internal.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How often each text occurs, in bounded memory. Once there are too many, the rarest are forgotten
 * and the counts are lower bounds.
 */
public final class Counts {
  private static final int MOST = 10_000;

  private final Map<String, Long> counts = new HashMap<>();
  private boolean pruned;

  /** Starts with none. */
  public Counts() {}

  /** Counts a text once more. */
  public void add(String text) {
    counts.merge(text, 1L, Long::sum);
    if (counts.size() > MOST) {
      sorted().subList(MOST / 2, counts.size()).forEach(rare -> counts.remove(rare.getKey()));
      pruned = true;
    }
  }

  /** Tells whether any text has been forgotten. */
  public boolean isPruned() {
    return pruned;
  }

  /** Returns the texts, most frequent first. */
  public List<Map.Entry<String, Long>> sorted() {
    return counts.entrySet().stream()
        .map(entry -> Map.entry(entry.getKey(), entry.getValue()))
        .sorted(
            Map.Entry.<String, Long>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .toList();
  }
}
