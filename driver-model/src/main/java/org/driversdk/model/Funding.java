package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.driversdk.model.internal.Funder;
import org.driversdk.model.internal.XmlChars;
import org.jspecify.annotations.Nullable;

/**
 * A funder of the work, and what is known of the award. Parts that are not known are empty strings.
 */
public final class Funding {

  private final String funder;
  private final String funderIdentifier;
  private final String stream;
  private final String awardNumber;
  private final String awardUri;
  private final String awardTitle;

  private Funding(
      String funder,
      String funderIdentifier,
      String stream,
      String awardNumber,
      String awardUri,
      String awardTitle) {
    this.funder = funder;
    this.funderIdentifier = funderIdentifier;
    this.stream = stream;
    this.awardNumber = awardNumber;
    this.awardUri = awardUri;
    this.awardTitle = awardTitle;
  }

  /**
   * Starts with the funder's name.
   *
   * @throws IllegalArgumentException if it is blank
   */
  public static Funding of(String funder) {
    requireNonNull(funder, "funder");
    return new Funding(Checks.text(funder, "the funder"), "", "", "", "", "");
  }

  /** Returns what a grant says, with a known funder's code spelt out. */
  public static Funding of(Grant grant) {
    requireNonNull(grant, "grant");
    return of(Funder.named(grant.funder())
            .filter(known -> known.hasCode(grant.funder()))
            .map(Funder::name)
            .orElse(grant.funder()))
        .withStream(grant.program())
        .withAwardNumber(grant.projectId())
        .withAwardTitle(grant.name().isEmpty() ? grant.acronym() : grant.name());
  }

  /**
   * Returns a copy with the funder's identifier, best the URL of its ROR ID, Crossref Funder ID or
   * ISNI.
   */
  public Funding withFunderIdentifier(String identifier) {
    requireNonNull(identifier, "identifier");
    return new Funding(funder, part(identifier), stream, awardNumber, awardUri, awardTitle);
  }

  /** Returns a copy with the funding programme. */
  public Funding withStream(String stream) {
    requireNonNull(stream, "stream");
    return new Funding(funder, funderIdentifier, part(stream), awardNumber, awardUri, awardTitle);
  }

  /** Returns a copy with the funder's number for the award. */
  public Funding withAwardNumber(String number) {
    requireNonNull(number, "number");
    return new Funding(funder, funderIdentifier, stream, part(number), awardUri, awardTitle);
  }

  /**
   * Returns a copy with the award's URI.
   *
   * @throws IllegalArgumentException if it is neither empty nor an absolute URI
   */
  public Funding withAwardUri(String uri) {
    requireNonNull(uri, "uri");
    return new Funding(
        funder,
        funderIdentifier,
        stream,
        awardNumber,
        uri.isEmpty() ? "" : Checks.uri(uri, "the award's URI"),
        awardTitle);
  }

  /** Returns a copy with the project's title. */
  public Funding withAwardTitle(String title) {
    requireNonNull(title, "title");
    return new Funding(funder, funderIdentifier, stream, awardNumber, awardUri, part(title));
  }

  private static String part(String text) {
    return XmlChars.clean(text).strip();
  }

  /** Returns the funder's name. */
  public String funder() {
    return funder;
  }

  /** Returns the funder's identifier. */
  public String funderIdentifier() {
    return funderIdentifier;
  }

  /** Returns the funding programme. */
  public String stream() {
    return stream;
  }

  /** Returns the funder's number for the award. */
  public String awardNumber() {
    return awardNumber;
  }

  /** Returns the award's URI. */
  public String awardUri() {
    return awardUri;
  }

  /** Returns the project's title. */
  public String awardTitle() {
    return awardTitle;
  }

  /**
   * Returns a copy in the terms by which aggregators find the project. A funder that the library
   * knows gets its Crossref Funder ID, unless it has an identifier, and its programme gets its
   * code, such as {@code H2020}.
   */
  public Funding standardized() {
    return known()
        .map(
            known ->
                withStream(known.programme(stream))
                    .withFunderIdentifier(
                        funderIdentifier.isEmpty() ? known.identifier() : funderIdentifier))
        .orElse(this);
  }

  private Optional<Funder> known() {
    return Funder.of(funder, funderIdentifier);
  }

  private String code() {
    return known().map(Funder::code).orElse(funder);
  }

  /**
   * Returns the award as a grant; empty if it has no number. A funder whose code is not known
   * stands there by its name.
   */
  public Optional<Grant> toGrant() {
    return awardNumber.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Grant.of(code(), standardized().stream, awardNumber).withDetails("", awardTitle, ""));
  }

  // Two funders may use the same number.
  boolean isSameAward(Funding other) {
    return awardNumber.equals(other.awardNumber)
        && (funder.equals(other.funder) || code().equals(other.code()));
  }

  private List<String> state() {
    return List.of(funder, funderIdentifier, stream, awardNumber, awardUri, awardTitle);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Funding that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  @Override
  public String toString() {
    return state().stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
  }
}
