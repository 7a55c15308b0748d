package org.driversdk.normalize.internal.record;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.Identifier;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.Uris;
import org.driversdk.normalize.internal.code.IdentifierNormalizer;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.WordTable;
import org.driversdk.normalize.internal.type.TypeEvidence;
import org.driversdk.normalize.internal.type.TypeNormalizer;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;

/** Reads a type from the rest of a record whose dc:type says nothing. */
final class TypeSigns {
  /** A type, and what shows it. */
  record Sign(PublicationType type, String reason) {}

  private static final int LONGEST_NOTE = 200;
  private static final int LONGEST_CITATION = 2500;
  private static final Map<String, String> WORDS = WordTable.load("type-signs.tsv");
  private static final Pattern ISSN =
      Pattern.compile("(?<![\\w/.-])\\d{4}-\\d{3}[\\dXx](?![\\w/-])");
  private static final Pattern VOLUME =
      Pattern.compile(
          "(?i)\\b(?:vol(?:ume|umen)?|jg|bd|v)\\b\\.? ?\\d++(?!\\.\\d)|\\d ?\\(\\d{1,3}(?:[-/]\\d{1,3})?\\)|[ ,]\\d{1,4} ?(?:\\(\\d{4}\\) ?[:,]?|:) ?[a-z]?\\d{1,6}(?![\\d/])");
  private static final Pattern ISSUE =
      Pattern.compile(
          "(?i)\\bv(?:ol(?:ume|umen)?)?\\.? ?\\d+\\W{1,3}(?:no?|nr|núm|number|issue)\\b");
  private static final Pattern MEDIA_FILE =
      Pattern.compile("(?i)\\w\\.(?:tiff?|jpe?g|jp2|png|mp[34]|mov|avi|wav|csv|xlsx?)$");
  private static final Pattern PAGES =
      Pattern.compile("(?i)\\b(?:pp?|págs?|s)\\.? ?\\d{1,5} ?[-–]{1,2} ?\\d");
  private static final Pattern IN = Pattern.compile("(?:^|[.,] )(?:In|En|Em|Dans):? \\p{Lu}");
  private static final Pattern PUBMED =
      Pattern.compile("(?i)\\bPMC\\d{4}|/pmc/articles/|pubmed|\\bpmid\\b");
  private static final Pattern ISBN = Pattern.compile("97[89][\\d -]{10,14}");
  private static final Pattern ARXIV =
      Pattern.compile("(?i)(?:oai:|https?://(?:www\\.)?)?arxiv(?:\\.org)?[:/]");

  private static final Pattern DATA =
      Pattern.compile(
          "(?i)(?:data|supplement\\w*(?: \\w+)?|(?:replication|raw|research) data|dataset|figure \\d+) (?:to|from|for|of)\\b");
  private static final Pattern TEXTUAL =
      Pattern.compile("html|xml$|word|opendocument.text|epub|postscript|rtf|tex$|djvu");

  private final RecordDraft draft;
  private final TypeNormalizer types;

  private List<String> texts(int longest, DcElement... elements) {
    List<String> texts = new ArrayList<>();
    for (DcElement element : elements) {
      for (Field field : draft.found(element)) {
        String text = draft.clean(field);
        if (!text.isEmpty() && text.length() <= longest) {
          texts.add(text);
        }
      }
    }
    return texts;
  }

  TypeSigns(RecordDraft draft, TypeNormalizer types) {
    this.draft = draft;
    this.types = types;
  }

  /** Returns the level of a record that is known to be a thesis. */
  Optional<Sign> level() {
    List<String> notes =
        notes(
            DcElement.SOURCE,
            DcElement.DESCRIPTION,
            DcElement.RELATION,
            DcElement.SUBJECT,
            DcElement.PUBLISHER);
    return degree(notes, true).or(() -> degree(names(), false));
  }

