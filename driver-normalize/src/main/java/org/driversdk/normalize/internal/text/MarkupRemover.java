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

  private MarkupRemover() {}

  static String remove(String text) {
    Markup markup = new Markup(text);
    StringBuilder out = new StringBuilder(text.length());
    Map<String, String> references = new HashMap<>();
    Set<String> neverClosed = new HashSet<>();
    Link link = null;
    String apart = "";
    for (int i = 0; i < text.length(); ) {
      char c = text.charAt(i);
      if (c != '<' && c != '&' && apart.isEmpty()) {
        int from = i;
        while (i < text.length() && text.charAt(i) != '<' && text.charAt(i) != '&') {
          i++;
        }
        out.append(text.substring(from, i));
        continue;
      }
      int end = c == '<' ? markup.tagEnd(i) : c == '&' ? HtmlEntities.end(text, i) : -1;
      if (end < 0 || c == '&') {
        String next =
            end < 0
                ? String.valueOf(c)
                : references.computeIfAbsent(text.substring(i, end), MarkupRemover::decode);
        out.append(
                endsInDigit(out)
                        && !next.isEmpty()
                        && (apart.equals("^") || Character.isDigit(next.charAt(0)))
                    ? apart
                    : "")
            .append(next);
        apart = "";
        i = Math.max(i + 1, end);
        continue;
      }
      String name = name(text, i, end);
      boolean opens = text.charAt(i + 1) != '/';
      Matcher href = LINK.matcher(text).region(i, end);
      boolean linked = opens && href.find();
      if (link != null && (linked || (!opens && name.equals(link.tag())))) {
        link.addTo(out);
        link = null;
      }
      link = linked ? new Link(name, href.group(1).replace("&amp;", "&"), out.length()) : link;
      // Digits that a tag kept apart stay apart.
      apart = apart.equals("^") && opens ? apart : " ";
      out.append(BLOCKS.contains(name) ? " " : "");
      i = afterHiddenContent(text, i, end, name, neverClosed);
      if (opens
          && (name.equals("sup")
              || ((name.equals("sub") || name.equals("inf")) && endsInDigit(out)))) {
        Matcher number = RAISED.matcher(text).region(i, text.length());
        if (number.lookingAt()) {
          String forms = name.equals("sup") ? "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻" : "₀₁₂₃₄₅₆₇₈₉₊₋₋₋";
          number
              .group(1)
              .chars()
              .forEach(digit -> out.append(forms.charAt("0123456789+-−–".indexOf(digit))));
          i = number.end() - 2;
        } else if (name.equals("sup")
            && !ORDINAL.matcher(text).region(i, text.length()).lookingAt()) {
          apart = "^";
        }
      }
    }
    if (link != null) {
      link.addTo(out);
    }
    return text.contains("<![CDATA[") ? out.toString().replace("]]>", "") : out.toString();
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
