package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

import org.driversdk.model.ObjectFile;
import org.driversdk.model.Text;
import org.driversdk.model.XmlContent;
import org.driversdk.oai.internal.xml.Recorder;

/**
 * Takes the XML of one element from a {@linkplain XmlFragment#of(Consumer) callback}. Any string is
 * safe as a text or an attribute's value: it is escaped, and characters that XML cannot carry are
 * removed. Names are written as in XML, such as {@code marc:record}. A call that would make the XML
 * ill-formed throws {@link IllegalArgumentException} or {@link IllegalStateException}.
 */
public sealed interface XmlWriter permits Recorder {
  /** Opens an element in a namespace, and declares its prefix unless that is in force already. */
  XmlWriter start(String name, String namespace);

  /** Opens an element whose prefix has been declared. */
  XmlWriter start(String name);

  /**
   * Declares a prefix on the element that was just opened; an empty one stands for the default
   * namespace.
   */
  XmlWriter declare(String prefix, String namespace);

  /**
   * Adds an attribute to the element that was just opened. Its prefix, if any, is {@code xml} or
   * has been declared.
   */
  XmlWriter attribute(String name, String value);

  /** Adds text. */
  XmlWriter text(String text);

  /**
   * Adds bytes as base64. They are streamed each time the fragment is written, and never held in
   * memory.
   */
  XmlWriter base64(ObjectFile.Content content);

  /** Adds a whole element in any vocabulary. */
  XmlWriter fragment(XmlContent element);

  /** Closes the open element. */
  XmlWriter end();

  /** Adds an element with text. */
  default XmlWriter element(String name, String text) {
    requireNonNull(name, "name");
    requireNonNull(text, "text");
    return start(name).text(text).end();
  }

  /** Adds an element with text, and its language as {@code xml:lang}. */
  default XmlWriter element(String name, Text text) {
    requireNonNull(name, "name");
    requireNonNull(text, "text");
    return start(name).text(text).end();
  }

  /** Adds text, and its language as {@code xml:lang} of the element that was just opened. */
  default XmlWriter text(Text text) {
    requireNonNull(text, "text");
    text.lang().ifPresent(lang -> attribute("xml:lang", lang));
    return text(text.value());
  }
}