  /** Returns the sign of a thesis, and if papers and books are in question, of those. */
  Optional<Sign> any(boolean onlyTheses) {
    if (isNotText()) {
      return Optional.empty();
    }
    List<String> names = names();
    List<String> notes =
        notes(DcElement.DESCRIPTION).stream().filter(this::startsWithThesis).toList();
    return degree(names, false)
        .or(() -> degree(notes, true))
        .or(() -> onlyTheses ? Optional.empty() : paper())
        .or(() -> degree(notes(DcElement.SOURCE, DcElement.RELATION), false))
        .or(
            () ->
                Stream.of(names, notes, notes(DcElement.SOURCE))
                        .flatMap(List::stream)
                        .anyMatch(TypeSigns::hasThesisWord)
                    ? sign(PublicationType.DOCTORAL_THESIS, "a word for a thesis")
                    : Optional.empty())
        .or(() -> onlyTheses ? Optional.empty() : book().or(this::set));
  }

  // What the repository calls the record and its collections.
  private List<String> names() {
    List<String> names = new ArrayList<>(draft.sets());
    draft.oaiIdentifier().ifPresent(names::add);
    notes(DcElement.IDENTIFIER).stream()
        .filter(text -> text.length() < 60 || Uris.isWebUrl(text))
        .forEach(names::add);
    names.replaceAll(text -> withoutDigits(Uris.decode(text)) + ".");
    return names;
  }

