package org.driversdk.model.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** URI checks that are as lenient as XML Schema's {@code anyURI}, which {@link URI} is not. */
public final class Uris {
  private static final String PLAIN = "-._~!$&'()*+,;=:@/?";

  private Uris() {}

  /** Tells whether text is an http(s) URL with a host and no white space. */
  public static boolean isWebUrl(String text) {
    int host = Ascii.startsWith(text, "https://") ? 8 : 7;
    if ((host == 7 && !Ascii.startsWith(text, "http://"))
        || host == text.length()
        || !(Character.isLetterOrDigit(text.charAt(host)) || text.charAt(host) == '[')) {
      return false;
    }
    for (int i = host; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c <= ' ' || (c > 0x7E && (Character.isSpaceChar(c) || Character.isISOControl(c)))) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether text has a scheme, something after it, and no white space. */
  public static boolean isAbsolute(String text) {
    int colon = schemeEnd(text);
    for (int i = colon; i > 0 && i < text.length(); i++) {
      if (text.charAt(i) <= ' ') {
        return false;
      }
    }
    return colon > 0 && colon < text.length() - 1 && XmlChars.clean(text).length() == text.length();
  }

  /** Tells whether XML Schema takes text as an {@code anyURI}. */
  public static boolean isAnyUri(String text) {
    return toAnyUri(text).equals(text);
  }

  /**
   * Percent-encodes just what would make an {@code anyURI} invalid, after removing what XML cannot
   * carry.
   */
  public static String toAnyUri(String given) {
    if (isSimple(given)) {
      return given;
    }
    String text = XmlChars.clean(given).trim();
    int colon = schemeEnd(text);
    if (colon > 0 && (colon == text.length() - 1 || text.charAt(colon + 1) == '#')) {
      colon = -1;
    }
    StringBuilder out = new StringBuilder(text.length() + 8).append(text, 0, colon + 1);
    int i = colon + 1;
    if (text.startsWith("//", i)) {
      int end = i + 2;
      while (end < text.length() && "/?#".indexOf(text.charAt(end)) < 0) {
        end++;
      }
      if (Authority.SYNTAX.matcher(text).region(i + 2, end).matches()
          && (end > i + 2 || text.startsWith("/", end))) {
        out.append(text, i, end);
        i = end;
      } else {
        out.append("%2F%2F");
        i += 2;
      }
    }
    boolean colonAllowed = i > 0 && (colon > 0 || out.charAt(0) == '/');
    boolean inFragment = false;
    for (; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean illegal =
          c == '['
              || c == ']'
              || (c == '#' && inFragment)
              || (c == ':' && !colonAllowed)
              || (c == '%' && !isEscape(text, i));
      out.append(illegal ? percent(c) : String.valueOf(c));
      inFragment |= c == '#';
      colonAllowed |= c == '/' || c == '?' || c == '#';
    }
    return out.toString();
  }

  /** Percent-encodes text as UTF-8, except for what may stand in a URL's path. */
  public static String encodePath(String text) {
    StringBuilder out = new StringBuilder();
    for (byte b : text.getBytes(UTF_8)) {
      out.append(
          Ascii.isAlphanumeric(b) || (b != '?' && b != '&' && PLAIN.indexOf(b) >= 0)
              ? String.valueOf((char) b)
              : percent(b & 0xFF));
    }
    return out.toString();
  }

  /** Undoes percent-encoding; text with a broken escape is returned as it is. */
  public static String decode(String text) {
    try {
      return text.indexOf('%') < 0 ? text : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return text;
    }
  }

  // The usual OAI identifier or URL: a scheme, at most a plain host, and nothing to escape.
  private static boolean isSimple(String text) {
    int colon = schemeEnd(text);
    int rest = colon > 0 && text.startsWith("//", colon + 1) ? hostEnd(text, colon + 3) : colon + 1;
    if (rest <= 0 || rest == text.length() || (rest == colon + 1 && text.charAt(rest) == '/')) {
      return false;
    }
    for (int i = rest; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < '&' || c > 'z' || c == '[' || c == ']') {
        return false;
      }
    }
    return true;
  }

  /** Returns where the path begins after a host of letters, digits, dots and hyphens, or -1. */
  private static int hostEnd(String text, int start) {
    int end = start;
    while (end < text.length()
        && (Ascii.isAlphanumeric(text.charAt(end))
            || text.charAt(end) == '.'
            || text.charAt(end) == '-')) {
      end++;
    }
    return end - start <= 255 && text.startsWith("/", end) ? end : -1;
  }

  private static boolean isEscape(String text, int percent) {
    return percent + 2 < text.length()
        && HexFormat.isHexDigit(text.charAt(percent + 1))
        && HexFormat.isHexDigit(text.charAt(percent + 2));
  }

  private static String percent(int b) {
    return "%" + HexFormat.of().withUpperCase().toHexDigits((byte) b);
  }

  private static int schemeEnd(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ':') {
        return i > 0 ? i : -1;
      }
      if (!Ascii.isLetter(c)
          && (i == 0 || !(Ascii.isDigit(c) || c == '+' || c == '-' || c == '.'))) {
        break;
      }
    }
    return -1;
  }

  private static final class Authority {
    static final Pattern SYNTAX =
        Pattern.compile(
            "(?:[\\w.~:-]{1,255}@)?(?:\\[[0-9a-fA-F:.]{2,45}]|[\\p{L}\\w.~,;!$&'()*+=-]{1,255})(?::\\d{1,5})?|");

    private Authority() {}
  }
}
