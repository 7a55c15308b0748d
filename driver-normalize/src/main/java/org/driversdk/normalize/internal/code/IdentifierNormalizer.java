package org.driversdk.normalize.internal.code;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driversdk.model.Identifier;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Ascii;
import org.driversdk.normalize.internal.result.Reading;
import org.driversdk.normalize.internal.text.TextNormalizer;

/** Reads identifiers, mending the ways in which they are mislabelled. */
public final class IdentifierNormalizer {
  private static final int LONGEST = 4000;

  private IdentifierNormalizer() {}

  /** Reads an identifier. */
  public static Reading<Identifier> normalize(String input) {
    return normalize(input, TextNormalizer.clean(input));
  }

  /** Reads an identifier whose text is already cleaned. */
  public static Reading<Identifier> normalize(String input, String cleaned) {
    String text = cleaned.equals(input) || !isIntactUrl(input.strip()) ? cleaned : input.strip();
    Optional<Identifier> url =
        Ascii.startsWith(text, "http") ? Identifier.tryParse(text) : Optional.empty();
    if (url.isPresent() && (text.length() > LONGEST || !text.contains("doi.org/"))) {
      return certain(input, url.get());
    }
    boolean citation =
        text.length() > 60
            && text.indexOf(' ') != text.lastIndexOf(' ')
            && !Ascii.startsWith(text, "http");
    if (text.length() > LONGEST || citation) {
      return none(input);
    }
    String bare = unwrap(text);
    Optional<Identifier> parsed = Identifier.tryParse(bare);
    if (parsed.isPresent()) {
      Identifier found = parsed.get();
      boolean stop =
          found.scheme() == Identifier.Scheme.DOI && !Syntax.isWebUrl(bare) && bare.endsWith(".");
      Optional<Identifier> trimmed =
          stop ? Identifier.tryParse(bare.replaceFirst("\\.+$", "")) : Optional.empty();
      if (trimmed.isPresent()) {
        return Reading.guessed(input, trimmed.get(), "a final full stop removed");
      }
      if (found.scheme() == Identifier.Scheme.URN && Ascii.startsWith(bare, "urn:nbn:")) {
        return Reading.guessed(
            input, found, "a URN:NBN with a wrong check digit or syntax, left as given");
      }
      return certain(input, found);
    }
    Matcher remark = Shapes.REMARK.matcher(bare);
    Optional<Identifier> before =
        remark.find() && !Ascii.startsWith(bare, "http")
            ? withoutRemark(bare.substring(0, remark.start()), remark.group(1))
            : Optional.empty();
    return before.map(found -> certain(input, found)).orElseGet(() -> unlabelled(input, bare));
  }

  // PubMed names the scheme in brackets, a catalogue the binding, and arXiv the subject.
  private static Optional<Identifier> withoutRemark(String text, String remark) {
    Optional<Identifier> named = Identifier.tryParse(remark + ":" + text);
    return named
        .filter(id -> id.scheme() != Identifier.Scheme.URN)
        .or(
            () ->
                Identifier.tryParse(text)
                    .or(() -> unlabelled(text, text).value())
                    .filter(
                        id -> id.scheme() == Identifier.Scheme.ISBN || id.arxivId().isPresent()));
  }

  // Composing a URL's accents would change what it leads to.
  private static boolean isIntactUrl(String text) {
    return Syntax.isWebUrl(text) && !Syntax.hasMarkup(text) && Syntax.toXmlText(text).equals(text);
  }

  private static String unwrap(String text) {
    String bare = text;
    for (Matcher wrapper = Shapes.WRAPPER.matcher(bare);
        wrapper.lookingAt();
        wrapper = Shapes.WRAPPER.matcher(bare)) {
      bare = bare.substring(wrapper.end());
    }
    bare = text.startsWith("<") && bare.endsWith(">") ? bare.substring(0, bare.length() - 1) : bare;
    return Shapes.RESOLVER.matcher(bare).lookingAt() ? unwrap("https://" + bare) : bare;
  }

  private static Reading<Identifier> unlabelled(String input, String text) {
    if (Shapes.ISBN.matcher(text).matches()) {
      return Identifier.tryParse("isbn:" + text)
          .map(isbn -> certain(input, isbn))
          .orElseGet(() -> none(input));
    }
    if (Shapes.ISSN.matcher(text).matches() && !Shapes.YEARS.matcher(text).matches()) {
      return Identifier.tryParse("issn:" + text)
          .map(issn -> certain(input, issn))
          .orElseGet(() -> none(input));
    }
    if (text.startsWith("www.") && Syntax.isWebUrl("http://" + text)) {
      return Reading.guessed(input, Identifier.url("http://" + text), "http:// added");
    }
    if (Shapes.FILE_URL.matcher(text).matches()
        && text.indexOf("://") == text.lastIndexOf("://")
        && Syntax.isWebUrl(text.replace(" ", "%20"))) {
      return Reading.guessed(input, Identifier.url(text.replace(" ", "%20")), "spaces encoded");
    }
    if (Ascii.startsWith(text, "ftp://") && Syntax.isAbsoluteUri(text)) {
      return certain(input, Identifier.other(text));
    }
    return Reading.unresolved(
        input,
        Shapes.CHECKED.matcher(text).lookingAt()
            ? "the length or check digit is wrong"
            : "not a known kind of identifier");
  }

  private static Reading<Identifier> certain(String input, Identifier identifier) {
    return Reading.certain(
        input, identifier, identifier.toString(), "written in its standard form");
  }

  private static Reading<Identifier> none(String input) {
    return Reading.unresolved(input, "not a known kind of identifier");
  }

  private static final class Shapes {
    static final Pattern WRAPPER =
        Pattern.compile(
            "(?i)<|e-?(?=isbn)|arxiv preprint,? (?=arxiv)|ur[il]: ?|urn:(?=urn:)|(?:doi|hdl): ?(?=doi|hdl|http)|https?://(?:dx\\.)?doi\\.org/(?=doi:|https?:)");
    static final Pattern RESOLVER =
        Pattern.compile(
            "(?i)(?:(?:dx\\.)?doi\\.org|hdl\\.handle\\.net|nbn-resolving\\.(?:org|de)|n2t\\.net|purl\\.org)/");
    static final Pattern ISBN =
        Pattern.compile(
            "97[89](?:[\\p{Pd} ]?\\d){10}|\\d{1,5}\\p{Pd}\\d{1,7}\\p{Pd}\\d{1,7}\\p{Pd}[\\dXx]");
    static final Pattern ISSN = Pattern.compile("\\d{4}-\\d{3}[\\dXx]");
    static final Pattern REMARK = Pattern.compile(" ?[(\\[]([\\p{L}][\\p{L}. :-]{1,24})[)\\]]$");
    static final Pattern YEARS = Pattern.compile("(?:1[89]|20)\\d\\d-(?:1[89]|20)\\d\\d");
    static final Pattern FILE_URL = Pattern.compile("https?://[^ /]+/.*\\.\\w{2,4}");
    static final Pattern CHECKED = Pattern.compile("(?i)(?:urn:)?is[bs]n");

    private Shapes() {}
  }
}
