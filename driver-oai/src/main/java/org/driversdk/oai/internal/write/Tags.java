package org.driversdk.oai.internal.write;

import java.util.Collection;
import java.util.function.Consumer;
import org.driversdk.model.Text;
import org.driversdk.oai.XmlWriter;
import org.driversdk.oai.internal.xml.Recorder;

/**
 * Writes elements whose attributes are given as pairs of name and value. An empty string is no
 * value, so its attribute or element is left out.
 */
public record Tags(XmlWriter xml) {
  /** Opens an element. */
  public Tags open(String name, String... attributes) {
    xml.start(name);
    for (int i = 0; i < attributes.length; i += 2) {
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

  /** Writes an element with a text. Its attributes have no prefix. */
  public Tags leaf(String name, String text, String... attributes) {
    if (!text.isEmpty()) {
      ((Recorder) xml).leaf(name, attributes, "", text);
    }
    return this;
  }

  /** Like the other, with the text's language, and even if the text is empty. */
  public Tags leaf(String name, Text text, String... attributes) {
    ((Recorder) xml).leaf(name, attributes, text.lang().orElse(""), text.value());
    return this;
  }

  /** Writes the items of a list inside a wrapper, if there are any. */
  public <T> void wrapped(String wrapper, Collection<T> items, Consumer<T> write) {
    if (!items.isEmpty()) {
      open(wrapper);
      items.forEach(write);
      close();
    }
  }
}
