package org.driversdk.normalize.internal.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.HtmlEntities;
import org.driversdk.model.internal.Markup;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * Removes what {@link Markup} calls markup. jsoup decodes the references. No tree is built, because
 * a browser's rules would swallow text after {@code a<b} or an unclosed {@code <title>}.
 */
final class MarkupRemover {
  // jsoup's own list differs between its versions.
  private static final Set<String> BLOCKS =
      Set.of(
          "br break title sec para list list-item abstract address article aside audio blockquote body canvas caption center dd details dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hr html li main menu nav ol p pre script section style summary table tbody td tfoot th thead tr ul video"
              .split(" ", 0));
  private static final Pattern LINK =
      Pattern.compile("(?i)href\\s*=\\s*[\"']?\\s*((?:https?|ftp)://[^\\s\"'>]+)");
  private static final Pattern RAISED = Pattern.compile("\\s?([-+−–]?\\d{1,9}[-+]?)\\s?</");
  private static final Pattern ORDINAL =
      Pattern.compile("(?i)(?:st|nd|rd|th|[eè]r?e?|[eè]me|[aoªº°])</");

  private final String text;
  private final StringBuilder out;
  private final Map<String, String> references = new HashMap<>();
  private final Set<String> neverClosed = new HashSet<>();
  private @Nullable Link link;
  // What keeps the next digit apart from one before a tag.
  private String apart = "";

  private MarkupRemover(String text) {
    this.text = text;
    out = new StringBuilder(text.length());
  }

  static String remove(String text) {
    return new MarkupRemover(text).removeAll();
  }

  private String removeAll() {
    Markup markup = new Markup(text);
    for (int i = 0; i < text.length(); ) {
      int tagEnd = text.charAt(i) == '<' ? markup.tagEnd(i) : -1;
      i = tagEnd < 0 ? afterText(i) : afterTag(i, tagEnd);
    }
    if (link != null) {
      link.addTo(out);
    }
    return text.contains("<![CDATA[") ? out.toString().replace("]]>", "") : out.toString();
  }

  private int afterText(int start) {
    int reference = text.charAt(start) == '&' ? HtmlEntities.end(text, start) : -1;
    int end = Math.max(start + 1, reference);
    while (reference < 0
        && end < text.length()
        && text.charAt(end) != '<'
        && text.charAt(end) != '&') {
      end++;
    }
    String next =
        reference < 0
            ? text.substring(start, end)
            : references.computeIfAbsent(text.substring(start, end), MarkupRemover::decode);
    if (endsInDigit(out)
        && !next.isEmpty()
        && (apart.equals("^") || Character.isDigit(next.charAt(0)))) {
      out.append(apart);
    }
    out.append(next);
    apart = "";
    return end;
  }

  private int afterTag(int start, int end) {
    String name = name(text, start, end);
    boolean opens = text.charAt(start + 1) != '/';
    Matcher href = LINK.matcher(text).region(start, end);
    boolean linked = opens && href.find();
    if (link != null && (linked || (!opens && name.equals(link.tag())))) {
      link.addTo(out);
      link = null;
    }
    link = linked ? new Link(name, href.group(1).replace("&amp;", "&"), out.length()) : link;
    apart = apart.equals("^") && opens ? apart : " ";
    out.append(BLOCKS.contains(name) ? " " : "");
    int next = afterHiddenContent(start, end, name);
    boolean lowered = (name.equals("sub") || name.equals("inf")) && endsInDigit(out);
    return opens && (name.equals("sup") || lowered) ? afterScript(next, lowered) : next;
  }

  private int afterScript(int start, boolean lowered) {
    Matcher number = RAISED.matcher(text).region(start, text.length());
    if (number.lookingAt()) {
      String forms = lowered ? "₀₁₂₃₄₅₆₇₈₉₊₋₋₋" : "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻";
      number
          .group(1)
          .chars()
          .forEach(digit -> out.append(forms.charAt("0123456789+-−–".indexOf(digit))));
      return number.end() - 2;
    }
    if (!lowered && !ORDINAL.matcher(text).region(start, text.length()).lookingAt()) {
      apart = "^";
    }
    return start;
  }

  /** An open link, and where its text starts. */
  private record Link(String tag, String url, int start) {
    void addTo(StringBuilder out) {
      String shown = out.substring(start).strip();
      if (!shown.contains(url)) {
        // A shortened form of the URL says nothing more.
        boolean same = shown.isEmpty() || (shown.contains(".") && url.contains(shown));
        out.setLength(same ? start : out.length());
        out.append(same ? " " + url + " " : " (" + url + ")");
      } else {
        out.append(' ');
      }
    }
  }

  private static boolean endsInDigit(StringBuilder out) {
    return !out.isEmpty() && Character.isDigit(out.charAt(out.length() - 1));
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

  // Comments, scripts and styles are not text. Without an end, only the opening goes.
  private int afterHiddenContent(int start, int end, String name) {
    boolean code = (name.equals("script") || name.equals("style")) && text.charAt(start + 1) != '/';
    String closer =
        code ? "</" + text.substring(start + 1, start + 1 + name.length()) + ">" : "-->";
    if (!(code || text.startsWith("<!--", start)) || neverClosed.contains(closer)) {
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
