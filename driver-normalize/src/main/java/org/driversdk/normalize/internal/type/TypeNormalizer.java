package org.driversdk.normalize.internal.type;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.result.Recent;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.Labels;
import org.driversdk.normalize.internal.text.Phrases;
import org.driversdk.normalize.internal.text.TextNormalizer;
import org.driversdk.normalize.internal.text.WordTable;
import org.driversdk.normalize.internal.type.TypeEvidence.Strength;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.Crosswalk;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.Term;
import org.jspecify.annotations.Nullable;

/** Reads publication types, from the user's own terms first and then from types.tsv. */
public final class TypeNormalizer {
  /** The normalizer without local terms. */
  public static final TypeNormalizer BUILT_IN = new TypeNormalizer(Map.of());

  private final Map<String, PublicationType> localTerms;
  private final Recent<TypeEvidence> recent = new Recent<>(this::read);
  private final Recent<List<CoarType>> recentCoar = new Recent<>(this::readCoar);
  private final Recent<Clues> recentClues = new Recent<>(text -> Clues.read(text, phrases()));
  private volatile @Nullable Phrases<TypeEvidence> phrases;

  /** Takes the local terms by their folded keys. */
  public TypeNormalizer(Map<String, PublicationType> localTerms) {
    this.localTerms = Map.copyOf(localTerms);
  }

  /** Reads a type. */
  public Reading<PublicationType> normalize(String input) {
    TypeEvidence evidence = evidence(TextNormalizer.clean(input));
    Optional<PublicationType> type = evidence.choice();
    if (type.isEmpty()) {
      return evidence.candidates().size() > 1
          ? Reading.ambiguous(input, evidence.candidates(), Term::term)
          : Reading.unresolved(input, "does not name a publication type");
    }
    return evidence.strength() == Strength.SURE
        ? Reading.certain(input, type.get(), type.get().uri(), "a known term")
        : Reading.guessed(input, type.get(), "the likeliest meaning");
  }

  /** Returns the type that the user gave for a label. */
  public Optional<PublicationType> local(String label) {
    return localTerms.isEmpty() || label.length() > Labels.LONGEST
        ? Optional.empty()
        : Optional.ofNullable(localTerms.get(Folding.key(label)));
  }

  /** Returns what a cleaned label says. */
  public TypeEvidence evidence(String label) {
    return recent.of(label);
  }

  private TypeEvidence read(String label) {
    if (label.length() > Labels.LONGEST) {
      return TypeEvidence.NOTHING;
    }
    Optional<PublicationType> exact =
        PublicationType.fromUri(label)
            .or(() -> local(label))
            .or(() -> PublicationType.fromCoarUri(label));
    if (exact.isPresent()) {
      return new TypeEvidence(List.of(exact.get()), Strength.SURE);
    }
    for (String key : Labels.keys(label)) {
      TypeEvidence whole = lookUp(key);
      if (whole != null) {
        return whole;
      }
    }
    TypeEvidence coar =
        label.startsWith("http")
            ? fromCoar(CoarType.fromUri(label).stream().toList(), true)
            : fromCoar(label);
    if (coar != null || label.startsWith("http")) {
      return coar == null ? TypeEvidence.NOTHING : coar;
    }
    TypeEvidence known = TypeEvidence.NOTHING;
    TypeEvidence spotted = TypeEvidence.NOTHING;
    for (String part : Labels.parts(label)) {
      TypeEvidence whole = lookUp(Folding.key(part));
      whole = whole == null ? fromCoar(part) : whole;
      known = whole == null ? known : known.and(whole);
      spotted = whole == null ? spotted.and(fromPhrases(part)) : spotted;
    }
    return known.and(spotted);
  }

  private static @Nullable TypeEvidence fromCoar(String label) {
    return fromCoar(CoarLabels.types(label), CoarLabels.of(label).preferred());
  }

  private static @Nullable TypeEvidence fromCoar(List<CoarType> concepts, boolean preferred) {
    if (concepts.contains(CoarType.of("c_18cf"))) {
      return TypeEvidence.NOTHING;
    }
    // A label that one of our own types shares with a rarer concept means ours.
    List<PublicationType> types =
        concepts.stream()
            .sorted(
                Comparator.comparing(
                    concept -> !concept.equals(CoarType.of(concept.publicationType()))))
            .flatMap(
                concept ->
                    concept.equals(CoarType.of("c_46ec"))
                        ? TypeEvidence.THESES.stream()
                        : Stream.of(concept.publicationType()))
            .distinct()
            .toList();
    boolean open = types.equals(TypeEvidence.THESES) || (types.size() > 1 && !preferred);
    Strength closed = preferred && types.size() == 1 ? Strength.SURE : Strength.GUESS;
    return types.isEmpty() ? null : new TypeEvidence(types, open ? Strength.OPEN : closed);
  }

