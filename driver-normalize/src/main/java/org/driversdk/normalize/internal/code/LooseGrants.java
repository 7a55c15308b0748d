package org.driversdk.normalize.internal.code;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driversdk.model.Grant;
import org.driversdk.model.internal.OpenAireTerms;

/**
 * Reads the grants whose writers did not escape the slashes in the project's ID, or left out those
 * of empty parts.
 */
public final class LooseGrants {
  private static final int LONGEST = 1000;

  private LooseGrants() {}

  /** Returns the grant that was meant; empty for a well-formed one, and for anything else. */
  public static Optional<Grant> mend(String text) {
    if (!text.startsWith(OpenAireTerms.GRANT) || text.length() > LONGEST) {
      return Optional.empty();
    }
    List<String> parts =
        Stream.of(text.substring(OpenAireTerms.GRANT.length()).split("/", 0))
            .map(part -> part.replaceAll("%2[fF]", "/"))
            .toList();
    // The jurisdiction is a country's code, and only the name and the acronym follow it.
    int end =
        IntStream.range(Math.max(3, parts.size() - 3), parts.size())
            .filter(at -> parts.get(at).matches("[A-Z]{2}|"))
            .reduce((first, last) -> first == 3 ? first : last)
            .orElse(parts.size());
    while (end > 3
        && end < parts.size()
        && parts.get(end - 1).matches("[A-Z]{2}|")
        && parts.get(end).isEmpty()) {
      end--;
    }
    boolean wellFormed = Grant.fromUri(text).isPresent() && (end == 3 || end == parts.size());
    if (wellFormed || parts.size() < 4 || parts.get(0).isBlank() || parts.get(2).isBlank()) {
      return Optional.empty();
    }
    List<String> details = Stream.concat(parts.stream().skip(end), Stream.of("", "", "")).toList();
    return Optional.of(
        Grant.of(parts.get(0), parts.get(1), String.join("/", parts.subList(2, end)))
            .withDetails(details.get(0), details.get(1), details.get(2)));
  }
}
