package org.driversdk.didl.internal.mods;

import static org.driversdk.model.FieldNames.ALTERNATIVE_TITLE;
import static org.driversdk.model.FieldNames.OTHER_TITLE;
import static org.driversdk.model.FieldNames.SUBTITLE;
import static org.driversdk.model.FieldNames.TITLE;
import static org.driversdk.model.FieldNames.TRANSLATED_TITLE;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.driversdk.model.FoundRecord;
import org.driversdk.oai.internal.read.Source;

/** Reads MODS titles. */
final class ModsTitles {
  private ModsTitles() {}

  /** Takes the titles of a record, the main one first. */
  static void read(Source mods, FoundRecord.Builder out) {
    mods.at("titleInfo").stream()
        .sorted(Comparator.comparing(info -> !kind(info).equals(TITLE)))
        .forEach(info -> add(info, out));
  }

  /** Takes a title as one text. */
  static String whole(Source info) {
    return (main(info)
            + (info.text("subTitle").isEmpty() ? "" : ":" + info.take("subTitle"))
            + parts(info))
        .strip();
  }

  private static String kind(Source info) {
    return switch (info.attribute("type")) {
      case "alternative" -> ALTERNATIVE_TITLE;
      case "translated" -> TRANSLATED_TITLE;
      case "" -> info.attribute("otherType").isEmpty() ? TITLE : OTHER_TITLE;
      default -> OTHER_TITLE;
    };
  }

  private static void add(Source info, FoundRecord.Builder out) {
    List<Source> subtitles =
        info.at("subTitle").stream().filter(part -> !part.take().isEmpty()).toList();
    out.add(
        kind(info),
        main(info) + (subtitles.isEmpty() ? parts(info) : ""),
        lang(info.child("title"), info));
    for (int i = 0; i < subtitles.size(); i++) {
      out.add(
          SUBTITLE,
          subtitles.get(i).take() + (i == subtitles.size() - 1 ? parts(info) : ""),
          lang(subtitles.get(i), info));
    }
  }

  private static String lang(Source part, Source whole) {
    return part.lang().isEmpty() ? whole.lang() : part.lang();
  }

  // An article such as l' or al- is joined to its word.
  private static String main(Source info) {
    String article = info.take("nonSort");
    return article
        + (article.isEmpty() || article.matches("(?s).*['’-]") ? "" : " ")
        + info.take("title");
  }

  private static String parts(Source info) {
    return info.children().stream()
        .filter(part -> part.name().startsWith("part") && !part.text().isEmpty())
        .map(part -> ". " + part.take())
        .collect(Collectors.joining());
  }
}
