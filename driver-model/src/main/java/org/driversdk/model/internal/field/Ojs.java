package org.driversdk.model.internal.field;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Identifier;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.internal.Uris;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.internal.DataFile;

/**
 * Reads what the Dublin Core of Open Journal Systems holds in free text: files, the citation and
 * affiliations. It is in the model because a {@code DublinCore} must give the same as its XML.
 */
public final class Ojs {
  private static final String VIEW = "/article/view/";
  private static final int LONGEST_LINE = 1000;
  // A character reference ends in a semicolon too.
  private static final Pattern SEPARATOR = Pattern.compile(" ?(?<!&#?\\w{1,8}); ");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern NUMBER =
      Pattern.compile("(?:(\\p{L}{1,9})[.°º]? ?|№ ?)(\\d[\\w/-]{0,19}|[IVXLC]{1,8}\\b)");
  private static final Pattern YEAR = Pattern.compile("\\(([12]\\d{3})\\)|^([12]\\d{3})$");
  private static final Pattern PAGE_RANGE =
      Pattern.compile(
          "(?:pp?\\. ?)?([a-zA-Z]{0,2}\\d{1,8}(?: ?[-–] ?[a-zA-Z]{0,2}\\d{1,8})?|[ivxlc]{1,8}[-–][ivxlc]{1,8})");
  private static final Map<String, String> NUMBER_FIELDS = new HashMap<>();

  static {
    for (String[] row : DataFile.rows(Ojs.class.getResourceAsStream("citation-words.tsv"))) {
      for (String word : row[1].split("\\|", 0)) {
        NUMBER_FIELDS.put(folded(word), row[0]);
      }
    }
  }

  private final FoundRecord found;
  private final FoundRecord.Builder out = FoundRecord.builder();

  private Ojs(FoundRecord found) {
    this.found = found;
  }

  /** Returns the record as it is, unless it has the URL of an article's page. */
  public static FoundRecord read(FoundRecord found) {
    for (FoundField field : found.fields()) {
      if (field.name().equals(FieldNames.IDENTIFIER) && isPage(field.value())) {
        return new Ojs(found).read(field.value().strip());
      }
    }
    return found;
  }

  /** Tells whether a text is the URL of an article's page. */
  public static boolean isPage(String text) {
    int view = text.indexOf(VIEW);
    return view >= 0 && text.indexOf('/', view + VIEW.length()) < 0 && Uris.isWebUrl(text.strip());
  }

  private FoundRecord read(String page) {
    List<String> galleys = new ArrayList<>();
    for (FoundField field : found.fields()) {
      String value = field.value().strip();
      if (field.name().equals(FieldNames.RELATION)
          && value.startsWith(page + "/")
          && Uris.isAbsolute(value)) {
        galleys.add(value.replace(VIEW, "/article/download/"));
      } else if (field.name().equals(FieldNames.SOURCE)
          && Identifier.tryParse("issn:" + value).isPresent()) {
        out.add(field.as(FieldNames.ISSN, value));
      } else {
        out.add(field.name().equals(FieldNames.CREATOR) ? creator(field) : field);
      }
    }
    // The formats are those of the galleys, in the same order.
    List<FoundField> formats = found.fields(FieldNames.FORMAT);
    for (int i = 0; i < galleys.size(); i++) {
      String format = formats.size() == galleys.size() ? formats.get(i).value() : "";
      out.file(ObjectFile.of(galleys.get(i), MediaType.fromName(format).orElse(MediaType.BINARY)));
    }
    citation();
    return out.build();
  }

  // OJS 2 writes "Family, Given; Affiliation", and one person to an element.
  private static FoundField creator(FoundField field) {
    String[] sides = SEPARATOR.split(line(field), 2);
    return sides.length == 2 && sides[0].contains(",") && !sides[1].contains("orcid.org/")
        ? field
            .as(field.name(), sides[0])
            .with(DetailKeys.AFFILIATION, sides[1])
            .with(DetailKeys.GUESSED_FROM, field.value())
        : field;
  }

  // Journal; Vol. 1 No. 2 (2013): Issue title; 37-59
  private void citation() {
    String[] parts =
        found.fields(FieldNames.SOURCE).stream()
            .map(Ojs::line)
            .filter(line -> line.length() < LONGEST_LINE)
            .map(SEPARATOR::split)
            .filter(split -> split.length > 1)
            .findFirst()
            .orElse(null);
    if (parts == null) {
      return;
    }
    out.add(FieldNames.SOURCE_TITLE, parts[0]);
    numbers(parts[1].split(":", 2)[0]);
    Matcher pages = PAGE_RANGE.matcher(parts[parts.length - 1]);
    out.add(FieldNames.PAGES, parts.length > 2 && pages.matches() ? pages.group(1) : "");
  }

  private void numbers(String issue) {
    String previous = "";
    for (MatchResult number : NUMBER.matcher(issue).results().toList()) {
      // In every language, the number after the volume is the issue.
      String name =
          number.group(1) == null
              ? FieldNames.ISSUE
              : NUMBER_FIELDS.getOrDefault(
                  folded(number.group(1)),
                  previous.equals(FieldNames.VOLUME) && !YEAR.matcher(number.group(2)).matches()
                      ? FieldNames.ISSUE
                      : "");
      if (!name.isEmpty()) {
        out.add(name, number.group(2));
      }
      previous = name;
    }
    Matcher year = YEAR.matcher(issue);
    if (year.find()) {
      out.add(FieldNames.SOURCE_YEAR, Objects.requireNonNullElse(year.group(1), year.group()));
    }
  }

  private static String line(FoundField field) {
    return SPACES.matcher(field.value()).replaceAll(" ").strip();
  }

  private static String folded(String word) {
    return Normalizer.normalize(
            word.toLowerCase(Locale.ROOT).replace('ı', 'i'), Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "");
  }
}
