package org.driversdk.oai.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.HtmlEntities;
import org.driversdk.model.internal.XmlChars;
import org.driversdk.oai.Namespaces;

/**
 * Mends the faults of real repositories in one piece of XML. It runs only after the parser has
 * refused the piece.
 */
final class XmlRepair {
  private static final Map<String, String> USUAL_PREFIXES =
      new TreeMap<>(
          Map.of(
              "xsi",
              Namespaces.XSI,
              "dc",
              Namespaces.DC,
              "oai_dc",
              Namespaces.OAI_DC,
              "dcterms",
              Namespaces.DCTERMS));
  private static final Set<String> PREDEFINED = Set.of("amp", "lt", "gt", "quot", "apos");
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final Pattern NAMESPACE =
      Pattern.compile("\\s(xmlns(?::[\\w.-]{1,80})?)\\s{0,9}=\\s{0,9}([\"'])([^\"']{0,2000})\\2");

  private final BitSet repeats = new BitSet();
  private final Set<String> repairs;
  private final String text;
  private final StringBuilder out;

  private XmlRepair(ByteBuffer piece, Set<String> repairs) {
    this.repairs = repairs;
    text = decode(piece);
    out = new StringBuilder(text.length() + 64);
  }

  /** Returns the mended text, and adds each kind of repair to the set. */
  static String repair(ByteBuffer piece, Set<String> prefixesInScope, Set<String> repairs) {
    XmlRepair repair = new XmlRepair(piece, repairs);
    repair.copy();
    repair.declareUsualPrefixes(prefixesInScope);
    return repair.out.toString();
  }

  // A byte that fits no sequence is nearly always Windows-1252 pasted into UTF-8.
  private String decode(ByteBuffer bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    CharBuffer chars = CharBuffer.allocate(bytes.remaining());
    for (CoderResult result = decoder.decode(bytes, chars, true);
        result.isError();
        result = decoder.decode(bytes, chars, true)) {
      byte[] bad = new byte[result.length()];
      bytes.get(bad);
      chars.put(bad.length == 1 ? new String(bad, WINDOWS) : "\uFFFD");
      repairs.add(
          bad.length == 1
              ? "invalid UTF-8 read as Windows-1252"
              : "invalid UTF-8 replaced by U+FFFD");
    }
    return chars.flip().toString();
  }

  private void copy() {
    for (int i = 0; i < text.length(); ) {
      char c = text.charAt(i);
      if (repeats.get(i)) {
        i++;
      } else if (c == '&') {
        i = reference(i);
      } else if (c == '<') {
        i = bracket(i);
      } else if (text.startsWith("]]>", i)) {
        i = replace(i, 3, "]]&gt;", "a stray ]]> escaped");
      } else if (c == '\uFEFF' && text.startsWith("<?xml", i + 1)) {
        i++;
      } else {
        i = character(i);
      }
    }
  }

  private int character(int at) {
    int c = text.codePointAt(at);
    if (XmlChars.isLegal(c)) {
      out.appendCodePoint(c);
    } else {
      illegal(c);
    }
    return at + Character.charCount(c);
  }

  // A form feed or vertical tab stood between words.
  private void illegal(int c) {
    out.append(c == 0x0B || c == 0x0C ? " " : "");
    if (repairs.size() < 20) {
      repairs.add(String.format(Locale.ROOT, "illegal character U+%04X removed", c));
    }
  }

