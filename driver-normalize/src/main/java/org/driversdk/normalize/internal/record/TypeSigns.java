package org.driversdk.normalize.internal.record;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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

  /** A text with its folded words, which several signs look at. */
  private record Note(String text, List<String> words) {
    static List<Note> of(List<String> texts) {
      List<Note> notes = new ArrayList<>(texts.size());
      texts.forEach(text -> notes.add(new Note(text, Folding.words(text))));
      return notes;
    }
  }

  private static final int LONGEST_NOTE = 200;
  private static final int LONGEST_CITATION = 2500;
  private static final Map<String, String> WORDS = WordTable.load("type-signs.tsv");
  private static final List<String> WORK =
      WORDS.keySet().stream().filter(word -> "work".equals(WORDS.get(word))).toList();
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
        String text = field.clean();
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
    return degree(Note.of(notes), true).or(() -> degree(names(), false));
  }

  /** Returns the sign of a thesis, and if papers and books are in question, of those. */
  Optional<Sign> any(boolean onlyTheses) {
    List<Note> names = names();
    List<String> descriptions = notes(DcElement.DESCRIPTION);
    descriptions.removeIf(note -> !startsWithThesis(note));
    List<Note> notes = Note.of(descriptions);
    List<Note> sources = Note.of(notes(DcElement.SOURCE));
    return degree(names, false)
        .or(() -> degree(notes, true))
        .or(() -> onlyTheses ? Optional.empty() : paper().or(() -> archive(names)))
        .or(() -> degree(Note.of(notes(DcElement.SOURCE, DcElement.RELATION)), false))
        .or(() -> thesisWord(names))
        .or(() -> thesisWord(notes))
        .or(() -> thesisWord(sources))
        .or(() -> onlyTheses ? Optional.empty() : book().or(this::set))
        .filter(sign -> !isNotText());
  }

  private static <T> boolean any(List<T> texts, Predicate<T> test) {
    for (T text : texts) {
      if (test.test(text)) {
        return true;
      }
    }
    return false;
  }

  private static Optional<Sign> thesisWord(List<Note> texts) {
    return any(texts, TypeSigns::hasThesisWord)
        ? sign(PublicationType.DOCTORAL_THESIS, "a word for a thesis")
        : Optional.empty();
  }

  // What the repository calls the record and its collections.
  private List<Note> names() {
    List<String> names = new ArrayList<>(draft.sets());
    draft.oaiIdentifier().ifPresent(names::add);
    for (String text : notes(DcElement.IDENTIFIER)) {
      if (text.length() < 60 || Uris.isWebUrl(text)) {
        names.add(text);
      }
    }
    names.replaceAll(text -> withoutDigits(Uris.decode(text)) + ".");
    return Note.of(names);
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

  private Optional<Sign> degree(List<Note> notes, boolean abbreviations) {
    Set<PublicationType> levels = EnumSet.noneOf(PublicationType.class);
    notes.forEach(note -> levels.addAll(types.degrees(note.text(), note.words(), abbreviations)));
    return levels.size() == 1
        ? sign(levels.iterator().next(), "the degree that the record mentions")
        : Optional.empty();
  }

  // An article may say that it draws on a thesis, but not in its first words.
  private boolean startsWithThesis(String note) {
    String letters = Folding.key(note);
    return (any(WORK, letters::contains) || has(note, "doctoral"))
        && types.spot(note).stream().limit(2).anyMatch(said -> said != null && said.isThesis());
  }

  private Optional<Sign> paper() {
    List<String> own = texts(LONGEST_CITATION, DcElement.IDENTIFIER, DcElement.SOURCE);
    draft.citation().ifPresent(citation -> own.add(citation.toString()));
    boolean book = any(own, TypeSigns::hasIsbn);
    own.removeIf(Uris::isWebUrl);
    // Many relations are a bibliography, and data and software cite their papers there.
    List<String> related = texts(LONGEST_CITATION, DcElement.RELATION);
    related.removeIf(Uris::isWebUrl);
    List<String> citations = new ArrayList<>(own);
    if (related.size() <= 3) {
      related.removeIf(text -> draft.found(DcElement.FORMAT).isEmpty() && !hasIssn(text));
      citations.addAll(related);
    }
    return cited(citations, own, book);
  }

  private Optional<Sign> cited(List<String> citations, List<String> own, boolean book) {

    for (String citation : citations) {
      boolean volume = VOLUME.matcher(citation).find();
      boolean pages = PAGES.matcher(citation).find();
      if ((volume || pages || (citation.length() < LONGEST_NOTE && own.contains(citation)))
          && has(citation, "conference")) {
        return sign(PublicationType.CONFERENCE_OBJECT, "the conference that the record cites");
      }
      if (pages && !volume && (book || IN.matcher(citation).find())) {
        return sign(PublicationType.BOOK_PART, "the book that the record cites");
      }
      if ((volume && !book && !isWholeIssue()) || pages) {
        return sign(PublicationType.ARTICLE, "a journal citation");
      }
    }
    return !book && any(citations, TypeSigns::hasIssn) && !isWholeIssue()
        ? sign(PublicationType.ARTICLE, "an ISSN")
        : Optional.empty();
  }

  private boolean isWholeIssue() {
    return any(notes(DcElement.TITLE), title -> ISSUE.matcher(title).find());
  }

  private Optional<Sign> archive(List<Note> names) {
    if (any(
        names.subList(draft.sets().size(), names.size()), name -> has(name.words(), "pubmed"))) {
      return sign(PublicationType.ARTICLE, "a PubMed identifier");
    }
    List<String> identifiers = notes(DcElement.IDENTIFIER);
    draft.oaiIdentifier().ifPresent(identifiers::add);
    return any(identifiers, text -> ARXIV.matcher(text).lookingAt())
        ? sign(PublicationType.PREPRINT, "an arXiv identifier")
        : Optional.empty();
  }

  private static boolean hasIssn(String text) {
    return Identifier.tryParse(text)
            .filter(identifier -> identifier.scheme() == Identifier.Scheme.ISSN)
            .isPresent()
        || ISSN.matcher(text)
            .results()
            .anyMatch(found -> IdentifierNormalizer.normalize(found.group()).value().isPresent());
  }

  private static boolean hasThesisWord(Note note) {
    // Without its accent, thèse is an English word.
    boolean english = note.words().size() > 1 && Folding.isAscii(note.text());
    return any(
            note.words(),
            word -> "doctoral".equals(WORDS.get(word)) && !(english && word.equals("these")))
        && !has(note.words(), "mixed");
  }

  private static boolean hasIsbn(String text) {
    return text.toLowerCase(Locale.ROOT).contains("isbn")
        || (text.startsWith("97") && ISBN.matcher(text).matches());
  }

  private Optional<Sign> book() {
    return any(notes(DcElement.IDENTIFIER), text -> !Uris.isWebUrl(text) && hasIsbn(text))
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
    return hasOnlyMedia()
        || any(notes(DcElement.PUBLISHER), text -> has(text, "data"))
        || any(
            texts(LONGEST_CITATION, DcElement.TITLE, DcElement.SOURCE, DcElement.RELATION),
            text -> DATA.matcher(text).lookingAt());
  }

  private boolean hasOnlyMedia() {
    List<String> formats = new ArrayList<>();
    draft.mediaTypes.forEach(type -> formats.add(type.toString()));
    formats.removeIf(MediaType.BINARY.toString()::equals);
    if (!formats.isEmpty()) {
      return !any(formats, type -> type.endsWith("pdf") || TEXTUAL.matcher(type).find());
    }
    List<String> identifiers = notes(DcElement.IDENTIFIER);
    return any(
            identifiers,
            text -> MEDIA_FILE.matcher(text.substring(Math.max(0, text.length() - 6))).find())
        && !any(identifiers, text -> text.toLowerCase(Locale.ROOT).contains(".pdf"));
  }

  private static boolean has(String text, String kind) {
    return has(Folding.words(text), kind);
  }

  private static boolean has(List<String> words, String kind) {
    return any(words, word -> kind.equals(WORDS.get(word)));
  }

  private static Optional<Sign> sign(PublicationType type, String reason) {
    return Optional.of(new Sign(type, "from " + reason));
  }
}
