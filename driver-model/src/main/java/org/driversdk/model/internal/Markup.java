package org.driversdk.model.internal;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells HTML and XML markup from text that only looks like it, such as {@code a<b} or {@code
 * List<T>}. Builder, normalizer and validator all ask here, so they agree.
 */
public final class Markup {
  private static final int LONGEST_TAG = 2000;

  // Tags that count even when never closed. Any other name needs an end tag or an attribute.
  private static final Set<String> CERTAIN =
      Set.of(
          "b",
          "i",
          "p",
          "br",
          "hr",
          "em",
          "strong",
          "sub",
          "sup",
          "inf",
          "span",
          "div",
          "font",
          "ul",
          "ol",
          "li",
          "dl",
          "dd",
          "tr",
          "td",
          "th",
          "tbody",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "blockquote",
          "pre",
          "center",
          "html",
          "italic",
          "bold",
          "img",
          "wbr",
          "script");

  private final String text;
  private @Nullable Set<String> closed;

  /** Prepares to look at one text. */
  public Markup(String text) {
    this.text = text;
  }

  /** Tells whether text has a tag, a comment or a character reference. */
  public static boolean occursIn(String text) {
    for (int i = text.indexOf('&'); i >= 0; i = text.indexOf('&', i + 1)) {
      if (HtmlEntities.end(text, i) > 0) {
        return true;
      }
    }
    int i = text.indexOf('<');
    if (i >= 0) {
      Markup markup = new Markup(text);
      for (; i >= 0; i = text.indexOf('<', i + 1)) {
        if (markup.tagEnd(i) > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the index after the tag that starts at a {@code <}, or -1 if none does. */
  public int tagEnd(int start) {
    if (text.startsWith("<!--", start)) {
      return start + 4;
    }
    if (text.startsWith("<![CDATA[", start)) {
      return start + 9;
    }
    if (text.startsWith("<?xml", start) || text.regionMatches(true, start, "<!DOCTYPE ", 0, 10)) {
      return closingBracket(start + 1);
    }
    boolean endTag = text.startsWith("</", start);
    int nameStart = start + (endTag ? 2 : 1);
    int nameEnd = nameEnd(nameStart);
    int end = nameEnd > nameStart ? closingBracket(nameEnd) : -1;
    if (end < 0) {
      return -1;
    }
    String rest = text.substring(nameEnd, end - 1).strip();
    if (rest.isEmpty()) {
      return endTag || isStartTag(start, text.substring(nameStart, nameEnd)) ? end : -1;
    }
    boolean attributes =
        Character.isWhitespace(text.charAt(nameEnd))
            && hasAttribute(text.substring(nameStart, nameEnd), rest);
    return !endTag && (attributes || (rest.equals("/") && !looksLikeHost(nameStart, nameEnd)))
        ? end
        : -1;
  }

  private boolean looksLikeHost(int from, int to) {
    return text.substring(from, to).contains(".");
  }

  private boolean isStartTag(int start, String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    boolean typeArgument =
        name.length() == 1
            && !name.equals(lower)
            && start > 0
            && Character.isLetter(text.charAt(start - 1));
    return (CERTAIN.contains(lower) && !typeArgument)
        || lower.startsWith("jats:")
        || lower.startsWith("mml:")
        || closedNames().contains(lower);
  }

  private boolean hasAttribute(String name, String rest) {
    int equals = rest.indexOf('=');
    if (equals < 1 || !Ascii.isLetter(rest.charAt(0))) {
      return false;
    }
    String value = rest.substring(equals + 1).stripLeading();
    if (value.startsWith("\"") || value.startsWith("'")) {
      return true;
    }
    // Unquoted, as in <font size=2>; but "a<b and c=d>e" is arithmetic.
    String lower = name.toLowerCase(Locale.ROOT);
    return equals > 2
        && rest.lastIndexOf(' ', equals) < 0
        && (CERTAIN.contains(lower) || lower.equals("a") || closedNames().contains(lower));
  }

  private int nameEnd(int from) {
    int i = from;
    if (i < text.length() && Ascii.isLetter(text.charAt(i))) {
      while (i < text.length()
          && (Ascii.isAlphanumeric(text.charAt(i)) || ":-_.".indexOf(text.charAt(i)) >= 0)) {
        i++;
      }
    }
    return i;
  }

  private int closingBracket(int from) {
    int limit = Math.min(text.length(), from + LONGEST_TAG);
    for (int i = from; i < limit && text.charAt(i) != '<'; i++) {
      if (text.charAt(i) == '>') {
        return i + 1;
      }
    }
    return -1;
  }

  private Set<String> closedNames() {
    if (closed == null) {
      closed = new HashSet<>();
      for (int i = text.indexOf("</"); i >= 0; i = text.indexOf("</", i + 2)) {
        closed.add(text.substring(i + 2, nameEnd(i + 2)).toLowerCase(Locale.ROOT));
      }
    }
    return closed;
  }
}
