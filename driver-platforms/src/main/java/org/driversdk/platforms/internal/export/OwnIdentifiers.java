package org.driversdk.platforms.internal.export;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Identifier;
import org.driversdk.model.Syntax;
import org.driversdk.oai.Notice;
import org.driversdk.oai.internal.client.Fingerprints;
import org.driversdk.oai.internal.pmh.OaiSyntax;

/**
 * Gives a record without a header an identifier that an edit does not change: one from its own DOI,
 * its Handle or its URL. The files of one folder share an instance.
 */
public final class OwnIdentifiers {
  private static final int LONGEST = 500;
  private static final List<Identifier.Scheme> BEST_FIRST =
      List.of(
          Identifier.Scheme.HANDLE,
          Identifier.Scheme.URN_NBN,
          Identifier.Scheme.ARK,
          Identifier.Scheme.PURL,
          Identifier.Scheme.URL,
          Identifier.Scheme.DOI);

  private final Fingerprints taken;
  private final BinaryOperator<String> lastWord;

  /** Starts with no identifier taken. */
  public OwnIdentifiers() {
    this(new Fingerprints(), (own, byContent) -> own);
  }

  private OwnIdentifiers(Fingerprints taken, BinaryOperator<String> lastWord) {
    this.taken = taken;
    this.lastWord = lastWord;
  }

  /** Returns one that knows the same identifiers, and leaves the last word to a function. */
  public OwnIdentifiers with(BinaryOperator<String> lastWord) {
    return new OwnIdentifiers(taken, lastWord);
  }

  /**
   * Returns a record's identifier. Two works may show the same link, such as that of their book.
   * Then the later one is known by its content, so that neither takes the other's place.
   */
  public String choose(
      FoundRecord record,
      String prefix,
      String byContent,
      String source,
      Consumer<Notice> listener) {
    Optional<Identifier> doi = registered(record);
    String identifier =
        doi.or(() -> link(record))
            .map(own -> OaiSyntax.identifierOf(own, prefix))
            .orElse(byContent);
    boolean first = identifier.equals(byContent) || take(identifier, byContent);
    String chosen = lastWord.apply(first || doi.isPresent() ? identifier : byContent, byContent);
    if (!first) {
      listener.accept(
          Notice.of(
              Notice.Kind.IRREGULAR,
              source,
              chosen,
              doi.isPresent()
                  ? "an earlier record has the same DOI as its own, so the two count as one, and this one wins"
                  : "an earlier record has the same link, so this one is known by its content"));
    }
    return chosen;
  }

  private boolean take(String identifier, String content) {
    synchronized (taken) {
      long pair = Fingerprints.of(identifier + " " + content);
      return taken.add(Fingerprints.of(identifier)) ? taken.add(pair) : taken.contains(pair);
    }
  }

  /** Returns the DOI that a record calls its own. */
  public static Optional<Identifier> registered(FoundRecord record) {
    return parsed(record, FieldNames.OWN_DOI).findFirst();
  }

  // A DOI that may be a publisher's comes late, and a file's URL last.
  private static Optional<Identifier> link(FoundRecord record) {
    return parsed(record, FieldNames.IDENTIFIER)
        .filter(id -> BEST_FIRST.contains(id.scheme()))
        .min(
            Comparator.comparing(
                    (Identifier id) ->
                        id.scheme() == Identifier.Scheme.URL && Syntax.isFileUrl(id.toString()))
                .thenComparing(id -> BEST_FIRST.indexOf(id.scheme())));
  }

  private static Stream<Identifier> parsed(FoundRecord record, String name) {
    return record.fields(name).stream()
        .map(field -> field.value().strip())
        .filter(text -> text.length() <= LONGEST)
        .flatMap(text -> Identifier.tryParse(text).stream());
  }
}
