package org.driversdk.normalize.internal.name;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Name;
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.Syntax;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.WordTable;

/** Reads the identifiers of persons and organisations. */
public final class NameIdentifiers {
  private static final int LONGEST = 300;
  private static final Map<String, String> BY_LABEL = WordTable.load("name-identifiers.tsv");
  private static final Map<String, String> BY_SITE = new LinkedHashMap<>();

  static {
    WordTable.forEach("name-identifiers.tsv", (label, row) -> BY_SITE.put(row[1], row[0]));
  }

  private NameIdentifiers() {}

  /** Returns a name with one more identifier; empty if the text is none of a known scheme. */
  public static Optional<Name> add(Name name, String text) {
    return AuthorId.tryParse(text)
        .map(name::withIdentifier)
        .or(() -> other(text).map(name::withOtherIdentifier));
  }

  /** Reads an identifier of a scheme other than DAI, ISNI and ORCID. */
  public static Optional<NameIdentifier> other(String text) {
    int colon = text.indexOf(':');
    if (text.length() > LONGEST || colon < 0) {
      return Optional.empty();
    }
    if (Syntax.isWebUrl(text)) {
      return BY_SITE.entrySet().stream()
          .filter(site -> text.contains(site.getKey()))
          .findFirst()
          .map(site -> new NameIdentifier(site.getValue(), text));
    }
    String value = text.substring(colon + 1).strip();
    return Optional.ofNullable(BY_LABEL.get(Folding.key(text.substring(0, colon))))
        .filter(scheme -> !value.isEmpty())
        .map(scheme -> new NameIdentifier(scheme, value));
  }
}
