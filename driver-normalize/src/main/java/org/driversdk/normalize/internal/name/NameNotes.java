package org.driversdk.normalize.internal.name;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Name;
import org.driversdk.model.internal.Ascii;

/**
 * Splits off what catalogues write beside a name: identifiers, life dates, roles, affiliations and
 * fuller forms.
 */
final class NameNotes {
  private final List<UnaryOperator<Name>> details = new ArrayList<>(0);
  private final List<String> fullerForms = new ArrayList<>(0);
  private final Doubts doubts;
  private String rest;

  NameNotes(String text, Doubts doubts) {
    this.doubts = doubts;
    rest = text;
    boolean digits = false;
    boolean signs = false;
    boolean brackets = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      digits |= Ascii.isDigit(c);
      signs |= "\"“*†`".indexOf(c) >= 0;
      brackets |= c == '(' || c == '[';
    }
    if (digits) {
      takeNumbers();
    }
    if (signs) {

      remove(
          Shapes.NICKNAME,
          found -> {
            doubts.add("a nickname left out");
            return true;
          });
      rest = rest.replaceAll("[*†`]", "");
    }
    if (brackets) {
      takeBrackets();
    }
    rest = rest.strip();
  }

  /** Returns the text without its notes. */
  String rest() {
    return rest;
  }

  /** Returns bracketed text that may spell out the given names. */
  List<String> fullerForms() {
    return fullerForms;
  }

  void addRole(String role) {
    details.add(name -> name.withRole(role));
  }

  void addAffiliation(String affiliation) {
    details.add(name -> name.withAffiliation(affiliation));
  }

  Name addTo(Name name) {
    Name noted = name;
    for (UnaryOperator<Name> detail : details) {
      noted = detail.apply(noted);
    }
    return noted;
  }

  private void takeNumbers() {
    remove(
        Shapes.AUTHOR_ID,
        found -> {
          Optional<AuthorId> id = AuthorId.tryParse(found.group(1));
          id.ifPresentOrElse(
              valid -> details.add(name -> name.withIdentifier(valid)),
              () -> doubts.add("an identifier with a wrong check digit left out"));
          return true;
        });
    remove(
        Shapes.LIFE_DATES,
        found -> {
          String dates = found.group(1).strip();
          return details.add(name -> name.withLifeDates(dates));
        });
    remove(
        Shapes.CLASS_YEAR,
        found -> {
          doubts.add("a year or footnote mark left out");
          return true;
        });
  }

  private void takeBrackets() {
    if (rest.length() > 2 && rest.startsWith("[") && rest.indexOf(']') == rest.length() - 1) {
      rest = rest.substring(1, rest.length() - 1);
    }
    StringBuilder out = new StringBuilder();
    int from = 0;
    for (int open = 0; open < rest.length(); open++) {
      int kind = "([".indexOf(rest.charAt(open));
      int close = kind < 0 ? -1 : rest.indexOf(")]".charAt(kind), open);
      if (close > 0
          && takeBracket(
              rest.substring(open + 1, close).strip(),
              rest.indexOf(',', close) > 0 && rest.lastIndexOf(',', open) < 0)) {
        out.append(rest, from, open);
        from = close + 1;
        open = close;
      }
    }
    rest = out.append(rest, from, rest.length()).toString();
  }

  private boolean takeBracket(String text, boolean besideFamily) {
    if (text.isEmpty() || text.equals("?")) {
      if (!text.isEmpty()) {
        doubts.add("given as uncertain");
      }
    } else if (WordKind.ROLE.has(text) && !(text.equals("Ed") && rest.contains("E."))) {
      addRole(text);
    } else if (Casing.hasCaselessLetters(rest)) {
      return false;
    } else if (text.length() > 14 && Organizations.isOrganization(text)) {
      addAffiliation(text);
    } else if (besideFamily) {
      return false;
    } else if (!WordKind.isDegree(text) && !WordKind.TITLE.has(text)) {
      fullerForms.add(text);
    }
    return true;
  }

  private void remove(Pattern pattern, Predicate<MatchResult> take) {
    rest =
        pattern
            .matcher(rest)
            .replaceAll(found -> take.test(found) ? " " : Matcher.quoteReplacement(found.group()));
  }

  private static final class Shapes {
    static final Pattern AUTHOR_ID =
        Pattern.compile(
            "(?i)[(\\[<]?((?:orcid(?: ?id)?:? ?)?(?:(?:https?://)?(?:www\\.)?orcid\\.org/)?\\d{4}-\\d{4}-\\d{4}-\\d{3}[\\dX]|(?:urn:)?isni:? ?(?:\\d ?){15}[\\dX]|info:eu-repo/dai/[\\w/-]+)[)\\]>]?");
    static final Pattern LIFE_DATES =
        Pattern.compile(
            "[(\\[]?(?<![\\p{L}\\d])((?:(?:b|d|n|m|fl|ca|geb)\\. ?|born |active )?\\d{3,4}\\?? ?\\p{Pd} ?(?:(?:ca\\. ?)?\\d{2,4}\\??|\\.{4})?|(?:(?:b|d|n|m|fl|ca|geb)\\. ?|born |died |active |\\p{Pd})\\d{3,4}\\??)(?!\\d)[)\\]]?\\.?");
    static final Pattern CLASS_YEAR =
        Pattern.compile(
            "(?:and )?['’‘]\\d\\d(?!\\d)|(?<=[ ,])\\(?(?:1[5-9]|20)\\d\\d\\)?(?=,|\\.?$)|(?<=\\p{Ll}{3})\\d(?:,\\d){0,3}$");

    static final Pattern NICKNAME = Pattern.compile("(?<=\\S )[\"“][^\"“”]{1,30}[\"”]");

    private Shapes() {}
  }
}
