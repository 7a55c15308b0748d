package org.driversdk.model.internal.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.ValueKind;
import org.jspecify.annotations.Nullable;

/** Every value and detail of a record, one by one. */
final class Holdings {
  final PublicationValues values;

  /** Whether the output shows the order of Dublin Core. */
  boolean hasDublinCore;

  /** The statements of rights that say no more than the licence; null until they are asked for. */
  @Nullable List<Held> justTheLicense;

  private final List<Held> all = new ArrayList<>();
  private final IdentityHashMap<ValueKind<?>, List<Held>> byKind = new IdentityHashMap<>(32);
  private final Map<Key, List<Held>> byKey = new HashMap<>(128);
  private final Map<Object, List<Held>> owners = new HashMap<>();

  Holdings(PublicationValues values) {
    this.values = values;
    for (ValueKind<?> kind : ValueKind.all()) {
      addValues(kind);
    }
  }

  private <T> void addValues(ValueKind<T> kind) {
    for (T value : kind.of(values)) {
      Held held = add(new Held(Key.of(kind, value), value));
      byKind.computeIfAbsent(kind, first -> new ArrayList<>(2)).add(held);
      for (DetailKind<T, ?> detail : kind.details()) {
        addDetails(detail, value, held);
      }
      if (!held.details.isEmpty()) {
        owners.computeIfAbsent(value, first -> new ArrayList<>(1)).add(held);
      }
    }
  }

  private <O, T> void addDetails(DetailKind<O, T> kind, O value, Held owner) {
    for (T detail : kind.of(value)) {
      owner.details.add(add(new Held(new Key(kind, owner.key, kind.text(detail)), detail)));
    }
  }

  private Held add(Held held) {
    all.add(held);
    byKey.computeIfAbsent(held.key, first -> new ArrayList<>(1)).add(held);
    return held;
  }

  /** Takes nothing, so that another output can be laid beside the same values. */
  Holdings reset() {
    hasDublinCore = false;
    all.forEach(Held::reset);
    return this;
  }

  List<Held> all() {
    return all;
  }

  List<Held> of(ValueKind<?> kind) {
    return byKind.getOrDefault(kind, List.of());
  }

  List<Held> find(Key key) {
    return byKey.getOrDefault(key, List.of());
  }

  boolean isWritten(Key key) {
    return isAnyWritten(find(key));
  }

  static boolean isAnyWritten(List<Held> some) {
    for (Held held : some) {
      if (held.isWritten()) {
        return true;
      }
    }
    return false;
  }

  /** Takes details. Of equal owners, such as namesakes, only those that are written count. */
  void take(Takings.Details taken) {
    List<Held> equal = owners.getOrDefault(taken.owner(), List.of());
    for (Held held : equal) {
      for (Held detail : held.details) {
        if (detail.key.kind().equals(taken.kind())
            && taken.values().contains(detail.value)
            && (held.isWritten() || equal.size() == 1)) {
          detail.take();
        }
      }
    }
  }
}
