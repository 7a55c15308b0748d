package org.driversdk.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.driversdk.didl.Mods;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Identity;
import org.driversdk.oai.ListRecordsWriter;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.openaire.DataCite;
import org.driversdk.openaire.OpenAire;
import org.driversdk.rioxx.Rioxx;
import org.driversdk.validate.Report;
import org.driversdk.validate.Validator;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The SDK's paths, through its public API and with its default settings. */
@State(Scope.Thread)
public class Sdk {

  private final Validator validator = Validator.builder().build();
  private @Nullable OaiProvider provider;
  private final Map<String, Replay> replays = new HashMap<>();

  /** Made by JMH. */
  public Sdk() {}

  /** Puts the records in a provider that serves them as one page. */
  @Setup
  public void serve(Workload work) throws IOException, XMLStreamException {
    InMemorySource<Workload.Item> source = new InMemorySource<>();
    work.items.forEach(item -> source.put(SourceRecord.of(item.header(), item)));
    provider =
        OaiProvider.builder(
                Identity.builder("R", "https://repo.example.org/oai")
                    .adminEmail("a@example.org")
                    .build(),
                source)
            .batchSize(work.items.size())
            .format(OaiDc.format(Workload.Item::publication))
            .format(Mods.format(Workload.Item::publication))
            .format(OpenAire.format(Workload.Item::publication))
            .format(MetadataFormat.ofValues(DataCite.FORMAT, Workload.Item::registered))
            .format(MetadataFormat.ofValues(Rioxx.FORMAT, Workload.Item::registered))
            .format(
                MetadataFormat.of(
                    new FormatInfo("ready", OaiDc.INFO.namespace(), OaiDc.INFO.schema()),
                    Workload.Item::fragment))
            .build();
    for (String prefix : List.of("mods", "oai_openaire", "datacite", "rioxx")) {
      replays.put(prefix, new Replay(page(work, prefix).toByteArray()));
    }
  }

  /** Answers ListRecords from publications. */
  @Benchmark
  public OutputStream providerTyped(Workload work) throws IOException {
    return page(work, "oai_dc");
  }

  /** Answers ListRecords from XML that was serialized and checked before. */
  @Benchmark
  public OutputStream providerSerialized(Workload work) throws IOException {
    return page(work, "ready");
  }

  /** Answers ListRecords in MODS, from publications. */
  @Benchmark
  public OutputStream providerMods(Workload work) throws IOException {
    return page(work, "mods");
  }

  /** Writes the same XML as {@link #providerMods} with Woodstox alone. */
  @Benchmark
  public OutputStream bareMods(Workload work) throws XMLStreamException {
    return requireNonNull(replays.get("mods")).writeTo(work.output());
  }

  /** Answers ListRecords in oai_openaire, from publications. */
  @Benchmark
  public OutputStream providerOpenAire(Workload work) throws IOException {
    return page(work, "oai_openaire");
  }

  /** Writes the same XML as {@link #providerOpenAire} with Woodstox alone. */
  @Benchmark
  public OutputStream bareOpenAire(Workload work) throws XMLStreamException {
    return requireNonNull(replays.get("oai_openaire")).writeTo(work.output());
  }

  /** Answers ListRecords in DataCite, from publications. */
  @Benchmark
  public OutputStream providerDataCite(Workload work) throws IOException {
    return page(work, "datacite");
  }

  /** Writes the same XML as {@link #providerDataCite} with Woodstox alone. */
  @Benchmark
  public OutputStream bareDataCite(Workload work) throws XMLStreamException {
    return requireNonNull(replays.get("datacite")).writeTo(work.output());
  }

  /** Answers ListRecords in RIOXX, from publications. */
  @Benchmark
  public OutputStream providerRioxx(Workload work) throws IOException {
    return page(work, "rioxx");
  }

  /** Writes the same XML as {@link #providerRioxx} with Woodstox alone. */
  @Benchmark
  public OutputStream bareRioxx(Workload work) throws XMLStreamException {
    return requireNonNull(replays.get("rioxx")).writeTo(work.output());
  }

  /** Reads the response to DublinCore values, with repairs on. */
  @Benchmark
  public void read(Workload work, Blackhole sink) throws IOException {
    try (OaiReader reader = work.reader()) {
      reader.records().forEach(record -> sink.consume(record.dublinCore()));
    }
  }

  /** Reads, normalizes and writes. The normalizer is new, so it remembers nothing of this page. */
  @Benchmark
  public OutputStream convert(Workload work) throws IOException {
    RecordNormalizer normalizer = RecordNormalizer.builder().build();
    OutputStream out = work.output();
    ListRecordsWriter writer =
        ListRecordsWriter.open(out, "https://repo.example.org/oai", OaiDc.INFO, Instant.EPOCH);
    try (OaiReader reader = work.reader()) {
      for (Optional<OaiRecord> next = reader.next(); next.isPresent(); next = reader.next()) {
        OaiRecord record = next.get();
        writer.write(
            record
                .dublinCore()
                .map(
                    dc ->
                        OaiRecord.of(
                            record.header(),
                            OaiDc.toXml(normalizer.normalize(dc, record.header()).dublinCore())))
                .orElse(record));
      }
    }
    writer.finish();
    return out;
  }

  /** Reads and validates. */
  @Benchmark
  public Report validate(Workload work) throws IOException {
    return validator.start().add(work.input(), "page").report();
  }

  private ByteArrayOutputStream page(Workload work, String prefix) throws IOException {
    ByteArrayOutputStream out = work.output();
    requireNonNull(provider).handle("verb=ListRecords&metadataPrefix=" + prefix, out);
    return out;
  }
}
