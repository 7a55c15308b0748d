package org.driversdk.oai.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Ascii;

/** A name that XML allows, in its two parts and as it is written. */
@SuppressWarnings("ArrayRecordComponent") // Names are never compared as a whole.
public record XmlName(
    String prefix, String local, byte[] startTag, byte[] endTag, byte[] attribute) {
  // A format uses the same few names in every record.
  private static final Map<String, XmlName> KNOWN = new ConcurrentHashMap<>();
  private static final int MOST_KNOWN = 4096;

  XmlName(String prefix, String local) {
    this(prefix, local, prefix.isEmpty() ? local : prefix + ":" + local);
  }

  private XmlName(String prefix, String local, String whole) {
    this(
        prefix,
        local,
        ("<" + whole).getBytes(UTF_8),
        ("</" + whole + ">").getBytes(UTF_8),
        (" " + whole + "=\"").getBytes(UTF_8));
  }

  /** Returns a name, which may have a prefix. */
  public static XmlName of(String name) {
    XmlName known = KNOWN.get(name);
    if (known == null) {
      int colon = name.indexOf(':');
      known =
          new XmlName(
              colon < 0 ? "" : checked(name.substring(0, colon)),
              checked(name.substring(colon + 1)));
      if (KNOWN.size() < MOST_KNOWN && name.length() < 100) {
        KNOWN.put(name, known);
      }
    }
    return known;
  }

  /** Returns a name that a parser has taken, and which so needs no check. */
  static XmlName known(String prefix, String local) {
    XmlName known = KNOWN.get(prefix.isEmpty() ? local : prefix + ":" + local);
    return known != null ? known : new XmlName(prefix, local);
  }

  /**
   * Letters beyond ASCII are those that every edition of XML allows in names, in the scripts that
   * vocabularies use.
   */
  static String checked(String part) {
    boolean valid = !part.isEmpty() && !part.equals("xmlns");
    for (int i = 0; i < part.length(); i++) {
      char c = part.charAt(i);
      boolean letter =
          Ascii.isLetter(c)
              || c == '_'
              || (c >= 0xC0 && c <= 0xFF && Character.isLetter(c))
              || (c >= 0x410 && c <= 0x44F)
              || (c >= 0x4E00 && c <= 0x9FA5);
      valid &= letter || (i > 0 && (Ascii.isDigit(c) || c == '-' || c == '.'));
    }
    if (!valid) {
      throw new IllegalArgumentException("not an XML name: \"" + Syntax.excerpt(part) + "\"");
    }
    return part;
  }
}