  /** Tells whether a label is known to say nothing of the type, as "text" does. */
  public boolean saysNothing(String label) {
    return evidence(label).candidates().isEmpty()
        && (label.length() > Labels.LONGEST
            || label.contains("/")
            || !spot(label).contains(null)
            || !CoarLabels.types(label).isEmpty());
  }

  /** Returns the COAR type that a label names within a publication type. */
  public Optional<CoarType> coarType(String label, PublicationType type) {
    List<CoarType> named = new ArrayList<>(recentCoar.of(label));
    named.removeIf(concept -> concept.publicationType() != type);
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  private List<CoarType> readCoar(String label) {
    if (label.length() > Labels.LONGEST
        || (label.startsWith("http") && !label.contains("/dcmitype/"))) {
      return CoarType.fromUri(label).stream().toList();
    }
    String word = label.startsWith("http") ? label.substring(label.lastIndexOf('/') + 1) : label;
    String synonym = Table.COAR_SYNONYMS.get(Folding.key(word));
    List<CoarType> named = synonym == null ? CoarLabels.types(word) : List.of(CoarType.of(synonym));
    List<String> parts = Labels.parts(word);
    if (named.isEmpty() && parts.size() > 1) {
      // The last part of a path is its narrowest.
      named = readCoar(parts.get(parts.size() - 1).strip());
    }
    return named.isEmpty() && evidence(label).isThesis() ? List.of(CoarType.of("c_46ec")) : named;
  }

  /** Returns what the phrases in any text say, null for each word that is none. */
  private List<@Nullable TypeEvidence> spot(String text) {
    return phrases().in(Folding.words(text));
  }

  // Made on first use, like the tables. Racing threads make equal ones.
  private Phrases<TypeEvidence> phrases() {
    Phrases<TypeEvidence> known = phrases;
    if (known == null) {
      known =
          localTerms.isEmpty() && this != BUILT_IN
              ? BUILT_IN.phrases()
              : new Phrases<>(
                  Stream.concat(
                      Table.LABELS.keySet().stream().map(key -> key.concat("s")),
                      localTerms.keySet().stream()),
                  this::lookUp);
      phrases = known;
    }
    return known;
  }

  /** Returns what a note, or the name of a set or a record, shows. */
  public Clues clues(String text) {
    return recentClues.of(text);
  }

  // Any unknown word makes the result a guess.
  private TypeEvidence fromPhrases(String text) {
    List<@Nullable TypeEvidence> said = spot(text);
    TypeEvidence all =
        said.stream().filter(Objects::nonNull).reduce(TypeEvidence.NOTHING, TypeEvidence::and);
    // Among other words, and without a capital, the abbreviation of a degree is a word of some
    // language.
    if (all.strength() == Strength.DEGREE
        && said.contains(null)
        && text.chars().noneMatch(Character::isUpperCase)) {
      return TypeEvidence.NOTHING;
    }
    return said.contains(null) ? all.doubted() : all;
  }

  private @Nullable TypeEvidence lookUp(String key) {
    PublicationType local = localTerms.get(key);
    if (local != null) {
      return new TypeEvidence(List.of(local), Strength.SURE);
    }
    TypeEvidence found = Table.LABELS.get(key);
    return found == null && key.length() > 4 && key.endsWith("s")
        ? Table.LABELS.get(key.substring(0, key.length() - 1))
        : found;
  }

  private static final class Table {
    static final Map<String, String> COAR_SYNONYMS = WordTable.load("coar-synonyms.tsv");
    static final Map<String, TypeEvidence> LABELS = new HashMap<>(4096);

    static {
      Map<String, TypeEvidence> byRow = new HashMap<>();
      WordTable.forEach(
          "types.tsv",
          (label, row) ->
              LABELS.putIfAbsent(
                  Folding.key(label),
                  byRow.computeIfAbsent(row[0].concat(row[1]), unused -> parse(row))));
      for (PublicationType type : PublicationType.values()) {
        add(type.term(), List.of(type));
      }
      Crosswalk.DRIVER_1_TYPES.rows().forEach(Table::add);
      Crosswalk.EPRINTS_TYPES.rows().forEach(Table::add);
    }

    private static void add(String label, List<PublicationType> types) {
      LABELS.putIfAbsent(
          Folding.key(label),
          new TypeEvidence(types, types.size() == 1 ? Strength.SURE : Strength.OPEN));
    }

    private static TypeEvidence parse(String[] row) {
      List<PublicationType> types = new ArrayList<>();
      for (String term : row[1].split(" ", -1)) {
        if (!term.equals("-")) {
          types.add(PublicationType.fromUri(Term.NAMESPACE.concat(term)).orElseThrow());
        }
      }
      return new TypeEvidence(
          List.copyOf(types), Strength.valueOf(row[0].toUpperCase(Locale.ROOT)));
    }

    private Table() {}
  }
}
