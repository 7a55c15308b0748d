package org.driversdk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.driversdk.model.Identifier;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Publication;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlFragment;
import org.driversdk.vocab.Language;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The page that every benchmark works on. Readers get its bytes; writers get those of its records
 * that normalize to a publication.
 */
@State(Scope.Thread)
public class Workload {
  /** A record in each form that a writer starts from. */
  @SuppressWarnings("ArrayRecordComponent") // Items are never compared.
  record Item(
      OaiHeader header,
      Publication publication,
      Publication registered,
      String xml,
      byte[] bytes,
      XmlFragment fragment) {}

  static final ReadOptions QUIET = ReadOptions.builder().listener(notice -> {}).build();

  /** The file of a ListRecords response; empty for the generated page. */
  @Param("")
  public String page = "";

  byte[] bytes = new byte[0];
  int records;
  final List<Item> items = new ArrayList<>();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 21);

  /** Made by JMH. */
  public Workload() {}

  /** Loads or generates the page. */
  @Setup
  public void load() throws IOException {
    if (page.isEmpty()) {
      PageGenerator.write(out, 500);
    }
    bytes = page.isEmpty() ? out.toByteArray() : Files.readAllBytes(Path.of(page));
    RecordNormalizer normalizer = RecordNormalizer.builder().build();
    try (OaiReader reader = reader()) {
      for (OaiRecord record : reader.records().toList()) {
        records++;
        record
            .dublinCore()
            .map(normalizer::normalize)
            .flatMap(NormalizedRecord::publication)
            .ifPresent(
                publication -> {
                  String xml = OaiDc.toXml(publication).xml();
                  items.add(
                      new Item(
                          record.header(),
                          publication,
                          registered(publication),
                          xml,
                          xml.getBytes(UTF_8),
                          XmlFragment.parse(xml)));
                });
      }
    }
    if (items.isEmpty()) {
      throw new IOException(
          page + ": no record normalizes to a publication, so there is nothing to write");
    }
  }

  // With what DataCite and RIOXX demand, so that they write every record too.
  private Publication registered(Publication publication) {
    Publication.Builder more =
        publication.toBuilder()
            .ownDoi(Identifier.doi("10.5555/" + items.size()))
            .defaultPublisher("Example University");
    return (publication.languages().isEmpty() ? more.language(Language.of("eng")) : more).build();
  }

  InputStream input() {
    return new ByteArrayInputStream(bytes);
  }

  OaiReader reader() {
    return OaiReader.open(input(), "page", QUIET);
  }

  /** Returns the same buffer each time, emptied. */
  ByteArrayOutputStream output() {
    out.reset();
    return out;
  }
}
