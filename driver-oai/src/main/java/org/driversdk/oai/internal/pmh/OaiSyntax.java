package org.driversdk.oai.internal.pmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.driversdk.model.Identifier;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.Uris;
import org.driversdk.oai.OaiRecord;

/** The patterns of the OAI-PMH schemas. */
public final class OaiSyntax {
  private static final String MARKS = "-_.!~*'()";
  private static final Pattern OAI_IDENTIFIER =
      Pattern.compile(
          "oai:([a-zA-Z][a-zA-Z0-9-]*+(?:\\.[a-zA-Z][a-zA-Z0-9-]*+){1,30}):[a-zA-Z0-9\\-_.!~*'();/?:@&=+$,%]+");

  private OaiSyntax() {}

  /** Tells whether text is a metadata prefix. */
  public static boolean isPrefix(String text) {
    return text.indexOf(':') < 0 && isSetSpec(text);
  }

  /** Tells whether text is a set spec. */
  public static boolean isSetSpec(String text) {
    char previous = ':';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Ascii.isAlphanumeric(c) && (c == ':' ? previous == ':' : MARKS.indexOf(c) < 0)) {
        return false;
      }
      previous = c;
    }
    return previous != ':';
  }

  /**
   * Returns a set spec. In a part that cannot stand in one, each odd byte of its UTF-8 becomes a
   * tilde and two hex digits, so no two sets merge.
   */
  public static String toSetSpec(String text) {
    return isSetSpec(text)
        ? text
        : Arrays.stream(text.split(":", -1))
            .map(OaiSyntax::escapePart)
            .collect(Collectors.joining(":"));
  }

  /** Undoes {@link #toSetSpec}. */
  public static String fromSetSpec(String spec) {
    return spec.indexOf('~') < 0
        ? spec
        : Arrays.stream(spec.split(":", -1))
            .map(
                part -> {
                  String plain = part.equals("~") ? "" : Uris.decode(part.replace('~', '%'));
                  return escapePart(plain).equals(part) ? plain : part;
                })
            .collect(Collectors.joining(":"));
  }

  private static String escapePart(String part) {
    if (isSetSpec(part)) {
      return part;
    }
    StringBuilder out = new StringBuilder(part.isEmpty() ? "~" : "");
    for (byte b : part.getBytes(UTF_8)) {
      out.append(
          Ascii.isAlphanumeric(b) || (b != '~' && MARKS.indexOf(b) >= 0)
              ? String.valueOf((char) b)
              : "~" + HexFormat.of().withUpperCase().toHexDigits(b));
    }
    return out.toString();
  }

  /**
   * Returns the domain of an {@code oai:domain:local} identifier; empty if the identifier is not
   * one.
   */
  public static Optional<String> domainOf(String identifier) {
    Matcher parts = OAI_IDENTIFIER.matcher(identifier);
    return parts.matches() ? Optional.of(parts.group(1)) : Optional.empty();
  }

  /** Tells whether the schema takes text as an e-mail address. */
  public static boolean isEmail(String text) {
    int at = text.indexOf('@', 1);
    int dot = at < 0 ? -1 : text.indexOf('.', at + 2);
    return dot > 0 && dot < text.length() - 1 && text.chars().noneMatch(c -> c <= ' ');
  }

  /**
   * Returns an identifier for a record that came without one. It stays the same for the same key.
   */
  public static String madeUpIdentifier(String key) {
    return "oai:local.invalid:" + Uris.encodePath(key);
  }

  /**
   * Returns the identifier of a record that is known by a DOI, a Handle or a URL. It is the same
   * however that is written. The prefix may be empty.
   */
  public static String identifierOf(Identifier own, String prefix) {
    String key =
        switch (own.scheme()) {
          case DOI -> own.value().toLowerCase(Locale.ROOT);
          case HANDLE, URN_NBN, ARK -> own.value();
          default -> own.toString().replaceFirst("(?i)^https?://", "").replaceFirst("/$", "");
        };
    return prefix.isEmpty() ? madeUpIdentifier(key) : prefix + Uris.encodePath(key);
  }

  /** The attribute of a deleted record that was only absent from a full harvest. */
  public static final String INFERRED = "inferred";

  /** Tells whether a harvest folder's deletion was inferred, and not stated by the repository. */
  public static boolean isInferredDeletion(OaiRecord record) {
    return record.header().isDeleted()
        && record
            .element()
            .filter(element -> element.attribute(INFERRED).equals("true"))
            .isPresent();
  }
}
