package org.driversdk.examples.database;

import java.util.Locale;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Citation;
import org.driversdk.model.CreativeCommons;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PersonName;
import org.driversdk.model.Publication;
import org.driversdk.model.W3cDate;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;

/** The platform's own type: one row of its item table. */
record Item(long id, String title, String givenName, String familyName, int year, boolean open) {
  static String oaiIdentifier(Object id) {
    return "oai:repo.example.org:" + id;
  }

  String page(String site) {
    return site + "/items/" + id;
  }

  String file(String site) {
    return page(site) + "/text.pdf";
  }

  /** The one mapping, from which every format, set, tag and link comes. */
  Publication toPublication(String site) {
    return Publication.builder()
        .title(title)
        .creator(
            PersonName.of(givenName, familyName)
                .withIdentifier(AuthorId.orcid("0000-0002-1825-0097")))
        .subject("coastal ecology")
        .description("A study of " + title.toLowerCase(Locale.ROOT) + ".")
        .publisher("Example University")
        .date(W3cDate.of(year))
        .type(PublicationType.ARTICLE)
        .source(
            Citation.of("Salt Marsh Letters")
                .withIssn("1234-5679")
                .withVolume(String.valueOf(year - 1989))
                .withIssue("1")
                .withPages("1-12"))
        .identifier(Identifier.url(page(site)))
        .ownDoi(Identifier.doi("10.5555/item." + id))
        .language(Language.of("eng"))
        .file(
            ObjectFile.builder(file(site), MediaType.PDF)
                .version(PublicationVersion.ACCEPTED)
                .license(License.of(CreativeCommons.of("by", "4.0")))
                .accessLevel(open ? AccessLevel.OPEN : AccessLevel.RESTRICTED)
                .build())
        .build();
  }
}
