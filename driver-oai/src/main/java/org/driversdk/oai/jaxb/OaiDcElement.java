package org.driversdk.oai.jaxb;

import static java.util.Objects.requireNonNull;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.List;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Publication;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.internal.pmh.DcXml;

/** The bound type of {@code oai_dc:dc}, to marshal or unmarshal alone or as a field. */
@XmlRootElement(name = "dc", namespace = Namespaces.OAI_DC)
@XmlType(name = "oai_dcType", namespace = Namespaces.OAI_DC)
@XmlAccessorType(XmlAccessType.NONE)
public final class OaiDcElement {
  @SuppressWarnings({"unused", "FieldCanBeFinal"}) // JAXB reads and sets it.
  @XmlAttribute(namespace = Namespaces.XSI)
  private String schemaLocation = DcXml.SCHEMA_LOCATION;

  @XmlElements({
    @XmlElement(name = "title", namespace = Namespaces.DC, type = DcValue.DcTitle.class),
    @XmlElement(name = "creator", namespace = Namespaces.DC, type = DcValue.DcCreator.class),
    @XmlElement(name = "subject", namespace = Namespaces.DC, type = DcValue.DcSubject.class),
    @XmlElement(
        name = "description",
        namespace = Namespaces.DC,
        type = DcValue.DcDescription.class),
    @XmlElement(name = "publisher", namespace = Namespaces.DC, type = DcValue.DcPublisher.class),
    @XmlElement(
        name = "contributor",
        namespace = Namespaces.DC,
        type = DcValue.DcContributor.class),
    @XmlElement(name = "date", namespace = Namespaces.DC, type = DcValue.DcDate.class),
    @XmlElement(name = "type", namespace = Namespaces.DC, type = DcValue.DcType.class),
    @XmlElement(name = "format", namespace = Namespaces.DC, type = DcValue.DcFormat.class),
    @XmlElement(name = "identifier", namespace = Namespaces.DC, type = DcValue.DcIdentifier.class),
    @XmlElement(name = "source", namespace = Namespaces.DC, type = DcValue.DcSource.class),
    @XmlElement(name = "language", namespace = Namespaces.DC, type = DcValue.DcLanguage.class),
    @XmlElement(name = "relation", namespace = Namespaces.DC, type = DcValue.DcRelation.class),
    @XmlElement(name = "coverage", namespace = Namespaces.DC, type = DcValue.DcCoverage.class),
    @XmlElement(name = "rights", namespace = Namespaces.DC, type = DcValue.DcRights.class),
    @XmlElement(name = "audience", namespace = Namespaces.DC, type = DcValue.DcAudience.class)
  })
  private final List<Object> values = new ArrayList<>();

  private OaiDcElement() {}

  /**
   * Binds a record. As in {@link OaiDc}, audience and characters that XML cannot carry are left
   * out.
   */
  public static OaiDcElement of(DublinCore record) {
    requireNonNull(record, "record");
    OaiDcElement bound = new OaiDcElement();
    record.fields().stream()
        .filter(field -> field.element() != DcElement.AUDIENCE)
        .map(DcValue::of)
        .forEach(bound.values::add);
    return bound;
  }

  /** Binds a publication. */
  public static OaiDcElement of(Publication publication) {
    requireNonNull(publication, "publication");
    return of(publication.toDublinCore());
  }

  /** Returns the record. */
  public DublinCore toDublinCore() {
    return DublinCore.of(values.stream().map(value -> ((DcValue) value).toField()).toList());
  }
}
