package org.driversdk.normalize.internal.code;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.driversdk.model.License;
import org.driversdk.normalize.internal.text.WordTable;

/** The common licences of software and data, from spdx-licences.tsv. */
public final class SpdxLicences {
  private static final int LONGEST = 120;
  // What a name or a URL may have or lack.
  private static final Pattern FILLER =
      Pattern.compile(
          "^https?://(?:www\\.)?(?:(?:spdx|opensource)\\.org/licenses?/)?|\\.(?:html|txt|php|json)$|\\b(?:the|licen[sc]e|version|gnu)\\b|v(?=\\.? ?\\d)|\\.0(?!\\d)");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d©]");
  private static final Map<String, String> IDS = new HashMap<>();

  static {
    for (String[] row : WordTable.rows("spdx-licences.tsv")) {
      for (String name : String.join("|", row).split("\\|", 0)) {
        IDS.put(key(name), row[0]);
      }
    }
  }

  private SpdxLicences() {}

  private static String key(String text) {
    String key =
        FILLER.matcher(text.toLowerCase(Locale.ROOT).replace("+", " or later")).replaceAll("");
    return PUNCTUATION.matcher(key).replaceAll("");
  }

  /** Returns the licence that a whole text names, with its SPDX identifier as its name. */
  public static Optional<License> find(String text) {
    return Optional.ofNullable(
            text.length() > LONGEST || text.contains("creativecommons.org/")
                ? null
                : IDS.get(key(text)))
        .map(id -> License.of(id).withUrl("https://spdx.org/licenses/" + id + ".html"));
  }

  /** Tells whether a text is three capitals, which may as well be an institution. */
  static boolean mayBeAName(String text) {
    return text.matches("[A-Z]{3}");
  }
}
