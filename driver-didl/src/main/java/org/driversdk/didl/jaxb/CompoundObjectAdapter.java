package org.driversdk.didl.jaxb;

import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import org.driversdk.model.CompoundObject;
import org.jspecify.annotations.Nullable;

/**
 * Lets a JAXB class have a {@link CompoundObject} field, through {@code @XmlJavaTypeAdapter}. Name
 * the field's element {@code DIDL}, in the DIDL namespace. For documents that may have no file, use
 * a {@link DidlElement} field.
 */
public final class CompoundObjectAdapter extends XmlAdapter<DidlElement, CompoundObject> {
  /** Makes the adapter. */
  public CompoundObjectAdapter() {}

  @Override
  public @Nullable CompoundObject unmarshal(@Nullable DidlElement element) {
    return element == null
        ? null
        : element
            .toDocument()
            .toCompoundObject()
            .orElseThrow(() -> new IllegalArgumentException("the DIDL document has no file"));
  }

  @Override
  public @Nullable DidlElement marshal(@Nullable CompoundObject object) {
    return object == null ? null : DidlElement.of(object);
  }
}
