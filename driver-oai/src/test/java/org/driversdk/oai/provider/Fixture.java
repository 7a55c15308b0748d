package org.driversdk.oai.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.Responses;
import org.driversdk.testing.TestClock;

/** A repository whose items are titles. */
final class Fixture {
  static final Instant START = Instant.parse("2020-01-31T10:00:00Z");
  static final String LIST = "verb=ListRecords&metadataPrefix=oai_dc";

  final InMemorySource<String> source = new InMemorySource<>();
  final TestClock clock = new TestClock("2021-01-01T00:00:00Z");

  record Answer(
      String xml, List<OaiRecord> records, Optional<String> token, Optional<ErrorCode> error) {
    List<String> ids() {
      return records.stream().map(Responses::id).toList();
    }
  }

  static Identity.Builder identity() {
    return Identity.builder("Test <repository>", "https://example.org/oai")
        .adminEmail("admin@example.org");
  }

  static OaiHeader header(Object id, Instant time, String... sets) {
    return OaiHeader.of("oai:example.org:" + id, time).withSets(List.of(sets));
  }

  void put(Object id, Instant time, String... sets) {
    source.put(SourceRecord.of(header(id, time, sets), "Título 𝐀 " + id));
  }

  Fixture filled(int count) {
    for (int i = 0; i < count; i++) {
      put(i, START.plusSeconds(i));
    }
    return this;
  }

  OaiProvider.Builder<String> provider() {
    return provider(identity(), source);
  }

  OaiProvider.Builder<String> provider(Identity.Builder identity, RecordSource<String> records) {
    return OaiProvider.builder(identity.build(), records)
        .clock(clock)
        .format(
            OaiDc.formatAsFound(title -> DublinCore.builder().add(DcElement.TITLE, title).build()));
  }

  static Answer ask(OaiProvider provider, String query) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    provider.handle(query, out);
    try (OaiReader reader =
        OaiReader.open(
            new ByteArrayInputStream(out.toByteArray()),
            query,
            ReadOptions.builder().strict(true).build())) {
      return new Answer(
          out.toString(UTF_8), reader.records().toList(), reader.resumptionToken(), reader.error());
    }
  }

  static Answer resume(OaiProvider provider, Answer page) throws IOException {
    return ask(provider, "verb=ListRecords&resumptionToken=" + page.token().orElseThrow());
  }

  /** A source with only the two required methods, whose list is changed by a function. */
  RecordSource<String> twoMethods(Function<RecordQuery, Stream<SourceRecord<String>>> list) {
    return new RecordSource<>() {
      @Override
      public Optional<SourceRecord<String>> find(String identifier) {
        return source.find(identifier);
      }

      @Override
      public Stream<SourceRecord<String>> list(RecordQuery query) {
        return list.apply(query);
      }
    };
  }
}