  private static String withoutDigits(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Ascii.isDigit(chars[i]) ? ' ' : chars[i];
    }
    return new String(chars);
  }

  private List<String> notes(DcElement... elements) {
    return texts(LONGEST_NOTE, elements);
  }

  private Optional<Sign> degree(List<String> texts, boolean abbreviations) {
    Set<PublicationType> levels = EnumSet.noneOf(PublicationType.class);
    texts.forEach(text -> levels.addAll(types.degrees(text, abbreviations)));
    return levels.size() == 1
        ? sign(levels.iterator().next(), "the degree that the record mentions")
        : Optional.empty();
  }

  // An article may say that it draws on a thesis, but not in its first words.
  private boolean startsWithThesis(String note) {
    return contains(
            note, "thes", "tes", "thè", "diss", "arbeit", "trab", "trav", "treball", "gradu",
            "degree", "tfg", "tfm")
        && types.spot(note).stream().limit(2).anyMatch(said -> said != null && said.isThesis());
  }

  private Optional<Sign> paper() {
    List<String> identifiers = texts(LONGEST_CITATION, DcElement.IDENTIFIER);
    List<String> own = texts(LONGEST_CITATION, DcElement.IDENTIFIER, DcElement.SOURCE);
    draft.citation().ifPresent(citation -> own.add(citation.toString()));
    // Many relations are a bibliography, and data and software cite their papers there.
    List<String> related =
        texts(LONGEST_CITATION, DcElement.RELATION).stream()
            .filter(text -> !Uris.isWebUrl(text))
            .toList();
    List<String> citations =
        Stream.concat(
                own.stream().filter(text -> !Uris.isWebUrl(text)),
                related.stream()
                    .filter(
                        text ->
                            related.size() <= 3
                                && (hasIssn(text) || !draft.found(DcElement.FORMAT).isEmpty())))
            .toList();
    boolean book = own.stream().anyMatch(TypeSigns::hasIsbn);
    boolean wholeIssue =
        !citations.isEmpty()
            && notes(DcElement.TITLE).stream()
                .anyMatch(title -> hasDigit(title) && ISSUE.matcher(title).find());
    for (String citation : citations) {
      boolean volume = hasDigit(citation) && VOLUME.matcher(citation).find();
      boolean pages = hasRange(citation) && PAGES.matcher(citation).find();
      if ((volume || pages || (citation.length() < LONGEST_NOTE && own.contains(citation)))
          && has(citation, "conference")) {
        return sign(PublicationType.CONFERENCE_OBJECT, "the conference that the record cites");
      }
      if (pages && !volume && (book || IN.matcher(citation).find())) {
        return sign(PublicationType.BOOK_PART, "the book that the record cites");
      }
      if ((volume && !book && !wholeIssue) || pages) {
        return sign(PublicationType.ARTICLE, "a journal citation");
      }
    }
    if (!book && !wholeIssue && citations.stream().anyMatch(TypeSigns::hasIssn)) {
      return sign(PublicationType.ARTICLE, "an ISSN");
    }
    draft.oaiIdentifier().ifPresent(identifiers::add);
    if (identifiers.stream()
        .anyMatch(text -> contains(text, "pm", "pubmed") && PUBMED.matcher(text).find())) {
      return sign(PublicationType.ARTICLE, "a PubMed identifier");
    }
    return identifiers.stream().anyMatch(text -> ARXIV.matcher(text).lookingAt())
        ? sign(PublicationType.PREPRINT, "an arXiv identifier")
        : Optional.empty();
  }

  private static boolean hasIssn(String text) {
    return (contains(text, "issn")
            && Identifier.tryParse(text)
                .filter(identifier -> identifier.scheme() == Identifier.Scheme.ISSN)
                .isPresent())
        || (hasRange(text)
            && ISSN.matcher(text)
                .results()
                .anyMatch(
                    found -> IdentifierNormalizer.normalize(found.group()).value().isPresent()));
  }

  // Without its accent, thèse is an English word.
  private static boolean hasThesisWord(String text) {
    return (contains(text, "tes", "thè", "diss") || text.equalsIgnoreCase("these."))
        && has(text, "doctoral")
        && !has(text, "mixed");
  }

  private static boolean hasIsbn(String text) {
    return contains(text, "isbn") || (text.startsWith("97") && ISBN.matcher(text).matches());
  }

  // This and the next two spare most texts a search by a pattern, which costs ten times as much.
  private static boolean contains(String text, String... parts) {
    String lower = text.toLowerCase(Locale.ROOT);
    for (String part : parts) {
      if (lower.contains(part)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Ascii.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasRange(String text) {
    return (text.indexOf('-') >= 0 || text.indexOf('–') >= 0) && hasDigit(text);
  }

  private Optional<Sign> book() {
    return notes(DcElement.IDENTIFIER).stream()
            .anyMatch(text -> !Uris.isWebUrl(text) && hasIsbn(text))
        ? sign(PublicationType.BOOK, "an ISBN")
        : Optional.empty();
  }

  // DINI's doc-type:article, and the sections of OJS.
  private Optional<Sign> set() {
    return draft.sets().stream()
        .filter(spec -> spec.contains(":"))
        .map(spec -> spec.substring(spec.lastIndexOf(':') + 1))
        .flatMap(
            name ->
                name.equals("ART")
                    ? Stream.of(PublicationType.ARTICLE)
                    : types.spot(name).stream()
                        .filter(
                            said -> said != null && said.strength() == TypeEvidence.Strength.SURE)
                        .map(said -> requireNonNull(said).candidates().get(0)))
        .filter(type -> type != PublicationType.OTHER)
        .findFirst()
        .flatMap(type -> sign(type, "the name of a set"));
  }

  private boolean isNotText() {
    List<String> formats =
        draft.mediaTypes.stream()
            .filter(type -> !type.equals(MediaType.BINARY))
            .map(MediaType::toString)
            .toList();
    List<String> identifiers = notes(DcElement.IDENTIFIER);
    boolean mediaFile =
        identifiers.stream()
                .anyMatch(
                    text ->
                        MEDIA_FILE
                            .matcher(text)
                            .region(Math.max(0, text.length() - 6), text.length())
                            .find())
            && identifiers.stream().noneMatch(text -> contains(text, ".pdf"));
    return ((mediaFile || !formats.isEmpty())
            && formats.stream()
                .noneMatch(type -> type.endsWith("pdf") || TEXTUAL.matcher(type).find()))
        || notes(DcElement.PUBLISHER).stream().anyMatch(text -> has(text, "data"))
        || texts(LONGEST_CITATION, DcElement.TITLE, DcElement.SOURCE, DcElement.RELATION).stream()
            .anyMatch(text -> DATA.matcher(text).lookingAt());
  }

  private static boolean has(String text, String kind) {
    return Folding.words(text).stream().anyMatch(word -> kind.equals(WORDS.get(word)));
  }

  private static Optional<Sign> sign(PublicationType type, String reason) {
    return Optional.of(new Sign(type, "from " + reason));
  }
}
