package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Optional;
import org.driversdk.model.internal.Excerpt;
import org.driversdk.model.internal.FileUrls;
import org.driversdk.model.internal.Markup;
import org.driversdk.model.internal.Timestamps;
import org.driversdk.model.internal.Uris;
import org.driversdk.model.internal.XmlChars;
import org.driversdk.vocab.MediaType;

/**
 * The tests of plain text that this library's formats and rules use, for formats and rules of one's
 * own.
 */
public final class Syntax {
  private Syntax() {}

  /** Tells whether text is an http(s) URL with a host and no white space. */
  public static boolean isWebUrl(String text) {
    requireNonNull(text, "text");
    return Uris.isWebUrl(text);
  }

  /** Tells whether text has a scheme, something after it, and no white space. */
  public static boolean isAbsoluteUri(String text) {
    requireNonNull(text, "text");
    return Uris.isAbsolute(text);
  }

  /** Percent-encodes just what XML Schema would refuse in an {@code anyURI}. */
  public static String toAnyUri(String text) {
    requireNonNull(text, "text");
    return Uris.toAnyUri(text);
  }

  /**
   * Tells whether a URL looks like a file's rather than a page's, by its extension or a platform's
   * download path.
   */
  public static boolean isFileUrl(String url) {
    requireNonNull(url, "url");
    return FileUrls.isFile(url);
  }

  /** Returns the media type that a URL's extension shows. */
  public static Optional<MediaType> mediaTypeOfUrl(String url) {
    requireNonNull(url, "url");
    return FileUrls.mediaType(url);
  }

  /**
   * Tells whether text holds a tag, a comment or a character reference. {@code a<b} and LaTeX are
   * not markup.
   */
  public static boolean hasMarkup(String text) {
    requireNonNull(text, "text");
    return Markup.occursIn(text);
  }

  /** Tells whether XML Schema allows a value for {@code xml:lang}, the empty one aside. */
  public static boolean isLanguageTag(String text) {
    requireNonNull(text, "text");
    return XmlChars.isLanguageTag(text);
  }

  /** Removes the characters that XML cannot carry. */
  public static String toXmlText(String text) {
    requireNonNull(text, "text");
    return XmlChars.clean(text);
  }

  /** Returns the first 200 characters as one line, for a message. */
  public static String excerpt(String text) {
    requireNonNull(text, "text");
    return Excerpt.of(text);
  }

  /** Reads exactly {@code YYYY-MM-DD} or {@code YYYY-MM-DDThh:mm:ssZ}, as OAI-PMH demands. */
  public static Optional<Instant> datestamp(String text) {
    requireNonNull(text, "text");
    return Optional.ofNullable(Timestamps.strict(text));
  }

  /**
   * Like {@link #datestamp}, but also reads fractions, offsets, a space for the T, and no zone,
   * which is taken as UTC.
   */
  public static Optional<Instant> time(String text) {
    requireNonNull(text, "text");
    return Optional.ofNullable(Timestamps.lenient(text));
  }
}