  private int bracket(int at) {
    if (text.startsWith("<![CDATA[", at)) {
      return verbatim(at, "]]>");
    }
    if (text.startsWith("<!--", at)) {
      // Comments are not kept anyway, and may hold an illegal "--".
      int end = endOf("-->", at + 4);
      String comment = text.substring(at + 4, Math.max(at + 4, end - 3));
      if (comment.contains("--")
          || comment.endsWith("-")
          || !Syntax.toXmlText(comment).equals(comment)) {
        repairs.add("a malformed comment removed");
      }
      return end;
    }
    if ((text.startsWith("<?xml", at) && at + 5 < text.length() && text.charAt(at + 5) <= ' ')
        || text.startsWith("<!DOCTYPE", at)) {
      return replace(at, endOf(">", at) - at, "", "a declaration inside the record removed");
    }
    char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
    if (Character.isLetter(next)) {
      markRepeatedNamespaces(at);
    }
    return Character.isLetter(next) || next == '/' || next == '?' || next == '_'
        ? character(at)
        : replace(at, 1, "&lt;", "a bare < escaped");
  }

  private void markRepeatedNamespaces(int tag) {
    int end = tag + 1;
    while (end < text.length() && text.charAt(end) != '>' && text.charAt(end) != '<') {
      end++;
    }
    Set<String> seen = new HashSet<>();
    for (Matcher declaration = NAMESPACE.matcher(text).region(tag, end); declaration.find(); ) {
      if (!seen.add(declaration.group(1) + " " + declaration.group(3))) {
        repeats.set(declaration.start(), declaration.end());
        repairs.add("a namespace that is declared twice on one element kept once");
      }
    }
  }

  private int verbatim(int from, String closer) {
    int end = endOf(closer, from);
    int i = from;
    while (i < end) {
      i = character(i);
    }
    return end;
  }

  private int endOf(String closer, int from) {
    int at = text.indexOf(closer, from);
    return at < 0 ? text.length() : at + closer.length();
  }

  private int reference(int at) {
    int end = HtmlEntities.end(text, at);
    if (end < 0) {
      return replace(at, 1, "&amp;", "a bare & escaped");
    }
    String name = text.substring(at + 1, end - 1);
    if (PREDEFINED.contains(name)) {
      out.append(text, at, end);
      return end;
    }
    String named = HtmlEntities.text(name);
    if (named != null) {
      named.codePoints().forEach(this::appendReference);
      repairs.add("HTML entities decoded");
      return end;
    }
    int c = HtmlEntities.codePoint(name);
    int pairEnd =
        c >= 0xD800 && c <= 0xDBFF && text.startsWith("&#", end) ? HtmlEntities.end(text, end) : -1;
    int low = pairEnd < 0 ? -1 : HtmlEntities.codePoint(text.substring(end + 1, pairEnd - 1));
    if (low >= 0xDC00 && low <= 0xDFFF) {
      appendReference(Character.toCodePoint((char) c, (char) low));
      repairs.add("a surrogate pair written as two references joined");
      return pairEnd;
    }
    if (name.startsWith("#X")) {
      repairs.add("HTML entities decoded");
    }
    if (XmlChars.isLegal(c)) {
      appendReference(c);
    } else {
      illegal(c);
    }
    return end;
  }

  private void appendReference(int codePoint) {
    out.append("&#").append(codePoint).append(';');
  }

  private int replace(int at, int length, String replacement, String repair) {
    out.append(replacement);
    repairs.add(repair);
    return at + length;
  }

  private void declareUsualPrefixes(Set<String> inScope) {
    int nameEnd = 1;
    while (nameEnd < out.length() && " \t\r\n/>".indexOf(out.charAt(nameEnd)) < 0) {
      nameEnd++;
    }
    for (Map.Entry<String, String> usual : USUAL_PREFIXES.entrySet()) {
      String prefix = usual.getKey();
      boolean used =
          text.contains("<" + prefix + ":")
              || (prefix.equals("xsi")
                  && (text.contains("xsi:schemaLocation") || text.contains("xsi:type")));
      if (used
          && !inScope.contains(prefix)
          && !text.contains("xmlns:" + prefix)
          && nameEnd < out.length()) {
        out.insert(nameEnd, " xmlns:" + prefix + "=\"" + usual.getValue() + "\"");
        repairs.add("the undeclared prefix " + prefix + " given its usual namespace");
      }
    }
  }
}
