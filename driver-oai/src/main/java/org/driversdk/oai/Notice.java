package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Optional;
import org.driversdk.model.Syntax;
import org.jspecify.annotations.Nullable;

/** Something that a reader or harvester mended, left out or worked around. */
public final class Notice {
  /** What happened. Later releases may add kinds. */
  public enum Kind {
    /** The XML was not well-formed, and was mended. */
    REPAIRED,
    /** The XML was well-formed, but a value had to be reinterpreted or left out. */
    IRREGULAR,
    /** A record could not be read at all. */
    SKIPPED,
    /** The input was not in UTF-8; it was read without loss. */
    ENCODING,
    /** A request failed and is tried again, or a list is started again. */
    RETRIED,
    /** A harvest may not be whole, such as when its count differs from the announced size. */
    INCOMPLETE,
    /**
     * An item is no published work, such as a person or an eprint under review, and is passed over.
     */
    PASSED_OVER
  }

  private final Kind kind;
  private final String source;
  private final @Nullable String identifier;
  private final String message;

  private final @Nullable XmlNode element;
  private final @Nullable XmlNode remains;
  private final boolean refusal;

  private Notice(
      Kind kind,
      String source,
      @Nullable String identifier,
      String message,
      @Nullable XmlNode element,
      @Nullable XmlNode remains,
      boolean refusal) {
    this.remains = remains;
    this.refusal = refusal;
    this.element = element;
    this.kind = kind;
    this.source = source;
    this.identifier = identifier;
    this.message = message;
  }

  /** Returns a notice about a record, or with a null identifier about the whole input. */
  public static Notice of(Kind kind, String source, @Nullable String identifier, String message) {
    return new Notice(
        requireNonNull(kind, "kind"),
        requireNonNull(source, "source"),
        identifier,
        requireNonNull(message, "message"),
        null,
        null,
        false);
  }

  /**
   * Returns the notice for a record that is skipped.
   *
   * @param remains what could be read of a record that has no header, or null
   * @param refusal whether the record would have ended its input
   */
  public static Notice skipped(
      String source,
      String identifier,
      String message,
      @Nullable XmlNode remains,
      boolean refusal) {
    return new Notice(
        Kind.SKIPPED,
        requireNonNull(source, "source"),
        requireNonNull(identifier, "identifier"),
        requireNonNull(message, "message"),
        null,
        remains,
        refusal);
  }

  /** Tells whether a record was skipped only because of {@link ReadOptions.Builder#skipRefused}. */
  public boolean isRefusal() {
    return refusal;
  }

  /**
   * Returns what could be read of a skipped record that has no header. Its identifier then comes
   * from that, and may not be the one that the whole record has.
   */
  public Optional<XmlNode> remains() {
    return Optional.ofNullable(remains);
  }

  /** Returns a copy with the element that it is about. */
  public Notice withElement(XmlNode element) {
    return new Notice(
        kind, source, identifier, message, requireNonNull(element, "element"), remains, refusal);
  }

  /** Returns the element of a record that was skipped although its XML could be read. */
  public Optional<XmlNode> element() {
    return Optional.ofNullable(element);
  }

  /** Returns what happened. */
  public Kind kind() {
    return kind;
  }

  /** Returns the file or URL. */
  public String source() {
    return source;
  }

  /** Returns the record's identifier, or its position if it has none that can be read. */
  public Optional<String> identifier() {
    return Optional.ofNullable(identifier);
  }

  /** Returns the details, for people. */
  public String message() {
    return message;
  }

  /** Returns source, record and details on one line. */
  @Override
  public String toString() {
    return source
        + (identifier == null ? "" : ": record " + Syntax.excerpt(identifier))
        + ": "
        + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ')
        + ": "
        + message;
  }
}
