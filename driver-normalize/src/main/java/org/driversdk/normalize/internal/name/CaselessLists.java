package org.driversdk.normalize.internal.name;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.ledger.Reason;
import org.driversdk.normalize.internal.text.WordTable;

/** Splits lists of names in scripts that have no capitals, such as Chinese, Korean and Arabic. */
final class CaselessLists {
  private static final String COMMAS = ",，،";
  private static final List<String> SURNAMES = WordTable.words("names/caseless.tsv", "surname");
  private static final List<String> PREFIXES = WordTable.words("names/caseless.tsv", "prefix");

  // These stand inside a foreign name too, so they give only a doubt.
  private static final Pattern LOOSE_SEPARATOR =
      Pattern.compile(" و |[和·・]|(?<=[\\p{IsHan}\\p{IsHangul}]) ");

  private CaselessLists() {}

  /** Writes the commas of Chinese and Arabic as those of Latin. */
  static String withPlainCommas(String text) {
    return text.indexOf('，') < 0 && text.indexOf('،') < 0
        ? text
        : text.replaceAll(" ?[，،] ?", ", ").strip();
  }

  /**
   * Catalogues put a comma between family and given name too, so each part must be a whole name.
   */
  static List<String> split(String given, Doubts doubts) {
    String text = withoutOthers(given, doubts);
    List<String> loose = List.of(LOOSE_SEPARATOR.split(text, 0));
    if (loose.size() > 1
        && loose.stream().allMatch(part -> !part.isEmpty() && isWhole(part))
        && !Organizations.isOrganization(text)) {
      doubts.add(Reason.ONE_OR_SEVERAL_NAMES, "could also be several names");
    }
    List<String> parts = NameLists.outsideBrackets(text, COMMAS);
    long whole = parts.stream().filter(CaselessLists::isWhole).count();
    if (parts.size() < 2
        || parts.stream().anyMatch(part -> !Character.isLetter(part.codePointAt(0)))
        || Organizations.isOrganization(text)) {
      return List.of(text);
    }
    boolean several = whole == parts.size() || (parts.size() > 2 && whole * 2 > parts.size());
    if (several || parts.size() > 2 || (whole > 0 && isWhole(parts.get(1)))) {
      doubts.add(
          Reason.ONE_OR_SEVERAL_NAMES,
          several ? "read as several names" : "could also be several names");
    }
    return several ? parts : List.of(text);
  }

  // Each of these characters means "and others", and is a Japanese given name too.
  private static String withoutOthers(String text, Doubts doubts) {
    if (!text.endsWith("等") && !text.endsWith("他")) {
      return text;
    }
    String rest = text.substring(0, text.length() - 1).strip();
    List<String> names = NameLists.outsideBrackets(rest, COMMAS);
    if (names.isEmpty() || !isWhole(names.get(names.size() - 1))) {
      return text;
    }
    doubts.add(Reason.LIST_CUT_SHORT, "the list is cut short, so some names are missing");
    return rest;
  }

  private static boolean isWhole(String part) {
    if (Stream.of(part.split("[ ·・]+", 0)).filter(word -> !PREFIXES.contains(word)).count() > 1) {
      return true;
    }
    int length = part.codePointCount(0, part.length());
    return switch (Character.UnicodeScript.of(part.codePointAt(0))) {
      case HANGUL -> length > 2;
      case HAN -> length > 3 || (length > 1 && SURNAMES.stream().anyMatch(part::startsWith));
      default -> false;
    };
  }
}
