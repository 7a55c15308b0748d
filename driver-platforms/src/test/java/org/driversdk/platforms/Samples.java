package org.driversdk.platforms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.driversdk.model.PublicationValues;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;

/** Reads the made-up records of these tests. */
final class Samples {
  static final List<String> NAMES =
      List.of("eprints", "xoai", "dim", "mods", "openaire", "datacite", "qdc", "ojs");
  static final RecordNormalizer NORMALIZER = RecordNormalizer.builder().build();

  private Samples() {}

  static String sample(String name) throws IOException {
    try (InputStream in = Samples.class.getResourceAsStream("/" + name + ".xml")) {
      return new String(in.readAllBytes(), UTF_8).replaceFirst("<\\?xml.*", "").strip();
    }
  }

  static OaiRecord first(String text) throws IOException {
    List<OaiRecord> records = new ArrayList<>();
    Input.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "export")
        .forEach(ReadOptions.builder().listener(notice -> {}).build(), records::add);
    return records.get(0);
  }

  static ConvertedRecord converted(String text) throws IOException {
    return ConvertedRecord.of(first(text), NORMALIZER).orElseThrow();
  }

  static PublicationValues values(String text) throws IOException {
    return converted(text).values().orElseThrow();
  }
}
