package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBElement;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.driversdk.model.Omission;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.XmlContent;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.oai.internal.xml.Dom;
import org.driversdk.oai.internal.xml.Fragment;
import org.driversdk.oai.internal.xml.Recorder;
import org.driversdk.oai.internal.xml.TreeBuilder;
import org.w3c.dom.Element;

/**
 * One well-formed XML element that stands alone, such as a record's metadata. It is immutable and
 * can be written any number of times. Comments and processing instructions are not kept. Fragments
 * are equal when they differ only in prefixes and indentation.
 */
public sealed interface XmlFragment extends XmlContent permits Fragment {
  /**
   * Returns the element that a callback writes. The callback runs once, now, so its failure is the
   * caller's; its texts go to the output only when the fragment is written, and are never parsed.
   *
   * @throws IllegalStateException unless it writes exactly one element
   */
  static XmlFragment of(Consumer<XmlWriter> body) {
    requireNonNull(body, "body");
    return Recorder.record(null, body);
  }

  /**
   * Like {@link #of(Consumer)}, for XML that is written from a record's values. The callback takes
   * from the account each value that it writes. What an embedded fragment has taken from the same
   * values counts too.
   */
  static XmlFragment of(PublicationValues values, BiConsumer<XmlWriter, Account> body) {
    requireNonNull(values, "values");
    requireNonNull(body, "body");
    Account account = Account.of(values);
    return Recorder.record(account, xml -> body.accept(xml, account));
  }

  /**
   * Returns a copy of a DOM element, with the namespaces that it inherits.
   *
   * @throws IllegalArgumentException if it has a name that XML does not allow, or a prefix without
   *     a namespace
   */
  static XmlFragment of(Element element) {
    requireNonNull(element, "element");
    return of(xml -> Dom.write(element, xml));
  }

  /** Returns content as a fragment, {@linkplain #parse(String) parsing} it unless it is one. */
  static XmlFragment from(XmlContent content) {
    requireNonNull(content, "content");
    return Fragment.of(content);
  }

  /**
   * Reads the element at or after a caller's reader's position, within the default limits. The
   * reader stops on its end tag.
   */
  static XmlFragment read(XMLStreamReader in) throws XMLStreamException {
    requireNonNull(in, "in");
    return TreeBuilder.readDetached(in).toFragment();
  }

  /**
   * Checks serialized XML once, and drops its declaration and the characters that XML cannot carry.
   * Keep the result: writing it is a plain copy.
   *
   * @throws IllegalArgumentException if it is not one well-formed element, declares entities, or is
   *     past the default {@link ReadOptions} limits
   */
  static XmlFragment parse(String xml) {
    requireNonNull(xml, "xml");
    return Fragment.parse(xml, new byte[0]);
  }

  /** Like {@link #parse(String)}, for bytes in the encoding that they mark or declare. */
  static XmlFragment parse(byte[] xml) {
    requireNonNull(xml, "xml");
    return Fragment.parse(null, xml);
  }

  /**
   * Marshals a JAXB object, which is a root element or a {@link JAXBElement}.
   *
   * @throws IllegalArgumentException if JAXB cannot marshal it
   */
  static XmlFragment marshal(JAXBContext context, Object element) {
    requireNonNull(context, "context");
    requireNonNull(element, "element");
    return parse(Marshalling.toXml(context, element));
  }

  /**
   * Returns the element, to look into. That costs nothing for a fragment that a reader gave, and a
   * parse for any other.
   */
  default XmlNode root() {
    return ((Fragment) this).tree();
  }

  /**
   * Returns a copy of what its writer took from a record's values; empty if the writer did not say.
   */
  default Optional<Account> account() {
    return Optional.ofNullable(((Fragment) this).ownAccount())
        .map(
            own -> {
              Account copy = Account.of(own.values());
              copy.include(own);
              return copy;
            });
  }

  /**
   * Returns those of a record's values that this XML, which was written from them, does not hold.
   *
   * <p>If the XML has an {@linkplain #account account} of these values, the answer is exact. For
   * any other XML the values are searched for among its texts. That misses a value whose text
   * stands there for another reason, and lists one that is spelled in an unusual way.
   */
  default List<Omission> omitted(PublicationValues values) {
    requireNonNull(values, "values");
    return account()
        .filter(account -> account.values().equals(values))
        .map(Account::rest)
        .orElseGet(() -> TextSearch.notFound(this, values))
        .stream()
        .map(LedgerEntry::toOmission)
        .toList();
  }

  /** Returns the element with a format's {@code xsi:schemaLocation}, unless it has one. */
  default XmlFragment withSchemaLocation(FormatInfo format) {
    requireNonNull(format, "format");
    return ((Fragment) this).located(format);
  }

  /** Returns the element as DOM, in a document of its own. */
  default Element toElement() {
    return Dom.toElement((Fragment) this);
  }

  /**
   * Writes the element into a caller's writer, with its own namespace declarations. A writer that
   * repairs namespaces may drop those that an ancestor has too.
   */
  void writeTo(XMLStreamWriter out) throws XMLStreamException;

  /** Writes a UTF-8 document, and flushes the stream without closing it. */
  void writeTo(OutputStream out) throws IOException;
}
