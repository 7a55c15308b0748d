package org.driversdk.oai.jaxb;

import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import org.driversdk.model.DublinCore;
import org.jspecify.annotations.Nullable;

/**
 * Lets a JAXB class have a {@link DublinCore} field, through {@code @XmlJavaTypeAdapter}. Name the
 * field's element {@code dc}, in the oai_dc namespace.
 */
public final class DublinCoreAdapter extends XmlAdapter<OaiDcElement, DublinCore> {
  /** Makes the adapter. */
  public DublinCoreAdapter() {}

  @Override
  public @Nullable DublinCore unmarshal(@Nullable OaiDcElement element) {
    return element == null ? null : element.toDublinCore();
  }

  @Override
  public @Nullable OaiDcElement marshal(@Nullable DublinCore record) {
    return record == null ? null : OaiDcElement.of(record);
  }
}
