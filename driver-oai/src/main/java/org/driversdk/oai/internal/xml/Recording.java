package org.driversdk.oai.internal.xml;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.driversdk.model.ObjectFile;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Namespaces;
import org.jspecify.annotations.Nullable;

/** The calls of a callback, played straight into the output. */
final class Recording extends Fragment {

  // A multiple of three, so that the pieces of base64 join without padding.
  private static final int PIECE_BYTES = 57 * 1024 * 3;

  interface Step {
    void write(XmlOut out) throws XMLStreamException;

    /** Returns what this part of a start tag takes a prefix to mean, if it uses that prefix. */
    default @Nullable String namespaceOf(String prefix) {
      return null;
    }
  }

  record End(XmlName name) implements Step {
    @Override
    public void write(XmlOut out) throws XMLStreamException {
      out.end();
    }
  }

  record Start(XmlName name, String namespace) implements Step {
    @Override
    public void write(XmlOut out) throws XMLStreamException {
      out.start(name.prefix(), name.local(), namespace);
    }

    @Override
    public @Nullable String namespaceOf(String prefix) {
      return prefix.equals(name.prefix()) ? namespace : null;
    }
  }

  record Declare(String prefix, String namespace) implements Step {
    @Override
    public void write(XmlOut out) throws XMLStreamException {
      out.declare(prefix, namespace);
    }

    @Override
    public @Nullable String namespaceOf(String other) {
      return other.equals(prefix) ? namespace : null;
    }
  }

  record Attribute(XmlName name, String namespace, String value) implements Step {
    @Override
    public void write(XmlOut out) throws XMLStreamException {
      if (namespace.isEmpty()) {
        out.attribute(name.local(), value);
      } else {
        out.attribute(name.prefix(), namespace, name.local(), value);
      }
    }

    @Override
    public @Nullable String namespaceOf(String prefix) {
      return !prefix.isEmpty() && prefix.equals(name.prefix()) ? namespace : null;
    }
  }

  record Characters(String text) implements Step {
    @Override
    public void write(XmlOut out) throws XMLStreamException {
      out.text(text);
    }
  }

  record Bytes(ObjectFile.Content content) implements Step {
    @Override
    public void write(XmlOut out) throws XMLStreamException {
      try (InputStream in = content.open()) {
        for (byte[] piece = in.readNBytes(PIECE_BYTES);
            piece.length > 0;
            piece = in.readNBytes(PIECE_BYTES)) {
          out.text(Base64.getEncoder().encodeToString(piece));
        }
      } catch (IOException e) {
        throw new XMLStreamException(e);
      }
    }
  }

  private final List<Step> steps;
  private final boolean canFail;
  private final boolean embeds;

  Recording(List<Step> steps, boolean canFail, boolean embeds) {
    this.steps = steps;
    this.embeds = embeds;
    this.canFail = canFail;
  }

  @Override
  public String namespace() {
    return ((Start) steps.get(0)).namespace();
  }

  @Override
  public boolean canFail() {
    return canFail;
  }

  @Override
  public Fragment located(FormatInfo format) {
    String xsi = null;
    int end = 1;
    for (; steps.get(end) instanceof Declare || steps.get(end) instanceof Attribute; end++) {
      if (steps.get(end) instanceof Attribute own
          && own.name().local().equals("schemaLocation")
          && own.namespace().equals(Namespaces.XSI)) {
        return this;
      }
      xsi = xsi != null ? xsi : steps.get(end).namespaceOf("xsi");
    }
    String prefix = xsi == null || xsi.equals(Namespaces.XSI) ? "xsi" : "schema-instance";
    List<Step> all = new ArrayList<>(steps);
    all.add(
        end,
        new Attribute(
            new XmlName(prefix, "schemaLocation"),
            Namespaces.XSI,
            format.namespace() + " " + format.schema()));
    if (!Namespaces.XSI.equals(xsi)) {
      all.add(end, new Declare(prefix, Namespaces.XSI));
    }
    return new Recording(all, canFail, embeds);
  }

  @Override
  public void write(XmlOut out) throws XMLStreamException {
    if (embeds || !out.takesBytes()) {
      for (int i = 0; i < steps.size(); i++) {
        steps.get(i).write(out);
      }
      return;
    }
    try {
      writeTags(out.tags());
    } catch (IOException e) {
      throw new XMLStreamException(e);
    }
  }

  private void writeTags(TagWriter out) throws IOException {
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (step instanceof Start start) {
        out.start(start.name());
      } else if (step instanceof End end) {
        out.end(end.name());
      } else if (step instanceof Characters characters) {
        out.text(characters.text());
      } else if (step instanceof Attribute attribute) {
        out.attribute(attribute.name(), attribute.value());
      } else if (step instanceof Declare declare) {
        out.declare(declare.prefix(), declare.namespace());
      }
    }
    out.drain();
  }
}
