package org.driversdk.validate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.Grant;
import org.driversdk.model.Identifier;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PersonName;
import org.driversdk.model.Publication;
import org.driversdk.model.Relation;
import org.driversdk.model.W3cDate;
import org.driversdk.oai.ListRecordsWriter;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;

/** Records that meet every rule, for the tests to break. */
final class Samples {
  static final Instant TIME = Instant.parse("2020-01-02T03:04:05Z");
  static final Publication THESIS =
      Publication.builder()
          .title("Tides")
          .creator(PersonName.of("Tom", "van der Kolk"))
          .subject("sea")
          .subject(Classification.ddc("551"), "Geology")
          .description("On tides.")
          .publisher("Example University")
          .contributor(PersonName.of("Ute", "Brandt"))
          .date(W3cDate.of(2009))
          .type(PublicationType.DOCTORAL_THESIS)
          .version(PublicationVersion.PUBLISHED)
          .format(MediaType.PDF)
          .identifier(Identifier.handle("1/7"))
          .language(Language.of("eng"))
          .relation(Relation.of(Grant.of("EC", "FP7", "1")))
          .relation(Relation.dataset("doi", "10.1000/1"))
          .accessLevel(AccessLevel.EMBARGOED)
          .embargoEnd(LocalDate.of(2010, 1, 1))
          .build();
  static final CompoundObject OBJECT =
      CompoundObject.builder()
          .documentId("urn:example:doc")
          .identifier("urn:nbn:nl:ui:99-7")
          .modified(TIME.plusSeconds(60))
          .metadata(THESIS)
          .file(
              ObjectFile.builder("https://repo.example.org/7.pdf", MediaType.PDF)
                  .identifier("urn:example:file")
                  .modified(TIME)
                  .build())
          .startPage("https://repo.example.org/7")
          .build();

  private Samples() {}

  static String page(XmlFragment metadata) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ListRecordsWriter out =
        ListRecordsWriter.open(bytes, "https://example.org/oai", OaiDc.INFO, TIME);
    out.write(OaiRecord.of(OaiHeader.of("oai:example.org:7", TIME), metadata));
    out.write(OaiRecord.of(OaiHeader.of("oai:example.org:8", TIME).withDeleted(true)));
    out.finish();
    return bytes.toString(UTF_8);
  }

  static Report validate(Validator.Builder validator, String xml) throws IOException {
    return validator
        .build()
        .start()
        .add(new ByteArrayInputStream(xml.getBytes(UTF_8)), "page.xml")
        .report();
  }

  static List<String> failing(Report report) {
    return report.rules().stream()
        .filter(result -> result.failed() > 0)
        .map(result -> result.rule().id())
        .toList();
  }
}
