package org.driversdk.examples;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.driversdk.model.Identifier;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.PersonName;
import org.driversdk.model.Publication;
import org.driversdk.model.W3cDate;
import org.driversdk.oai.ListRecordsWriter;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;

/** A platform's exporter: its own items in, a DRIVER-compliant ListRecords document out. */
public final class Exporter {
  private record Thesis(
      int id,
      String title,
      String givenName,
      String familyName,
      LocalDate issued,
      Instant changed) {}

  private Exporter() {}

  /** Writes the document to standard output. */
  public static void main(String[] args) throws IOException {
    export(System.out);
  }

  static void export(OutputStream out) throws IOException {
    List<Thesis> theses =
        List.of(
            new Thesis(
                1,
                "Tides & salt marshes",
                "Tom",
                "van der Kolk",
                LocalDate.of(2021, 3, 9),
                Instant.parse("2024-01-05T10:00:00Z")),
            new Thesis(
                2,
                "Educación pública y territorio",
                "María José",
                "García López",
                LocalDate.of(2023, 11, 2),
                Instant.parse("2024-02-01T08:30:00Z")));
    ListRecordsWriter writer =
        ListRecordsWriter.open(out, "https://repo.example.org/oai", OaiDc.INFO, Instant.now());
    for (Thesis thesis : theses) {
      writer.write(
          OaiRecord.of(
              OaiHeader.of("oai:repo.example.org:" + thesis.id(), thesis.changed()),
              OaiDc.toXml(toPublication(thesis))));
    }
    writer.finish();
  }

  private static Publication toPublication(Thesis thesis) {
    return Publication.builder()
        .title(thesis.title())
        .creator(PersonName.of(thesis.givenName(), thesis.familyName()))
        .date(W3cDate.from(thesis.issued()))
        .type(PublicationType.DOCTORAL_THESIS)
        .version(PublicationVersion.PUBLISHED)
        .identifier(Identifier.url("https://repo.example.org/theses/" + thesis.id()))
        .accessLevel(AccessLevel.OPEN)
        .build();
  }
}
