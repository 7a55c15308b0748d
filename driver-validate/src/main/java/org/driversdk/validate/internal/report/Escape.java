package org.driversdk.validate.internal.report;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.driversdk.model.Syntax;

/** Makes users' text safe in JSON and HTML. */
public final class Escape {
  private Escape() {}

  /** Returns a JSON string, with its quotes. */
  public static String json(String text) {
    StringBuilder out = new StringBuilder(text.length() + 2).append('"');
    text.codePoints()
        .forEach(
            c -> {
              if (c == '"' || c == '\\') {
                out.append('\\').append((char) c);
              } else if (c < ' '
                  || c == 0x85
                  || c == 0x2028
                  || c == 0x2029
                  || (c >= 0xD800 && c <= 0xDFFF)) {
                out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
              } else {
                out.appendCodePoint(c);
              }
            });
    return out.append('"').toString();
  }

  /** Returns a JSON array of strings. */
  public static String json(List<String> texts) {
    return texts.stream().map(Escape::json).collect(Collectors.joining(",", "[", "]"));
  }

  /** Returns text for an HTML element or quoted attribute. */
  public static String html(String text) {
    return Syntax.toXmlText(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
