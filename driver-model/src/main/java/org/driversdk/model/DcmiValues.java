package org.driversdk.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/**
 * DCMI's structured values: {@code label=value} parts between semicolons, with a backslash as the
 * escape.
 */
final class DcmiValues {
  private DcmiValues() {}

  static String format(String... labelsAndValues) {
    StringJoiner text = new StringJoiner("; ");
    for (int i = 0; i < labelsAndValues.length; i += 2) {
      String value = labelsAndValues[i + 1].strip();
      if (!value.isEmpty()) {
        text.add(labelsAndValues[i] + "=" + value.replaceAll("[\\\\;=]", "\\\\$0"));
      }
    }
    return text.toString();
  }

  static Map<String, String> parse(String text) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder current = new StringBuilder();
    String label = null;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ';';
      if (c == '\\' && i + 1 < text.length()) {
        current.append(text.charAt(++i));
      } else if (c == '=' && label == null) {
        label = current.toString().strip().toLowerCase(Locale.ROOT);
        current.setLength(0);
      } else if (c == ';') {
        if (label != null) {
          parts.putIfAbsent(label, current.toString().strip());
        }
        label = null;
        current.setLength(0);
      } else {
        current.append(c);
      }
    }
    return Collections.unmodifiableMap(parts);
  }
}
