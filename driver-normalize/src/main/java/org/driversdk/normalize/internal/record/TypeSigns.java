package org.driversdk.normalize.internal.record;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driversdk.model.DcElement;
import org.driversdk.model.Identifier;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Ascii;
import org.driversdk.model.internal.Uris;
import org.driversdk.normalize.internal.code.IdentifierNormalizer;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.type.Clues;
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
    return degree(clues(notes), true).or(() -> degree(names(), false));
  }

  /** Returns the sign of a thesis, and if papers and books are in question, of those. */
  Optional<Sign> any(boolean onlyTheses) {
    List<Clues> names = names();
    List<Clues> notes = clues(notes(DcElement.DESCRIPTION));
    notes.removeIf(note -> !note.startsWithThesis());
    return degree(names, false)
        .or(() -> degree(notes, true))
        .or(() -> onlyTheses ? Optional.empty() : paper().or(() -> archive(names)))
        .or(() -> degree(clues(notes(DcElement.SOURCE, DcElement.RELATION)), false))
        .or(() -> thesisWord(names))
        .or(() -> thesisWord(notes))
        .or(() -> thesisWord(clues(notes(DcElement.SOURCE))))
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

  private static Optional<Sign> thesisWord(List<Clues> texts) {
    return any(texts, Clues::hasThesisWord)
        ? sign(PublicationType.DOCTORAL_THESIS, "a word for a thesis")
        : Optional.empty();
  }

  // What the repository calls the record and its collections.
  private List<Clues> names() {
    List<String> names = new ArrayList<>(draft.sets());
    draft.oaiIdentifier().ifPresent(names::add);
    for (String text : notes(DcElement.IDENTIFIER)) {
      if (text.length() < 60 || Syntax.isWebUrl(text)) {
        names.add(text);
      }
    }
    names.replaceAll(text -> withoutDigits(Uris.decode(text)));
    return clues(names);
  }

  private List<Clues> clues(List<String> texts) {
    List<Clues> clues = new ArrayList<>(texts.size());
    for (String text : texts) {
      clues.add(types.clues(text));
    }
    return clues;
  }

  // What is left is much the same in record after record. The full stop makes it no keyword.
  private static String withoutDigits(String text) {
    char[] chars = new char[text.length() + 1];
    int length = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = Ascii.isDigit(text.charAt(i)) ? ' ' : text.charAt(i);
      if (c != ' ' || (length > 0 && chars[length - 1] != ' ')) {
        chars[length++] = c;
      }
    }
    chars[length] = '.';
    return new String(chars, 0, length + 1);
  }

  private List<String> notes(DcElement... elements) {
    return texts(LONGEST_NOTE, elements);
  }

  private Optional<Sign> degree(List<Clues> notes, boolean abbreviations) {
    Set<PublicationType> levels = EnumSet.noneOf(PublicationType.class);
    for (Clues note : notes) {
      for (TypeEvidence degree : note.degrees()) {
        if (abbreviations || degree.isThesis()) {
          levels.add(degree.candidates().get(0));
        }
      }
    }
    return levels.size() == 1
        ? sign(levels.iterator().next(), "the degree that the record mentions")
        : Optional.empty();
  }

  private Optional<Sign> paper() {
    List<String> own = texts(LONGEST_CITATION, DcElement.IDENTIFIER, DcElement.SOURCE);
    draft.citation().ifPresent(citation -> own.add(citation.toString()));
    draft.parts().stream()
        .filter(part -> part.name().endsWith("issn"))
        .forEach(issn -> own.add(issn.clean()));
    boolean book = any(own, TypeSigns::hasIsbn);
    own.removeIf(Syntax::isWebUrl);
    // Many relations are a bibliography, and data and software cite their papers there.
    List<String> related = texts(LONGEST_CITATION, DcElement.RELATION);
    related.removeIf(Syntax::isWebUrl);
    List<String> citations = new ArrayList<>(own);
    if (related.size() <= 3) {
      related.removeIf(text -> draft.found(DcElement.FORMAT).isEmpty() && !hasIssn(text));
      citations.addAll(related);
    }
    return cited(citations, own, book);
  }

  private Optional<Sign> cited(List<String> citations, List<String> own, boolean book) {

    for (String citation : citations) {
      boolean volume = nearDigits(VOLUME, citation).find();
      boolean pages = nearDigits(PAGES, citation).find();
      if ((volume || pages || (citation.length() < LONGEST_NOTE && own.contains(citation)))
          && Clues.has(citation, "conference")) {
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

  // A citation's authors and title come before its first digit, and need no search for numbers.
  private static Matcher nearDigits(Pattern pattern, String text) {
    int digit = 0;
    while (digit < text.length() && !Ascii.isDigit(text.charAt(digit))) {
      digit++;
    }
    return pattern
        .matcher(text)
        .useTransparentBounds(true)
        .region(Math.max(0, digit - "volumen. ".length()), text.length());
  }

  private boolean isWholeIssue() {
    return any(notes(DcElement.TITLE), title -> ISSUE.matcher(title).find());
  }

  private Optional<Sign> archive(List<Clues> names) {
    if (any(
        names.subList(draft.sets().size(), names.size()),
        name -> name.kinds().contains("pubmed"))) {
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
        || nearDigits(ISSN, text)
            .results()
            .anyMatch(found -> IdentifierNormalizer.normalize(found.group()).value().isPresent());
  }

  private static boolean hasIsbn(String text) {
    return text.toLowerCase(Locale.ROOT).contains("isbn")
        || (text.startsWith("97") && ISBN.matcher(text).matches());
  }

  private Optional<Sign> book() {
    return any(notes(DcElement.IDENTIFIER), text -> !Syntax.isWebUrl(text) && hasIsbn(text))
        ? sign(PublicationType.BOOK, "an ISBN")
        : Optional.empty();
  }

  // DINI's doc-type:article, and the sections of OJS.
  private Optional<Sign> set() {
    for (String spec : draft.sets()) {
      String name = spec.contains(":") ? spec.substring(spec.lastIndexOf(':') + 1) : "";
      for (PublicationType type :
          name.equals("ART") ? List.of(PublicationType.ARTICLE) : types.clues(name).types()) {
        if (type != PublicationType.OTHER) {
          return sign(type, "the name of a set");
        }
      }
    }
    return Optional.empty();
  }

  private boolean isNotText() {
    return hasOnlyMedia()
        || any(notes(DcElement.PUBLISHER), text -> types.clues(text).kinds().contains("data"))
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

  private static Optional<Sign> sign(PublicationType type, String reason) {
    return Optional.of(new Sign(type, "from " + reason));
  }
}
