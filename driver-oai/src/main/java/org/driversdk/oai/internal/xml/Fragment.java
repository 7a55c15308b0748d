package org.driversdk.oai.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Syntax;
import org.driversdk.model.XmlContent;
import org.driversdk.model.internal.HtmlEntities;
import org.driversdk.model.internal.XmlChars;
import org.driversdk.model.ledger.Account;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.file.Spool;
import org.jspecify.annotations.Nullable;

/**
 * The base of every {@link XmlFragment}. Each kind keeps the form that it was made from, and
 * derives the others only when asked.
 */
public abstract non-sealed class Fragment implements XmlFragment {
  private static final Pattern REFERENCE = Pattern.compile("&(#x?[0-9a-fA-F]{1,6});");

  /** For subclasses. */
  protected Fragment() {}

  /** Returns content as a fragment, parsing it unless it is one. */
  public static Fragment of(XmlContent content) {
    return (Fragment) (content instanceof Fragment ? content : XmlFragment.parse(content.xml()));
  }

  /** Returns a fragment for an element that was read. */
  public static Fragment of(XmlNode node) {
    return new TreeFragment((TreeNode) node, null);
  }

  /** Returns a fragment for an oai_dc element and the record that was read from it. */
  public static Fragment of(XmlNode node, DublinCore dublinCore) {
    return new TreeFragment((TreeNode) node, dublinCore);
  }

  /** Returns the bytes that a body writes, which must be one element. */
  public static Fragment written(String namespace, XmlOut.Body body) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      XmlOut.write(bytes, false, body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new BytesFragment(namespace, bytes.toByteArray());
  }

  /** Returns bytes that this library wrote, with their schema location, as a fragment again. */
  public static Fragment trusted(String namespace, byte[] bytes) {
    return new BytesFragment(namespace, bytes) {
      @Override
      public Fragment located(FormatInfo format) {
        return this;
      }
    };
  }

  /** Returns the element with a format's schema location, unless it has one. */
  public Fragment located(FormatInfo format) {
    TreeNode root = tree();
    return root.attribute(Namespaces.XSI, "schemaLocation").isEmpty()
        ? of(root.withSchemaLocation(format.namespace() + " " + format.schema()))
        : this;
  }

  /**
   * Checks serialized XML, given as text or else as bytes, and removes the characters that XML
   * cannot carry.
   */
  public static Fragment parse(@Nullable String text, byte[] bytes) {
    try {
      return parseClean(text == null ? null : Syntax.toXmlText(text), bytes);
    } catch (IllegalArgumentException refusal) {
      try {
        String whole =
            text != null
                ? text
                : UTF_8
                    .newDecoder()
                    .decode(
                        ByteBuffer.wrap(
                            Decoding.toUtf8(new ByteArrayInputStream(bytes), charset -> {})
                                .readAllBytes()))
                    .toString();
        return parseClean(
            REFERENCE
                .matcher(Syntax.toXmlText(whole))
                .replaceAll(
                    found ->
                        XmlChars.isLegal(HtmlEntities.codePoint(found.group(1)))
                            ? found.group()
                            : ""),
            bytes);
      } catch (IOException e) {
        throw refusal;
      }
    }
  }

  private static Fragment parseClean(@Nullable String text, byte[] bytes) {
    try {
      XMLStreamReader in =
          text != null
              ? Stax.reader(new StringReader(text.replaceFirst("^[\\s\uFEFF]+", "")))
              : Stax.reader(new ByteArrayInputStream(bytes));
      TreeNode root = TreeBuilder.readDetached(in);
      while (in.hasNext()) {
        in.next();
      }
      in.close();
      return written(root.namespace(), out -> out.tree(root));
    } catch (XMLStreamException e) {
      throw new IllegalArgumentException("not one well-formed XML element: " + Stax.reason(e), e);
    }
  }

  /** Writes the element. */
  public abstract void write(XmlOut out) throws IOException;

  /** Returns the element as a tree. */
  public TreeNode tree() {
    try {
      return TreeBuilder.readOwn(Stax.reader(new ByteArrayInputStream(bytes())));
    } catch (XMLStreamException e) {
      throw new IllegalStateException(Stax.reason(e), e);
    }
  }

  /** Returns the record if it is already known without parsing, or null. */
  public @Nullable DublinCore knownDublinCore() {
    return null;
  }

  /** Returns what its writer took from a record's values, or null if the writer did not say. */
  public @Nullable Account ownAccount() {
    return null;
  }

  /**
   * Returns the element as it stands in a record with this header.
   *
   * @throws IllegalArgumentException if it cannot stand there
   */
  public Fragment in(OaiHeader header) {
    return this;
  }

  /** Returns the same element, which a function checks or replaces when it is put in a record. */
  public static Fragment dependent(XmlFragment element, Function<OaiHeader, XmlFragment> inRecord) {
    Fragment inner = (Fragment) element;
    return new Fragment() {
      @Override
      public String namespace() {
        return inner.namespace();
      }

      @Override
      public void write(XmlOut out) throws IOException {
        inner.write(out);
      }

      @Override
      public boolean canFail() {
        return inner.canFail();
      }

      @Override
      public @Nullable Account ownAccount() {
        return inner.ownAccount();
      }

      @Override
      public Fragment in(OaiHeader header) {
        return (Fragment) inRecord.apply(header);
      }

      @Override
      public Fragment located(FormatInfo format) {
        return inner.located(format);
      }
    };
  }

  /** Tells whether writing reads from elsewhere, and so can fail halfway. */
  public boolean canFail() {
    return false;
  }

  /**
   * Writes the element to a spool now, and returns a fragment that copies it from there to a
   * stream.
   */
  public final Fragment spooled(Spool spool) throws IOException {
    XmlOut.write(spool, false, this::write);
    String namespace = namespace();
    return new Fragment() {
      @Override
      public String namespace() {
        return namespace;
      }

      @Override
      public void write(XmlOut out) throws IOException {
        out.copy(spool.open());
      }
    };
  }

  /** Returns the element in UTF-8. */
  public byte[] bytes() {
    return written(namespace(), this::write).bytes();
  }

  @Override
  public final String xml() {
    return new String(bytes(), UTF_8);
  }

  @Override
  public final void writeTo(XMLStreamWriter out) throws XMLStreamException {
    try {
      write(XmlOut.into(out));
    } catch (IOException e) {
      throw e.getCause() instanceof XMLStreamException own ? own : new XMLStreamException(e);
    }
  }

  @Override
  public final void writeTo(OutputStream out) throws IOException {
    XmlOut.write(out, true, this::write);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Fragment that && tree().canonical().equals(that.tree().canonical());
  }

  @Override
  public final int hashCode() {
    return tree().canonical().hashCode();
  }

  @Override
  public final String toString() {
    return xml();
  }

  private static final class TreeFragment extends Fragment {
    private final TreeNode node;
    private final @Nullable DublinCore dublinCore;

    TreeFragment(TreeNode node, @Nullable DublinCore dublinCore) {
      this.node = node;
      this.dublinCore = dublinCore;
    }

    @Override
    public String namespace() {
      return node.namespace();
    }

    @Override
    public void write(XmlOut out) throws IOException {
      out.tree(node);
    }

    @Override
    public TreeNode tree() {
      return node;
    }

    @Override
    public @Nullable DublinCore knownDublinCore() {
      return dublinCore;
    }
  }

  private static class BytesFragment extends Fragment {
    private final String namespace;
    private final byte[] bytes;
    // Racing threads at worst each work out the same value.
    private volatile Map.@Nullable Entry<FormatInfo, Fragment> located;

    BytesFragment(String namespace, byte[] bytes) {
      this.namespace = namespace;
      this.bytes = bytes;
    }

    @Override
    public String namespace() {
      return namespace;
    }

    @Override
    public byte[] bytes() {
      return bytes;
    }

    @Override
    public Fragment located(FormatInfo format) {
      Map.Entry<FormatInfo, Fragment> known = located;
      if (known == null || !known.getKey().equals(format)) {
        Fragment found = super.located(format);
        known =
            Map.entry(
                format, found instanceof BytesFragment ? found : written(namespace, found::write));
        located = known;
      }
      return known.getValue();
    }

    @Override
    public void write(XmlOut out) throws IOException {
      out.copy(new ByteArrayInputStream(bytes));
    }
  }
}
