package org.driversdk.normalize.internal.record;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.driversdk.model.FieldNames;
import org.driversdk.model.Identifier;
import org.driversdk.normalize.internal.field.Field;

/** Tells the repository's own DOI from a publisher's. What the source says beats the settings. */
final class Dois {
  private final Set<String> prefixes;
  private final Map<String, Boolean> said = new HashMap<>(0);

  Dois(Set<String> prefixes) {
    this.prefixes = prefixes;
  }

  /** Notes what the name of a field says about its DOI. */
  void hear(Field field, Identifier doi) {
    if (!field.is(FieldNames.IDENTIFIER)) {
      said.putIfAbsent(key(doi), field.is(FieldNames.OWN_DOI));
    }
  }

  private static String key(Identifier doi) {
    return doi.value().toLowerCase(Locale.ROOT);
  }

  boolean isOwn(Identifier id) {
    return id.scheme() == Identifier.Scheme.DOI && said.getOrDefault(key(id), hasOwnPrefix(id));
  }

  /** Tells whether the settings name other prefixes than that of a DOI. */
  boolean isOutsidePrefixes(Identifier doi) {
    return !prefixes.isEmpty() && !hasOwnPrefix(doi);
  }

  private boolean hasOwnPrefix(Identifier doi) {
    return prefixes.stream().anyMatch(key(doi)::startsWith);
  }

  /**
   * Returns the DOIs that may be the publisher's: those that the source calls so, if there are any.
   */
  List<Identifier> publishers(List<Identifier> all) {
    List<Identifier> others =
        all.stream().filter(id -> id.scheme() == Identifier.Scheme.DOI && !isOwn(id)).toList();
    List<Identifier> stated = others.stream().filter(id -> said.containsKey(key(id))).toList();
    return stated.isEmpty() && !prefixes.isEmpty() ? others : stated;
  }
}
