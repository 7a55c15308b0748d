package org.driversdk.model.internal.ledger;

import org.driversdk.model.ledger.ValueKind;
import org.jspecify.annotations.Nullable;

/**
 * Tells a value from the others of a record. Texts that coincide differ in their kind or their
 * owner, or else they count by their order.
 *
 * @param owner the value that has this one as a detail, if it is one
 */
record Key(Object kind, @Nullable Key owner, String text) {
  static <T> Key of(ValueKind<T> kind, T value) {
    return new Key(kind, null, kind.text(value));
  }
}
