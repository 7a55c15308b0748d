package org.driversdk.oai.internal.xml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.oai.XmlFragment;
import org.driversdk.vocab.MediaType;

/** Collects the texts and attribute values of XML, to see which values it holds. */
public final class WrittenTexts extends XmlOut {
  private final Map<String, Integer> counts = new HashMap<>(128);

  private WrittenTexts() {}

  /** Returns how often each text stands in a fragment. The words of an attribute count too. */
  public static Map<String, Integer> of(XmlFragment xml) {
    WrittenTexts texts = new WrittenTexts();
    try {
      ((Fragment) xml).write(texts);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return texts.counts;
  }

  @Override
  public XmlOut start(String prefix, String name, String namespace) {
    return this;
  }

  @Override
  public XmlOut declare(String prefix, String namespace) {
    return this;
  }

  @Override
  public XmlOut attribute(String prefix, String namespace, String name, String value) {
    if (prefix.isEmpty() && value.indexOf(' ') > 0) {
      for (String word : value.split(" ", 0)) {
        text(word);
      }
    }
    return text(value);
  }

  @Override
  public XmlOut text(String text) {
    counts.merge(text, 1, Integer::sum);
    return this;
  }

  @Override
  void base64(ObjectFile.Content content) {
    text(ValueKind.FILE.text(ObjectFile.builder(content, MediaType.BINARY).build()));
  }

  @Override
  public XmlOut end() {
    return this;
  }
}
