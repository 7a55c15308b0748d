package org.driversdk.model.internal.ledger;

import java.util.Objects;
import org.driversdk.model.ledger.ValueKind;
import org.jspecify.annotations.Nullable;

/**
 * Tells a value from the others of a record. Texts that coincide differ in their kind or their
 * owner, or else they count by their order.
 *
 * @param owner the value that has this one as a detail, if it is one
 */
record Key(Object kind, @Nullable Key owner, String text) {
  // A record's ledger hashes each key many times, and the generated methods are slow to compile.
  @Override
  public int hashCode() {
    return 31 * kind.hashCode() + text.hashCode() + (owner == null ? 0 : owner.text.hashCode());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key that
        && kind == that.kind
        && text.equals(that.text)
        && Objects.equals(owner, that.owner);
  }

  static <T> Key of(ValueKind<T> kind, T value) {
    return new Key(kind, null, kind.text(value));
  }
}
