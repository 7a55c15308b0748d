package org.driversdk.normalize.internal.code;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Name;
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.PersonName;
import org.driversdk.model.Syntax;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.WordTable;

/** Reads the identifiers of persons and organisations. */
public final class NameIdentifiers {
  private static final int LONGEST = 300;
  private static final Set<String> OF_ORGANIZATIONS =
      Set.of("ROR", "GRID", "Crossref Funder ID", "Ringgold");
  private static final Pattern WITHOUT_RESOLVER =
      Pattern.compile(
          "(?i)(?:ror(?: id)?: ?(?:ror\\.org/)?|ror\\.org/)(0\\w{8})|(?:(?:crossref|fundref)[a-z ]{0,10}: ?(?:10\\.13039/)?|(?:doi:|doi\\.org/)?10\\.13039/)(\\d{6,15})");
  private static final Map<String, String> BY_LABEL = WordTable.load("name-identifiers.tsv");
  private static final Map<String, String> BY_SITE = new LinkedHashMap<>();

  static {
    WordTable.forEach("name-identifiers.tsv", (label, row) -> BY_SITE.put(row[1], row[0]));
  }

  private NameIdentifiers() {}

  /**
   * Returns a name with one more identifier; empty if the text is none of a known scheme. Beside a
   * person, an organisation's identifier is that of the last affiliation.
   */
  public static Optional<Name> add(Name name, String text) {
    if (name instanceof PersonName && isOfOrganization(text)) {
      List<String> affiliations = name.affiliations();
      return ofOrganization(text)
          .map(
              id ->
                  name.withAffiliation(
                      affiliations.isEmpty()
                          ? id.value()
                          : affiliations.get(affiliations.size() - 1),
                      id));
    }
    return AuthorId.tryParse(text)
        .map(name::withIdentifier)
        .or(() -> other(text).map(name::withOtherIdentifier));
  }

  /** Tells whether a text is an identifier in a scheme that has no persons. */
  public static boolean isOfOrganization(String text) {
    return other(text).filter(id -> OF_ORGANIZATIONS.contains(id.scheme())).isPresent();
  }

  /** Reads the identifier of an organisation, as a URL where its scheme has one. */
  public static Optional<NameIdentifier> ofOrganization(String text) {
    Matcher bare = WITHOUT_RESOLVER.matcher(text);
    if (bare.matches()) {
      return other(
          bare.group(1) != null
              ? "https://ror.org/" + bare.group(1)
              : "https://doi.org/10.13039/" + bare.group(2));
    }
    return AuthorId.tryParse(text)
        .filter(id -> id.scheme() == AuthorId.Scheme.ISNI)
        .map(id -> new NameIdentifier("ISNI", id.uri()))
        .or(() -> other(text));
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
