package org.driversdk.openaire.internal;

import java.net.URL;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.Identifier;
import org.driversdk.model.Relation;
import org.driversdk.model.Syntax;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/** An identifier with its type in OpenAIRE's list. */
record TypedId(String type, String value) {
  private static final Map<String, String> BY_LABEL =
      Stream.of(
              "ARK arXiv bibcode DOI EAN13 EISSN Handle IGSN ISBN ISSN ISTC LISSN LSID PISSN PMID PURL UPC URL URN WOS"
                  .split(" ", 0))
          .collect(Collectors.toMap(type -> type.toLowerCase(Locale.ROOT), type -> type));

  /** Returns null for an identifier of no listed type. */
  static @Nullable TypedId of(Identifier id) {
    return switch (id.scheme()) {
      case DOI -> new TypedId("DOI", id.value());
      case HANDLE -> new TypedId("Handle", id.value());
      case ISBN -> new TypedId("ISBN", id.value());
      case ISSN -> new TypedId("ISSN", id.value());
      case URL ->
          id.arxivId()
              .map(arxiv -> new TypedId("arXiv", arxiv))
              .or(() -> id.pubMedId().map(pmid -> new TypedId("PMID", pmid)))
              .orElseGet(() -> new TypedId("URL", id.toString()));
      case PURL -> new TypedId("PURL", id.toString());
      case ARK -> new TypedId("ARK", id.toString());
      case URN, URN_NBN -> new TypedId(id.isUrl() ? "URL" : "URN", id.toString());
      case OTHER -> labelled(id.toString(), ':');
    };
  }

  /** Reads a relation's text: an identifier, or an OpenAIRE 3 link. */
  static @Nullable TypedId of(Relation relation) {
    String text = relation.toString();
    return relation.isOpenAireLink()
        ? labelled(text.substring(text.indexOf('/', Term.NAMESPACE.length()) + 1), '/')
        : Identifier.tryParse(text).map(TypedId::of).orElseGet(() -> labelled(text, ':'));
  }

  private static @Nullable TypedId labelled(String text, char separator) {
    int end = text.indexOf(separator);
    String label = end < 0 || end > 7 ? "" : text.substring(0, end).toLowerCase(Locale.ROOT);
    String type = BY_LABEL.get(label.equals("hdl") ? "handle" : label);
    return type == null || text.substring(end + 1).isBlank()
        ? null
        : new TypedId(type, text.substring(end + 1).strip());
  }

  /** Returns it with a type of DataCite's list, which lacks two of OpenAIRE's. */
  Optional<TypedId> inDataCite() {
    return switch (type) {
      case "WOS" -> Optional.empty();
      case "PISSN" -> Optional.of(new TypedId("ISSN", value));
      default -> Optional.of(this);
    };
  }

  /** Tells whether the type is the repository's own word, which the text does not show. */
  boolean hasOwnType() {
    return !type.matches("(?i)local|other|uri|.*issn")
        && !BY_LABEL.containsKey(type.toLowerCase(Locale.ROOT));
  }

  boolean isIssn() {
    return type.endsWith("ISSN");
  }

  /** Returns the identifier as text that names its type, unless it does so itself. */
  String text() {
    String label =
        type.toUpperCase(Locale.ROOT).contains("ISSN")
            ? "ISSN"
            : BY_LABEL.getOrDefault(type.toLowerCase(Locale.ROOT), "");
    boolean plain =
        value.isEmpty()
            || label.isEmpty()
            || Syntax.isWebUrl(value)
            || Set.of("URL", "PURL", "URN", "ARK").contains(label)
            || value.regionMatches(true, 0, label + ":", 0, label.length() + 1)
            || value.startsWith("urn:")
            || value.startsWith("hdl:");
    return plain
        ? value
        : Identifier.tryParse(label + ":" + value)
            .map(Identifier::toString)
            .orElse(label + ":" + value);
  }
}
