package org.driversdk.oai.format;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.function.Consumer;
import org.driversdk.model.Text;
import org.driversdk.oai.XmlWriter;
import org.driversdk.oai.internal.xml.Recorder;

/**
 * Writes elements whose attributes are given as pairs of name and value. An empty string is no
 * value, so its attribute or element is left out.
 */
public final class Tags {
  private final Recorder xml;

  private Tags(Recorder xml) {
    this.xml = xml;
  }

  /** Writes into a writer. */
  public static Tags of(XmlWriter xml) {
    return new Tags((Recorder) requireNonNull(xml, "xml"));
  }

  /** Returns the writer, for anything else. */
  public XmlWriter xml() {
    return xml;
  }

  /** Opens an element. */
  public Tags open(String name, String... attributes) {
    requireNonNull(name, "name");
    requireNonNull(attributes, "attributes");
    xml.start(name);
    for (int i = 0; i < pairs(attributes); i += 2) {
      if (!attributes[i + 1].isEmpty()) {
        xml.attribute(attributes[i], attributes[i + 1]);
      }
    }
    return this;
  }

  /** Closes the open element. */
  public Tags close() {
    xml.end();
    return this;
  }

  /** Writes an element with a text, unless that is empty. */
  public Tags leaf(String name, String text, String... attributes) {
    requireNonNull(name, "name");
    requireNonNull(attributes, "attributes");
    return text.isEmpty() ? this : write(name, "", text, attributes);
  }

  /** Writes an element with a text and its language, even if the text is empty. */
  public Tags leaf(String name, Text text, String... attributes) {
    requireNonNull(name, "name");
    requireNonNull(text, "text");
    requireNonNull(attributes, "attributes");
    return write(name, text.lang().orElse(""), text.value(), attributes);
  }

  private Tags write(String name, String lang, String text, String[] attributes) {
    pairs(attributes);
    if (!xml.leaf(name, attributes, lang, requireNonNull(text, "text"))) {
      open(name, attributes).xml.text(Text.of(text, lang)).end();
    }
    return this;
  }

  private static int pairs(String[] attributes) {
    if (attributes.length % 2 != 0) {
      throw new IllegalArgumentException(
          "the attribute " + attributes[attributes.length - 1] + " has no value");
    }
    return attributes.length;
  }

  /** Writes the items of a list inside a wrapper, if there are any. */
  public <T> void wrapped(String wrapper, Collection<T> items, Consumer<T> write) {
    requireNonNull(wrapper, "wrapper");
    requireNonNull(items, "items");
    requireNonNull(write, "write");
    if (!items.isEmpty()) {
      open(wrapper);
      items.forEach(write);
      close();
    }
  }
}
