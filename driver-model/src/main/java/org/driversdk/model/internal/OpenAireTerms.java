package org.driversdk.model.internal;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.driversdk.model.W3cDate;
import org.driversdk.vocab.Term;

/** Reads the OpenAIRE terms that stand in {@code dc:date} and {@code dc:relation}. */
public final class OpenAireTerms {

  /** What a grant starts with. */
  public static final String GRANT = "info:eu-repo/grantAgreement/";

  private static final Map<String, Set<String>> RELATION_SCHEMES =
      Map.of(
          "altIdentifier",
              Set.of(
                  "ark", "arxiv", "doi", "hdl", "isbn", "pissn", "eissn", "pmid", "purl", "urn",
                  "wos"),
          "reference",
              Set.of(
                  "ark", "arxiv", "doi", "hdl", "isbn", "issn", "pmid", "purl", "url", "urn",
                  "wos"),
          "dataset", Set.of("ark", "doi", "hdl", "purl", "url", "urn"));

  private OpenAireTerms() {}

  /** Returns the day of a well-formed embargo end. */
  public static Optional<LocalDate> embargoEnd(String date) {
    return date.startsWith(Term.EMBARGO_END)
        ? W3cDate.tryParse(date.substring(Term.EMBARGO_END.length())).flatMap(W3cDate::toLocalDate)
        : Optional.empty();
  }

  /** Tells whether a value is a well-formed altIdentifier, reference or dataset relation. */
  public static boolean isRelation(String value) {
    String[] parts =
        value.startsWith(Term.NAMESPACE)
            ? value.substring(Term.NAMESPACE.length()).split("/", 3)
            : new String[0];
    return parts.length == 3
        && RELATION_SCHEMES.getOrDefault(parts[0], Set.of()).contains(parts[1])
        && !parts[2].isBlank();
  }

  /** Returns the end of an embargo, in any words, as a value for {@code dc:date}. */
  public static String asEmbargoEnd(String text) {
    return Ascii.startsWith(text, Term.EMBARGO_END) ? text : Term.EMBARGO_END + text;
  }
}
