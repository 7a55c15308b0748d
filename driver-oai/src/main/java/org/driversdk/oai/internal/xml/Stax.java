package org.driversdk.oai.internal.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.InputStream;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.driversdk.model.Syntax;

/**
 * The Woodstox factories. They are made directly, so no StAX lookup or system property has a say.
 */
final class Stax {
  private Stax() {}

  static XMLStreamReader reader(Reader in) throws XMLStreamException {
    return Input.FACTORY.createXMLStreamReader(in);
  }

  static XMLStreamReader reader(InputStream in) throws XMLStreamException {
    return Input.FACTORY.createXMLStreamReader(in);
  }

  /** Returns a parser's complaint without its position, which counts from the start of a piece. */
  static String reason(Exception e) {
    return Syntax.excerpt(
        String.valueOf(e.getMessage()).lines().findFirst().orElse("").replaceFirst("\\.$", ""));
  }

  private static final class Input {
    static final WstxInputFactory FACTORY = new WstxInputFactory();

    static {
      FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      FACTORY.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
      FACTORY.setProperty(WstxInputProperties.P_MIN_TEXT_SEGMENT, Integer.MAX_VALUE);
      FACTORY.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);

      // TreeBuilder enforces the limits that ReadOptions names.
      FACTORY.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
      FACTORY.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Integer.MAX_VALUE);
    }

    private Input() {}
  }
}
