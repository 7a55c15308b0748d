package org.driversdk.oai.internal.xml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Syntax;
import org.driversdk.model.XmlContent;
import org.driversdk.model.ledger.Account;
import org.driversdk.oai.XmlWriter;
import org.jspecify.annotations.Nullable;

/**
 * Checks a callback's calls and notes them down, so that one that fails halfway has written
 * nothing. No text is copied or escaped yet.
 */
public final class Recorder implements XmlWriter {
  private final Growing<Recording.Step> steps = new Growing<>(64);
  private final List<Recording.Declare> scope = new ArrayList<>();
  private int[] scopeSizes = new int[8];
  private int depth;
  // Where the start tag that can still take attributes begins, or -1.
  private int tag = -1;
  private boolean canFail;

  private final @Nullable Account account;

  private Recorder(@Nullable Account account) {
    this.account = account;
  }

  /** Runs a callback, and returns the element that it wrote, with its account if it keeps one. */
  public static Fragment record(@Nullable Account account, Consumer<XmlWriter> body) {
    Recorder recorder = new Recorder(account);
    body.accept(recorder);
    if (recorder.depth > 0 || recorder.steps.isEmpty()) {
      throw new IllegalStateException(
          recorder.depth > 0 ? "an element was not closed with end()" : "no element was written");
    }
    return new Recording(recorder.steps, recorder.canFail, account);
  }

  @Override
  public XmlWriter start(String name, String namespace) {
    XmlName parts = XmlName.of(name);
    String clean = Syntax.toXmlText(namespace);
    start(parts, clean);
    return clean.equals(bound(parts.prefix())) ? this : bind(parts.prefix(), clean);
  }

  @Override
  public XmlWriter start(String name) {
    XmlName parts = XmlName.of(name);
    String namespace = bound(parts.prefix());
    if (namespace == null) {
      return start(name, resolve(parts.prefix()));
    }
    start(parts, namespace);
    return this;
  }

  private void start(XmlName name, String namespace) {
    if (depth == 0 && !steps.isEmpty()) {
      throw new IllegalStateException("a fragment has one root element");
    }
    if (depth == scopeSizes.length) {
      scopeSizes = Arrays.copyOf(scopeSizes, depth * 2);
    }

    scopeSizes[depth++] = scope.size();
    tag = steps.size();
    steps.append(new Recording.Start(name, namespace));
  }

  @Override
  public XmlWriter declare(String prefix, String given) {
    return bind(prefix, Syntax.toXmlText(given));
  }

  private XmlWriter bind(String prefix, String namespace) {
    if ((!prefix.isEmpty() && (XmlName.checked(prefix).equals("xml") || namespace.isEmpty()))
        || namespace.equals(XMLConstants.XML_NS_URI)
        || namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)) {
      throw new IllegalArgumentException(
          "the prefix \"" + prefix + "\" cannot stand for \"" + Syntax.excerpt(namespace) + "\"");
    }
    for (int i = openTag(); i < steps.size(); i++) {
      String inUse = steps.get(i).namespaceOf(prefix);
      if (inUse != null && !inUse.equals(namespace)) {
        throw new IllegalArgumentException(
            "the prefix \"" + prefix + "\" has another namespace on this element");
      }
      if (inUse != null && steps.get(i) instanceof Recording.Declare) {
        return this;
      }
    }
    Recording.Declare declaration = new Recording.Declare(prefix, namespace);
    scope.add(declaration);
    steps.append(declaration);
    return this;
  }

  @Override
  public XmlWriter attribute(String name, String value) {
    XmlName parts = XmlName.of(name);
    String namespace = parts.prefix().isEmpty() ? "" : resolve(parts.prefix());
    for (int i = openTag() + 1; i < steps.size(); i++) {
      if (steps.get(i) instanceof Recording.Attribute other
          && other.name().local().equals(parts.local())
          && other.namespace().equals(namespace)) {
        throw new IllegalArgumentException("the attribute " + name + " is given twice");
      }
    }
    steps.append(new Recording.Attribute(parts, namespace, requireNonNull(value)));
    return this;
  }

  @Override
  public XmlWriter text(String text) {
    return content(new Recording.Characters(requireNonNull(text)));
  }

  /**
   * Notes a whole element down as one step, for {@code Tags}. It declines if an attribute needs a
   * check against the namespaces, or against another.
   */
  public boolean leaf(String name, String[] attributes, String lang, String text) {
    Recording.Pair pairs = null;
    for (int i = attributes.length - 2; i >= 0; i -= 2) {
      if (!requireNonNull(attributes[i + 1], attributes[i]).isEmpty()) {
        XmlName attribute = XmlName.of(attributes[i]);
        if (!attribute.prefix().isEmpty() || (pairs != null && pairs.has(attribute))) {
          return false;
        }
        pairs = new Recording.Pair(attribute, attributes[i + 1], pairs);
      }
    }
    XmlName parts = XmlName.of(name);
    content(new Recording.Leaf(parts, resolve(parts.prefix()), pairs, lang, text));
    return true;
  }

  @Override
  public XmlWriter base64(ObjectFile.Content content) {
    canFail = true;

    requireNonNull(content);
    return content(out -> out.base64(content));
  }

  @Override
  public XmlWriter fragment(XmlContent element) {
    Fragment fragment = Fragment.of(element);
    canFail |= fragment.canFail();
    Account embedded = account == null ? null : fragment.ownAccount();
    if (account != null && embedded != null && embedded.values().equals(account.values())) {
      account.include(embedded);
    }

    return content(fragment::write);
  }

  @Override
  public XmlWriter end() {
    content(Recording.END);
    depth--;
    while (scope.size() > scopeSizes[depth]) {
      scope.remove(scope.size() - 1);
    }
    return this;
  }

  private XmlWriter content(Recording.Step step) {
    if (depth == 0) {
      throw new IllegalStateException("no element is open");
    }
    tag = -1;
    steps.append(step);
    return this;
  }

  private int openTag() {
    if (tag < 0) {
      throw new IllegalStateException("attributes and declarations come straight after start()");
    }
    return tag;
  }

  private String resolve(String prefix) {
    String namespace = prefix.equals("xml") ? XMLConstants.XML_NS_URI : bound(prefix);
    if (namespace == null && !prefix.isEmpty()) {
      throw new IllegalArgumentException("the prefix " + prefix + " is not declared");
    }
    return namespace == null ? "" : namespace;
  }

  private @Nullable String bound(String prefix) {
    for (int i = scope.size() - 1; i >= 0; i--) {
      if (scope.get(i).prefix().equals(prefix)) {
        return scope.get(i).namespace();
      }
    }
    return null;
  }
}
