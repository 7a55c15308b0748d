package org.driversdk.examples.database;

import java.time.Instant;
import java.util.Locale;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.Identifier;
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
  String oaiIdentifier() {
    return "oai:repo.example.org:" + id;
  }

  Publication toPublication() {
    return Publication.builder()
        .title(title)
        .creator(PersonName.of(givenName, familyName))
        .subject("coastal ecology")
        .description("A study of " + title.toLowerCase(Locale.ROOT) + ".")
        .publisher("Example University")
        .date(W3cDate.of(year))
        .type(PublicationType.ARTICLE)
        .version(PublicationVersion.ACCEPTED)
        .format(MediaType.PDF)
        .identifier(Identifier.handle("20.500.99999/" + id))
        .language(Language.of("eng"))
        .accessLevel(open ? AccessLevel.OPEN : AccessLevel.RESTRICTED)
        .build();
  }

  CompoundObject toCompoundObject(Instant changed) {
    return CompoundObject.builder()
        .identifier("urn:nbn:ie:ui:99-" + id)
        .modified(changed)
        .metadata(toPublication())
        .file(ObjectFile.of("https://repo.example.org/files/" + id + ".pdf", MediaType.PDF))
        .startPage("https://repo.example.org/items/" + id)
        .build();
  }
}
