package org.driversdk.normalize.internal.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.HtmlEntities;
import org.driversdk.model.internal.Markup;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;

/**
 * Removes what {@link Markup} calls markup. jsoup decodes the references and knows which tags break
 * a line. It does not build a tree, because a browser's rules would swallow text after {@code a<b}
 * or an unclosed {@code <title>}.
 */
final class MarkupRemover {
  private static final Set<String> OTHER_BLOCKS =
      Set.of("br", "break", "title", "sec", "para", "list-item", "abstract");

  private MarkupRemover() {}

  static String remove(String text) {
    Markup markup = new Markup(text);
    StringBuilder out = new StringBuilder(text.length());
    Map<String, String> references = new HashMap<>();
    Map<String, Boolean> blocks = new HashMap<>();
    Set<String> neverClosed = new HashSet<>();
    for (int i = 0; i < text.length(); ) {
      char c = text.charAt(i);
      int end = c == '<' ? markup.tagEnd(i) : c == '&' ? HtmlEntities.end(text, i) : -1;
      if (end < 0) {
        out.append(c);
        i++;
      } else if (c == '&') {
        out.append(references.computeIfAbsent(text.substring(i, end), MarkupRemover::decode));
        i = end;
      } else {
        String name = name(text, i, end);
        out.append(blocks.computeIfAbsent(name, MarkupRemover::isBlock) ? " " : "");
        i = afterHiddenContent(text, i, end, name, neverClosed);
      }
    }
    return text.contains("<![CDATA[") ? out.toString().replace("]]>", "") : out.toString();
  }

  // A name is a plain look-up. Numbers need the parser, which knows that &#146; means an
  // apostrophe.
  private static String decode(String reference) {
    String named =
        reference.charAt(1) == '#'
            ? ""
            : Entities.getByName(reference.substring(1, reference.length() - 1));
    return named.isEmpty() ? Parser.unescapeEntities(reference, false) : named;
  }

  private static boolean isBlock(String name) {
    return OTHER_BLOCKS.contains(name)
        || (!name.isEmpty()
            && Tag.isKnownTag(name)
            && Tag.valueOf(name).isBlock()
            && !name.equals("ins")
            && !name.equals("del")
            && !name.equals("math"));
  }

  // Comments, scripts and styles are not text. Without an end, only the opening goes.
  private static int afterHiddenContent(
      String text, int start, int end, String name, Set<String> neverClosed) {
    boolean code = (name.equals("script") || name.equals("style")) && text.charAt(start + 1) != '/';
    String closer =
        code
            ? "</" + text.substring(start + 1, start + 1 + name.length()) + ">"
            : text.startsWith("<!--", start) ? "-->" : null;
    if (closer == null || neverClosed.contains(closer)) {
      return end;
    }
    int close = text.indexOf(closer, end);
    if (close < 0) {
      neverClosed.add(closer);
    }
    return close < 0 ? end : close + closer.length();
  }

  private static String name(String text, int start, int end) {
    int from = start + (text.charAt(start + 1) == '/' ? 2 : 1);
    int to = from;
    while (to < end
        && (Ascii.isAlphanumeric(text.charAt(to))
            || text.charAt(to) == '-'
            || text.charAt(to) == ':')) {
      from = text.charAt(to++) == ':' ? to : from;
    }
    return text.substring(from, to).toLowerCase(Locale.ROOT);
  }
}
