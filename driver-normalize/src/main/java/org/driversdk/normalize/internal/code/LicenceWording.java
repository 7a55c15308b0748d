package org.driversdk.normalize.internal.code;

import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.CreativeCommons;
import org.driversdk.normalize.internal.text.Folding;
import org.driversdk.normalize.internal.text.Phrases;
import org.driversdk.normalize.internal.text.WordTable;

/**
 * The Creative Commons licences that a statement names, by URL, code or words.
 *
 * @param certain whether the statement gives a URL, or says nothing else
 */
record LicenceWording(List<CreativeCommons> licences, boolean certain) {
  static final LicenceWording NONE = new LicenceWording(List.of(), false);
  private static final Pattern URL = Pattern.compile("(?i)creativecommons\\.org/[\\w/.-]*[\\w/]");
  private static final Pattern VERSION = Pattern.compile("(?<![\\d.])([1-4])[.,]([015])(?!\\d)");
  private static final Map<String, String> WORDS = WordTable.load("licence-words.tsv");
  private static final Phrases<String> PHRASES = new Phrases<>(WORDS.keySet().stream(), WORDS::get);
  private static final Pattern EPRINTS_CODE = Pattern.compile("cc_by(?:_[ncsad]{2}){0,2}");
  private static final Pattern CODE_WITH_NUMBER =
      Pattern.compile("cc[ _-]by[a-z _-]{0,6}[ _-][1-4]");

  private static final Pattern SPDX_PORT =
      Pattern.compile("cc-(by[a-z-]{0,6})-([1-3]\\.\\d)-([a-z]{2}|igo)");

  static LicenceWording read(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    // EPrints' codes.
    if (lower.equals("cc_public_domain")) {
      return new LicenceWording(List.of(CreativeCommons.ZERO), true);
    }
    if (EPRINTS_CODE.matcher(lower).matches()) {
      return fromWords(text + " 3.0");
    }
    Matcher port = SPDX_PORT.matcher(lower);
    if (port.matches()) {
      return read(port.replaceFirst("creativecommons.org/licenses/$1/$2/$3"));
    }
    if (CODE_WITH_NUMBER.matcher(lower).matches()) {
      return fromWords(text + ".0");
    }
    if (lower.contains("creativecommons.org/")) {
      List<CreativeCommons> linked =
          URL.matcher(text)
              .results()
              .flatMap(url -> CreativeCommons.fromUrl("https://" + url.group()).stream())
              .distinct()
              .toList();
      if (!linked.isEmpty()) {
        return new LicenceWording(linked, true);
      }
    }
    boolean abbreviated =
        lower.contains("cc")
            && (lower.contains("by") || lower.contains("cc0") || lower.contains("zero"));
    return abbreviated
            || lower.contains("commons")
            || lower.contains("domain mark")
            || (hasVersionSign(text) && VERSION.matcher(text).find())
        ? fromWords(text)
        : NONE;
  }

  private static boolean hasVersionSign(String text) {
    return Stream.of(".0", ",0", ".5", ",5", ".1", ",1").anyMatch(text::contains);
  }

  private static LicenceWording fromWords(String text) {
    List<String> kinds =
        PHRASES.in(Folding.words(text)).stream().map(kind -> kind == null ? "" : kind).toList();
    Matcher version = VERSION.matcher(text);
    boolean versioned = version.find();
    if (kinds.contains("not")) {
      return NONE;
    }
    // A number that is no version may be a mistyped one.
    boolean certain = !kinds.contains("") && (versioned || !text.matches("(?s).*\\d[.,]\\d.*"));
    List<CreativeCommons> licences = new ArrayList<>();
    if (kinds.contains("zero") || kinds.contains("mark")) {
      licences.add(
          kinds.contains("zero") ? CreativeCommons.ZERO : CreativeCommons.PUBLIC_DOMAIN_MARK);
      // Beside these, the word "attribution" may only say that none is needed.
      if (!kinds.contains("cc-by") && Collections.indexOfSubList(kinds, List.of("cc", "by")) < 0) {
        return new LicenceWording(licences, certain);
      }
    }
    for (int i = 0; i < kinds.size(); i++) {
      // The English "by" is a term only straight after "CC".
      boolean starts =
          kinds.get(i).equals("cc-by")
              || (kinds.get(i).equals("by")
                  && (kinds.contains("cc") || (versioned && (i == 0 || certain))));
      if (starts) {
        List<String> after =
            kinds.subList(i + 1, kinds.size()).stream()
                .takeWhile(kind -> !kind.equals("by") && !kind.equals("cc-by"))
                .toList();
        licence(after, versioned ? version.group(1) + "." + version.group(2) : "")
            .ifPresent(licences::add);
      }
    }
    return new LicenceWording(distinct(licences), certain);
  }

  // "Attribution 4.0 (CC BY)" names one licence twice, and only once with its port.
  private static List<CreativeCommons> distinct(List<CreativeCommons> licences) {
    Map<String, CreativeCommons> byCode = new LinkedHashMap<>();
    licences.forEach(licence -> byCode.putIfAbsent(licence.code(), licence));
    return List.copyOf(byCode.values());
  }

  private static Optional<CreativeCommons> licence(List<String> kinds, String version) {
    if (kinds.contains("sa") && kinds.contains("nd")) {
      return Optional.empty();
    }
    String terms =
        "by"
            + (kinds.contains("nc") ? "-nc" : "")
            + (kinds.contains("sa") ? "-sa" : "")
            + (kinds.contains("nd") ? "-nd" : "");
    String port =
        version.isEmpty() || version.equals("4.0")
            ? ""
            : kinds.stream().filter(kind -> kind.startsWith("/")).findFirst().orElse("");
    return CreativeCommons.fromUrl(
        "https://creativecommons.org/licenses/" + terms + "/" + version + port);
  }
}
