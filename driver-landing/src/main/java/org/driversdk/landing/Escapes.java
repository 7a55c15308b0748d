package org.driversdk.landing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.driversdk.model.Syntax;

/** Keeps a record's text inside its attribute, header or string. */
final class Escapes {
  private static final String IN_URI = "-._~:/?#[]@!$&'()*+,;=";
  private static final Pattern LONE_PERCENT = Pattern.compile("%(?![0-9A-Fa-f]{2})");
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Cc}\\u2028\\u2029]+");

  private Escapes() {}

  /** Returns a text on one line, without what HTML cannot carry. */
  static String line(String text) {
    return SPACE.matcher(Syntax.toXmlText(text)).replaceAll(" ").strip();
  }

  /** Returns a text for an attribute of HTML or XHTML. */
  static String html(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /**
   * Percent-encodes all that a URI cannot have. No quote, angle bracket, backslash or white space
   * is left.
   */
  static String uri(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (byte b : LONE_PERCENT.matcher(text).replaceAll("%25").getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || b == '%' || IN_URI.indexOf(b) >= 0)) {
        out.append((char) b);
      } else {
        out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return out.toString();
  }

  /** Like {@link #uri}, for an address that the caller gives. */
  static String webUrl(String url, String what) {
    String encoded = uri(url);
    if (!Syntax.isWebUrl(encoded)) {
      throw new IllegalArgumentException(
          what + " is not an absolute http(s) URL: " + Syntax.excerpt(encoded));
    }
    return encoded;
  }
}
