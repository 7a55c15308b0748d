package org.driversdk.normalize;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.driversdk.model.Identifier;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.Rights;
import org.driversdk.model.W3cDate;
import org.driversdk.normalize.internal.code.FormatNormalizer;
import org.driversdk.normalize.internal.code.IdentifierNormalizer;
import org.driversdk.normalize.internal.code.LanguageNormalizer;
import org.driversdk.normalize.internal.code.RightsNormalizer;
import org.driversdk.normalize.internal.date.DateNormalizer;
import org.driversdk.normalize.internal.name.NameContext;
import org.driversdk.normalize.internal.name.NameNormalizer;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.normalize.internal.type.TypeNormalizer;
import org.driversdk.normalize.internal.type.VersionNormalizer;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;

/**
 * The normalizers, with default settings; {@link RecordNormalizer} has the configurable ones. Each
 * is thread-safe, idempotent and linear in its input, and throws only for null.
 */
public final class Normalize {
  private Normalize() {}

  /**
   * Reads one name of a person or organisation. Text with several names is unresolved, with them as
   * candidates; see {@link #names}.
   */
  public static Normalized<Name> name(String text) {
    requireNonNull(text, "text");
    return new Normalized<>(NameNormalizer.single(text, NameContext.NONE));
  }

  /** Like {@link #name(String)}, for a source whose convention is known. */
  public static Normalized<Name> name(String text, NameConvention convention) {
    requireNonNull(text, "text");
    return new Normalized<>(
        NameNormalizer.single(
            text, new NameContext(requireNonNull(convention, "convention"), true, Set.of())));
  }

  /** Reads a person's name from its given and family parts, either of which may be blank. */
  public static Normalized<Name> name(String given, String family) {
    requireNonNull(given, "given");
    requireNonNull(family, "family");
    return new Normalized<>(NameNormalizer.fromParts(given, family, NameContext.NONE));
  }

  /** Reads a field that may hold several names. */
  public static Normalized<List<Name>> names(String text) {
    return names(text, NameStyle.DRIVER);
  }

  /**
   * Like {@link #names(String)}, with a status that compares the input with another style. {@link
   * Name#format} writes the names in it.
   */
  public static Normalized<List<Name>> names(String text, NameStyle style) {
    requireNonNull(text, "text");
    return new Normalized<>(
        NameNormalizer.normalize(text, requireNonNull(style, "style"), NameContext.NONE));
  }

  /** Reads a date. Where day and month could be swapped, the result is the year. */
  public static Normalized<W3cDate> date(String text) {
    return date(text, DateOrder.UNKNOWN);
  }

  /** Reads a date from a source whose order of day and month is known. */
  public static Normalized<W3cDate> date(String text, DateOrder order) {
    requireNonNull(text, "text");
    return new Normalized<>(DateNormalizer.normalize(text, requireNonNull(order, "order")));
  }

  /**
   * Reads one language code, tag, URI or name. A list is unresolved, with its languages as
   * candidates; see {@link #languages}.
   */
  public static Normalized<Language> language(String text) {
    requireNonNull(text, "text");
    return new Normalized<>(Reading.single(LanguageNormalizer.normalize(text), Language::code));
  }

  /** Reads a field that may hold several languages. */
  public static Normalized<List<Language>> languages(String text) {
    requireNonNull(text, "text");
    return new Normalized<>(LanguageNormalizer.normalize(text));
  }

  /** Reads a publication type from a vocabulary term or an everyday label. */
  public static Normalized<PublicationType> type(String text) {
    requireNonNull(text, "text");
    return new Normalized<>(TypeNormalizer.BUILT_IN.normalize(text));
  }

  /** Reads a version from a vocabulary term or an everyday label. */
  public static Normalized<PublicationVersion> version(String text) {
    requireNonNull(text, "text");
    return new Normalized<>(VersionNormalizer.BUILT_IN.normalize(text));
  }

  /** Reads a media type from itself, a misspelling, a format's name or a file name. */
  public static Normalized<MediaType> format(String text) {
    requireNonNull(text, "text");
    return new Normalized<>(FormatNormalizer.normalize(text));
  }

  /**
   * Reads a URL, DOI, Handle, URN, ARK, ISBN or ISSN. A URL that is already right is never
   * rewritten.
   */
  public static Normalized<Identifier> identifier(String text) {
    requireNonNull(text, "text");
    return new Normalized<>(IdentifierNormalizer.normalize(text));
  }

  /**
   * Reads an access level or a licence. Other statements are unresolved, and a licence never
   * implies open access.
   */
  public static Normalized<Rights> rights(String text) {
    requireNonNull(text, "text");
    return new Normalized<>(RightsNormalizer.normalize(text));
  }

  /**
   * Removes markup and control characters, mends double-encoded UTF-8, and normalizes white space
   * and accents (NFC). Text with nothing left is unresolved.
   */
  public static Normalized<String> text(String text) {
    requireNonNull(text, "text");
    return new Normalized<>(TextNormalizer.normalize(text));
  }
}
