package org.driversdk.didl.jaxb;

import static java.util.Objects.requireNonNull;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAnyElement;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.driversdk.didl.Didl;
import org.driversdk.didl.DidlDocument;
import org.driversdk.didl.DidlProfile;
import org.driversdk.didl.internal.DidlNames;
import org.driversdk.model.CompoundObject;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlFragment;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * The bound type of {@code didl:DIDL}, to marshal or unmarshal alone or as a field. Its content is
 * held as DOM, so that it takes any dialect and any embedded metadata.
 */
@XmlRootElement(name = "DIDL", namespace = DidlNames.DIDL)
@XmlType(name = "DIDLType", namespace = DidlNames.DIDL)
@XmlAccessorType(XmlAccessType.NONE)
public final class DidlElement {
  @SuppressWarnings({"unused", "FieldCanBeFinal"}) // JAXB reads and sets it.
  @XmlAttribute(namespace = Namespaces.XSI)
  private String schemaLocation = DidlNames.SCHEMA_LOCATION;

  @XmlAttribute(name = "DIDLDocumentId")
  private @Nullable String documentId;

  @XmlAnyElement private final List<Element> content = new ArrayList<>();

  private DidlElement() {}

  /** Binds an object in the DRIVER profile. Files by value are read into memory. */
  public static DidlElement of(CompoundObject object) {
    return of(object, DidlProfile.DRIVER);
  }

  /** Binds an object in a profile. */
  public static DidlElement of(CompoundObject object, DidlProfile profile) {
    requireNonNull(object, "object");
    requireNonNull(profile, "profile");
    DidlElement bound = new DidlElement();
    bound.documentId = object.documentId().orElse(null);
    bound.content.add((Element) Didl.toXml(object, profile).toElement().getFirstChild());
    return bound;
  }

  /** Returns the document as found. */
  public DidlDocument toDocument() {
    return Didl.read(
        XmlFragment.of(
            xml -> {
              xml.start("didl:DIDL", DidlNames.DIDL);
              Optional.ofNullable(documentId).ifPresent(id -> xml.attribute("DIDLDocumentId", id));
              content.forEach(element -> xml.fragment(XmlFragment.of(element)));
              xml.end();
            }));
  }
}
