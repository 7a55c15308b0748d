/** Jakarta XML Binding for oai_dc. The application brings the JAXB implementation. */
@NullMarked
@XmlSchema(
    xmlns = {
      @XmlNs(prefix = "oai_dc", namespaceURI = Namespaces.OAI_DC),
      @XmlNs(prefix = "dc", namespaceURI = Namespaces.DC),
      @XmlNs(prefix = "xsi", namespaceURI = Namespaces.XSI)
    })
package org.driversdk.oai.jaxb;

import jakarta.xml.bind.annotation.XmlNs;
import jakarta.xml.bind.annotation.XmlSchema;
import org.driversdk.oai.Namespaces;
import org.jspecify.annotations.NullMarked;
