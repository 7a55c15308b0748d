package org.driversdk.oai;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBElement;
import java.io.IOException;
import java.io.OutputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.driversdk.model.XmlContent;
import org.driversdk.model.internal.XmlChars;
import org.driversdk.oai.internal.xml.Fragment;

/**
 * One well-formed XML element that stands alone, such as a record's metadata. It is immutable and
 * can be written any number of times. Comments and processing instructions are not kept. Fragments
 * are equal when they differ only in prefixes and indentation.
 */
public sealed interface XmlFragment extends XmlContent permits Fragment {
  /**
   * Checks serialized XML once and drops its declaration. Keep the result: writing it is a plain
   * copy.
   *
   * @throws IllegalArgumentException if it is not one well-formed element, declares entities, or is
   *     past the default {@link ReadOptions} limits
   */
  static XmlFragment parse(String xml) {
    return Fragment.parse(xml, new byte[0]);
  }

  /** Like {@link #parse(String)}, for bytes in the encoding that they mark or declare. */
  static XmlFragment parse(byte[] xml) {
    return Fragment.parse(null, xml);
  }

  /**
   * Marshals a JAXB object, which is a root element or a {@link JAXBElement}.
   *
   * @throws IllegalArgumentException if JAXB cannot marshal it
   */
  static XmlFragment marshal(JAXBContext context, Object element) {
    return parse(XmlChars.clean(Marshalling.toXml(context, element)));
  }

  /**
   * Writes the element into a caller's writer, with its own namespace declarations. A writer that
   * repairs namespaces may drop those that an ancestor has too.
   */
  void writeTo(XMLStreamWriter out) throws XMLStreamException;

  /** Writes a UTF-8 document, and flushes the stream without closing it. */
  void writeTo(OutputStream out) throws IOException;
}
