package org.driversdk.cli.serve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Syntax;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.normalize.Change;
import org.driversdk.normalize.Status;
import org.driversdk.vocab.AccessLevel;

/**
 * What the page for people says about a record. A store holds it as lines: what is missing, the
 * access, and then each change.
 */
public record Note(String missing, String access, List<String> changes) {
  private static final int MOST_CHANGES = 200;
  private static final String ACCESS = "Access: ";

  static Note of(
      PublicationValues record,
      String accessReason,
      List<Change> made,
      Map<LedgerEntry, List<String>> omissions) {
    Optional<AccessLevel> level = record.accessLevel();
    List<String> missing =
        new ArrayList<>(
            record.missing().stream()
                .map(element -> element == DcElement.IDENTIFIER ? "URL" : element.localName())
                .toList());
    if (level.isEmpty()) {
      missing.add("access level (for OpenAIRE)");
    }
    List<String> changes =
        new ArrayList<>(made.stream().limit(MOST_CHANGES).map(Note::describe).toList());
    omissions.entrySet().stream()
        .limit(MOST_CHANGES - changes.size())
        .forEach(
            left ->
                changes.add(
                    "left out of "
                        + String.join(", ", left.getValue())
                        + ", "
                        + left.getKey().toOmission()));
    int rest = made.size() + omissions.size() - changes.size();
    if (rest > 0) {
      changes.add("and " + rest + " more, which driver convert --changes lists");
    }
    String access =
        level.map(known -> known.name().toLowerCase(Locale.ROOT)).orElse("unknown")
            + record.embargoEnd().map(day -> " until " + day).orElse("");
    return new Note(String.join(", ", missing), access + " (" + accessReason + ")", changes);
  }

  /** Reads a stored note. One of release 1.1.0 has no line for the access. */
  public static Note parse(String text) {
    List<String> lines = List.of(text.split("\n", -1));
    boolean hasAccess = lines.size() > 1 && lines.get(1).startsWith(ACCESS);
    return new Note(
        lines.get(0),
        hasAccess ? lines.get(1).substring(ACCESS.length()) : "",
        lines.subList(hasAccess ? 2 : 1, lines.size()));
  }

  String format() {
    return Stream.concat(Stream.of(missing, ACCESS + access), changes.stream())
        .collect(Collectors.joining("\n"));
  }

  private static String describe(Change change) {
    String original = Syntax.excerpt(change.original().orElse("(none)"));
    String values =
        change.values().isEmpty()
            ? "(removed)"
            : Syntax.excerpt(String.join(" | ", change.values()));
    return change.element().localName()
        + ": "
        + original
        + (values.equals(original) ? "" : " → " + values)
        + " ("
        + (change.status() == Status.GUESSED ? "guessed: " : "")
        + Syntax.excerpt(change.note())
        + ")";
  }
}
