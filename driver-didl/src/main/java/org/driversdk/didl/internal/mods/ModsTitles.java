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
import org.driversdk.oai.format.SourceNode;

/** Reads MODS titles. */
final class ModsTitles {
  private ModsTitles() {}

  /** Takes the titles of a record, the main one first. */
  static void read(SourceNode mods, FoundRecord.Builder out) {
    mods.at("titleInfo").stream()
        .sorted(Comparator.comparing(info -> !kind(info).equals(TITLE)))
        .forEach(info -> add(info, out));
  }

  /** Takes a title as one text. */
  static String whole(SourceNode info) {
    String main = main(info);
    String colon = main.endsWith(":") ? "" : ":";
    return (main
            + (info.text("subTitle").isEmpty() ? "" : colon + info.take("subTitle"))
            + parts(info))
        .strip();
  }

  private static String kind(SourceNode info) {
    return switch (info.attribute("type")) {
      case "alternative" -> ALTERNATIVE_TITLE;
      case "translated" -> TRANSLATED_TITLE;
      case "" -> info.attribute("otherType").isEmpty() ? TITLE : OTHER_TITLE;
      default -> OTHER_TITLE;
    };
  }

  private static void add(SourceNode info, FoundRecord.Builder out) {
    List<SourceNode> subtitles =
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

  private static String lang(SourceNode part, SourceNode whole) {
    return part.lang().isEmpty() ? whole.lang() : part.lang();
  }

  // An article such as l' or al- is joined to its word.
  private static String main(SourceNode info) {
    String article = info.take("nonSort");
    return article
        + (article.isEmpty() || article.matches("(?s).*['’-]") ? "" : " ")
        + info.take("title");
  }

  private static String parts(SourceNode info) {
    return info.children().stream()
        .filter(part -> part.name().startsWith("part") && !part.text().isEmpty())
        .map(part -> ". " + part.take())
        .collect(Collectors.joining());
  }
}
