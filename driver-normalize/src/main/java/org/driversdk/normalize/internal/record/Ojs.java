package org.driversdk.normalize.internal.record;

import static org.driversdk.model.FieldNames.CREATOR;
import static org.driversdk.model.FieldNames.ISSN;
import static org.driversdk.model.FieldNames.ISSUE;
import static org.driversdk.model.FieldNames.PAGES;
import static org.driversdk.model.FieldNames.SOURCE_TITLE;
import static org.driversdk.model.FieldNames.SOURCE_YEAR;
import static org.driversdk.model.FieldNames.VOLUME;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.Identifier;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.internal.Uris;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.WordTable;
import org.driversdk.vocab.MediaType;

/**
 * Reads what the oai_dc of Open Journal Systems holds in free text: files, the citation and
 * affiliations.
 */
final class Ojs {
  private static final String VIEW = "/article/view/";
  private static final int LONGEST_LINE = 1000;
  private static final Pattern NUMBER =
      Pattern.compile("(?:(\\p{L}{1,9})[.°º]? ?|№ ?)(\\d[\\w/-]{0,19}|[IVXLC]{1,8}\\b)");
  private static final Pattern YEAR = Pattern.compile("\\(([12]\\d{3})\\)|^([12]\\d{3})$");
  private static final Pattern PAGE_RANGE =
      Pattern.compile(
          "(?:pp?\\. ?)?([a-zA-Z]{0,2}\\d{1,8}(?: ?[-–] ?[a-zA-Z]{0,2}\\d{1,8})?|[ivxlc]{1,8}[-–][ivxlc]{1,8})");

  private final RecordDraft draft;

  private Ojs(RecordDraft draft) {
    this.draft = draft;
  }

  /** Does nothing unless the record has the URL of an article's page. */
  static void apply(RecordDraft draft) {
    for (Field identifier : draft.found(DcElement.IDENTIFIER)) {
      String page = identifier.value().strip();
      if (page.contains(VIEW)
          && page.indexOf('/', page.indexOf(VIEW) + VIEW.length()) < 0
          && Uris.isWebUrl(page)) {
        Ojs ojs = new Ojs(draft);
        ojs.galleys(page);
        ojs.citation();
        ojs.affiliations();
        return;
      }
    }
  }

  // The formats are those of the galleys, in the same order.
  private void galleys(String page) {
    List<Field> galleys =
        draft.found(DcElement.RELATION).stream()
            .filter(
                relation ->
                    relation.value().strip().startsWith(page + "/")
                        && Uris.isAbsolute(relation.value().strip()))
            .toList();
    List<Field> formats = draft.found(DcElement.FORMAT);
    if (galleys.isEmpty() || !draft.files.isEmpty()) {
      return;
    }
    for (int i = 0; i < galleys.size(); i++) {
      String url = galleys.get(i).value().strip().replace(VIEW, "/article/download/");
      String format = formats.size() == galleys.size() ? formats.get(i).value() : "";
      draft.files.add(ObjectFile.of(url, MediaType.fromName(format).orElse(MediaType.BINARY)));
      draft.changed(
          DcElement.RELATION,
          galleys.get(i).value(),
          List.of(url),
          Status.CONVERTED,
          "a galley of OJS, read as a file");
    }
    draft.found(DcElement.RELATION).removeAll(new HashSet<>(galleys));
  }

  // Journal; Vol. 1 No. 2 (2013): Issue title; 37-59
  private void citation() {
    List<String> sources =
        draft.found(DcElement.SOURCE).stream()
            .map(Field::clean)
            .filter(line -> line.length() < LONGEST_LINE)
            .toList();
    List<String> parts =
        sources.stream()
            .filter(line -> line.contains("; "))
            .findFirst()
            .map(line -> List.of(line.split(" ?; ", 0)))
            .orElse(List.of());
    if (parts.size() < 2 || !draft.parts(SOURCE_TITLE).isEmpty()) {
      return;
    }
    draft.add(Field.of(SOURCE_TITLE, parts.get(0)));
    numbers(parts.get(1).split(":", 2)[0]);
    Matcher pages = PAGE_RANGE.matcher(parts.get(parts.size() - 1));
    if (parts.size() > 2 && pages.matches()) {
      draft.add(Field.of(PAGES, pages.group(1)));
    }
    sources.stream()
        .filter(line -> Identifier.tryParse("issn:" + line).isPresent())
        .findFirst()
        .ifPresent(issn -> draft.add(Field.of(ISSN, issn)));
  }

  private void numbers(String issue) {
    NUMBER
        .matcher(issue)
        .results()
        .forEach(
            number -> {
              String kind =
                  number.group(1) == null ? "issue" : Words.KINDS.get(Folding.key(number.group(1)));
              if (kind != null) {
                draft.add(Field.of(kind.equals("volume") ? VOLUME : ISSUE, number.group(2)));
              }
            });
    Matcher year = YEAR.matcher(issue);
    if (year.find()) {
      draft.add(Field.of(SOURCE_YEAR, Objects.requireNonNullElse(year.group(1), year.group())));
    }
  }

  // OJS 2 writes "Family, Given; Affiliation", and one person to an element.
  private void affiliations() {
    List<Field> creators = draft.found(DcElement.CREATOR);
    for (int i = 0; i < creators.size(); i++) {
      Field creator = creators.get(i);
      String[] sides = creator.clean().split("; ", 2);
      if (sides.length == 2 && sides[0].contains(",") && !sides[1].contains("orcid.org/")) {
        creators.set(
            i,
            new Field(
                creator.source(),
                creator.element(),
                creator.found().as(CREATOR, sides[0]).with(DetailKeys.AFFILIATION, sides[1])));
        draft.changed(
            DcElement.CREATOR,
            creator.value(),
            List.of(sides[0]),
            Status.GUESSED,
            "what follows the name read as the affiliation, as OJS writes it");
      }
    }
  }

  private static final class Words {
    static final Map<String, String> KINDS = WordTable.load("citation-words.tsv");

    private Words() {}
  }
}
