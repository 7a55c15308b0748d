package org.driversdk.normalize.internal.draft;

import java.util.List;
import org.driversdk.model.AuthorId;
import org.driversdk.normalize.internal.text.WordTable;

/** Recognises the pages and identifiers of people, which are neither a name nor the work's link. */
public final class Profiles {
  private static final List<String> SITES = WordTable.words("profile-sites.tsv", "profile");

  private Profiles() {}

  /** Tells whether a text is one. */
  public static boolean isProfile(String text) {
    if (text.length() > 300 || text.indexOf(' ') >= 0) {
      return false;
    }
    if (text.indexOf('/') < 0) {
      return text.length() == 19 && text.startsWith("000") && AuthorId.tryParse(text).isPresent();
    }
    for (String site : SITES) {
      if (text.contains(site)) {
        return true;
      }
    }
    return false;
  }
}
