package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.driversdk.model.internal.Funder;
import org.driversdk.model.internal.OpenAireTerms;
import org.driversdk.model.internal.XmlChars;
import org.jspecify.annotations.Nullable;

/** A funded project, as OpenAIRE names it: {@code info:eu-repo/grantAgreement/EC/FP7/244909}. */
public final class Grant {
  private final List<String> parts;

  private Grant(List<String> parts) {
    this.parts = parts;
  }

  /**
   * Returns a grant. The program may be empty.
   *
   * @throws IllegalArgumentException if the funder or the project's ID is blank
   */
  public static Grant of(String funder, String program, String projectId) {
    requireNonNull(funder, "funder");
    requireNonNull(program, "program");
    requireNonNull(projectId, "projectId");
    return new Grant(
        List.of(
            Checks.text(funder, "the funder"),
            program.strip(),
            Checks.text(projectId, "the project's ID"),
            "",
            "",
            ""));
  }

  /**
   * Reads a grant of three or six parts. Others have slashes in the project's ID, and only the
   * normalizer can guess where it ends.
   */
  public static Optional<Grant> fromUri(String uri) {
    requireNonNull(uri, "uri");
    if (!uri.startsWith(OpenAireTerms.GRANT)) {
      return Optional.empty();
    }
    List<String> parts =
        Arrays.stream(uri.substring(OpenAireTerms.GRANT.length()).split("/", 8))
            .map(part -> XmlChars.clean(part).replace("%2F", "/").replace("%2f", "/"))
            .toList();
    // One slash after the last part is common and harmless.
    int count =
        parts.size() % 3 == 1 && parts.get(parts.size() - 1).isEmpty()
            ? parts.size() - 1
            : parts.size();
    if ((count != 3 && count != 6) || parts.get(0).isBlank() || parts.get(2).isBlank()) {
      return Optional.empty();
    }
    Grant grant = of(parts.get(0), parts.get(1), parts.get(2));
    return Optional.of(
        count == 3 ? grant : grant.withDetails(parts.get(3), parts.get(4), parts.get(5)));
  }

  /** Returns a copy with the optional parts, any of which may be empty. */
  public Grant withDetails(String jurisdiction, String name, String acronym) {
    requireNonNull(jurisdiction, "jurisdiction");
    requireNonNull(name, "name");
    requireNonNull(acronym, "acronym");
    return new Grant(
        List.of(
            funder(), program(), projectId(), jurisdiction.strip(), name.strip(), acronym.strip()));
  }

  /** Returns the funder, such as {@code EC}. */
  public String funder() {
    return parts.get(0);
  }

  /**
   * Tells whether the funder stands here by a code. OpenAIRE finds no project by a funder's name.
   */
  public boolean hasFunderCode() {
    return Funder.isCode(funder());
  }

  /** Returns the funding program, or an empty string. */
  public String program() {
    return parts.get(1);
  }

  /** Returns the funder's ID for the project. */
  public String projectId() {
    return parts.get(2);
  }

  /** Returns the jurisdiction, or an empty string. */
  public String jurisdiction() {
    return parts.get(3);
  }

  /** Returns the project's name, or an empty string. */
  public String name() {
    return parts.get(4);
  }

  /** Returns the project's acronym, or an empty string. */
  public String acronym() {
    return parts.get(5);
  }

  /** Returns the value for {@code dc:relation}. */
  public String uri() {
    return parts.stream()
        .limit((jurisdiction() + name() + acronym()).isEmpty() ? 3 : 6)
        .map(part -> part.replace("/", "%2F"))
        .collect(Collectors.joining("/", OpenAireTerms.GRANT, ""));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Grant that && parts.equals(that.parts);
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }

  @Override
  public String toString() {
    return uri();
  }
}
