package org.driversdk.normalize.internal.record;

import java.util.List;
import org.driversdk.model.AuthorId;

/** Recognises the pages and identifiers of people, which are neither a name nor the work's link. */
final class Profiles {
  private static final List<String> SITES =
      List.of(
          "orcid.org/",
          "isni.org/",
          "lattes.cnpq.br/",
          "buscatextual.cnpq.br/",
          "scopus.com/authid/",
          "researcherid.com/",
          "webofscience.com/wos/author/",
          "publons.com/researcher/",
          "researchgate.net/profile/",
          "linkedin.com/in/",
          "cienciavitae.pt/",
          "/cvlac/",
          "/citations?user=",
          "/citations?hl=",
          "/view/creators/");

  private Profiles() {}

  static boolean isProfile(String text) {
    if (text.length() > 300 || text.indexOf(' ') >= 0) {
      return false;
    }
    for (String site : text.indexOf('/') < 0 ? List.<String>of() : SITES) {
      if (text.contains(site)) {
        return true;
      }
    }
    return text.length() == 19 && text.startsWith("000") && AuthorId.tryParse(text).isPresent();
  }
}
