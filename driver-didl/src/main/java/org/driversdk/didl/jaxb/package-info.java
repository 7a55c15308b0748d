/** Jakarta XML Binding for DIDL. The application brings the JAXB implementation. */
@NullMarked
@XmlSchema(
    xmlns = {
      @XmlNs(prefix = "didl", namespaceURI = DidlNames.DIDL),
      @XmlNs(prefix = "dii", namespaceURI = DidlNames.DII),
      @XmlNs(prefix = "dip", namespaceURI = DidlNames.DIP),
      @XmlNs(prefix = "dcterms", namespaceURI = Namespaces.DCTERMS),
      @XmlNs(prefix = "xsi", namespaceURI = Namespaces.XSI)
    })
package org.driversdk.didl.jaxb;

import jakarta.xml.bind.annotation.XmlNs;
import jakarta.xml.bind.annotation.XmlSchema;
import org.driversdk.didl.internal.DidlNames;
import org.driversdk.oai.Namespaces;
import org.jspecify.annotations.NullMarked;
