package org.driversdk.oai.internal.xml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import org.driversdk.model.ledger.Account;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Namespaces;
import org.jspecify.annotations.Nullable;

/** The calls of a callback, played straight into the output. */
final class Recording extends Fragment {

  interface Step {
    void write(XmlOut out) throws IOException;

    /** Returns what this part of a start tag takes a prefix to mean, if it uses that prefix. */
    default @Nullable String namespaceOf(String prefix) {
      return null;
    }
  }

  static final Step END = XmlOut::end;

  record Start(XmlName name, String namespace) implements Step {
    @Override
    public void write(XmlOut out) throws IOException {
      out.start(name, namespace);
    }

    @Override
    public @Nullable String namespaceOf(String prefix) {
      return prefix.equals(name.prefix()) ? namespace : null;
    }
  }

  record Declare(String prefix, String namespace) implements Step {
    @Override
    public void write(XmlOut out) throws IOException {
      out.declare(prefix, namespace);
    }

    @Override
    public @Nullable String namespaceOf(String other) {
      return other.equals(prefix) ? namespace : null;
    }
  }

  record Attribute(XmlName name, String namespace, String value) implements Step {
    @Override
    public void write(XmlOut out) throws IOException {
      out.attribute(name, namespace, value);
    }

    @Override
    public @Nullable String namespaceOf(String prefix) {
      return !prefix.isEmpty() && prefix.equals(name.prefix()) ? namespace : null;
    }
  }

  /** An attribute without a prefix, and those after it. */
  record Pair(XmlName name, String value, @Nullable Pair next) {
    boolean has(XmlName other) {
      return name.local().equals(other.local()) || (next != null && next.has(other));
    }
  }

  /** A whole element with a text. */
  record Leaf(XmlName name, String namespace, @Nullable Pair attributes, String lang, String text)
      implements Step {
    private static final XmlName LANG = XmlName.of("xml:lang");

    @Override
    public void write(XmlOut out) throws IOException {
      out.start(name, namespace);
      for (Pair pair = attributes; pair != null; pair = pair.next()) {
        out.attribute(pair.name(), "", pair.value());
      }
      if (!lang.isEmpty()) {
        out.attribute(LANG, XMLConstants.XML_NS_URI, lang);
      }
      out.text(text).end();
    }
  }

  record Characters(String text) implements Step {
    @Override
    public void write(XmlOut out) throws IOException {
      out.text(text);
    }
  }

  private final List<Step> steps;
  private final boolean canFail;

  private final @Nullable Account account;

  Recording(List<Step> steps, boolean canFail, @Nullable Account account) {
    this.account = account;
    this.steps = steps;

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
  public @Nullable Account ownAccount() {
    return account;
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
    return new Recording(all, canFail, account);
  }

  @Override
  public void write(XmlOut out) throws IOException {
    for (int i = 0; i < steps.size(); i++) {
      // With the commonest steps named, the JIT inlines them, which the MODS benchmark shows.
      Step step = steps.get(i);
      if (step instanceof Leaf leaf) {
        leaf.write(out);
      } else if (step instanceof Start start) {
        start.write(out);
      } else {
        step.write(out);
      }
    }
  }
}
