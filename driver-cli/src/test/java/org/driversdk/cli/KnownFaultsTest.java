package org.driversdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.platforms.ConvertedRecord;
import org.driversdk.platforms.Formats;
import org.driversdk.platforms.Input;
import org.driversdk.platforms.WrittenRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small records that were once read wrongly. The README beside them says how to add one. */
class KnownFaultsTest {
  private static final Path RECORDS = Path.of("src/test/resources/faults");
  private static final Clock DAY =
      Clock.fixed(Instant.parse("2026-12-24T12:00:00Z"), ZoneOffset.UTC);

  static List<String> inputs() throws IOException {
    try (Stream<Path> files = Files.list(RECORDS)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches(".*\\.(?:xml|csv)"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void givesItsExpectedOutput(String input) throws IOException {
    String name = input.substring(0, input.lastIndexOf('.'));
    String expected = Files.readString(RECORDS.resolve(name + ".expected"));
    List<ConvertedRecord> records =
        convert(RECORDS.resolve(input), RECORDS.resolve(name + ".properties"));
    StringBuilder actual = new StringBuilder();
    for (String heading : expected.lines().filter(line -> line.startsWith("== ")).toList()) {
      RecordFormat format =
          Formats.standard().formats().stream()
              .filter(one -> heading.equals("== " + one.info().prefix()))
              .findFirst()
              .orElseThrow();
      actual.append(heading).append('\n');
      records.forEach(record -> actual.append(show(record, format)));
    }
    Files.writeString(
        Files.createDirectories(Path.of("target/faults")).resolve(name + ".expected"), actual);
    assertThat(actual.toString()).isNotEmpty().isEqualToNormalizingNewlines(expected);
  }

  private static List<ConvertedRecord> convert(Path file, Path settings) throws IOException {
    RecordNormalizer.Builder builder = RecordNormalizer.builder().clock(DAY);
    RecordNormalizer normalizer =
        (Files.exists(settings) ? builder.load(settings) : builder).build();
    List<ConvertedRecord> records = new ArrayList<>();
    try (Input input = Input.of(file)) {
      input.forEach(
          ReadOptions.builder().listener(notice -> {}).build(),
          found -> ConvertedRecord.of(found, normalizer).ifPresent(records::add));
    }
    return records;
  }

  private static String show(ConvertedRecord record, RecordFormat format) {
    WrittenRecord written = record.write(format);
    StringBuilder out = new StringBuilder("sets: " + record.sets() + "\n");
    written.xml().ifPresent(xml -> show(xml.root(), "", out));
    written
        .ledger()
        .forEach(entry -> out.append(entry.outcome()).append(' ').append(entry).append('\n'));
    return out.toString();
  }

  private static void show(XmlNode node, String indent, StringBuilder out) {
    out.append(indent).append(node.name());
    node.attributes().stream()
        .filter(attribute -> !attribute.name().equals("schemaLocation"))
        .forEach(
            attribute ->
                out.append(" @").append(attribute.name()).append('=').append(attribute.value()));
    out.append(node.hasText() ? ": " + node.text() : "").append('\n');
    node.children().forEach(child -> show(child, indent + " ", out));
  }

  @ParameterizedTest
  @ValueSource(strings = {"oaire-handle.xml", "oaire-41.xml"})
  void whatTheGuidelinesPrescribeIsOnlyAdvisedAgainst(String file) throws IOException {
    assertThat(Run.of("validate", RECORDS.resolve(file), "--profile", "openaire4"))
        .returns(0, Run::exit)
        .matches(run -> run.out().contains("oaire.schema"));
    byte[] anonymous =
        Files.readString(RECORDS.resolve(file))
            .replaceAll("(?s)<\\w*:?creators>.*creators>", "")
            .getBytes(UTF_8);
    assertThat(Run.withInput(anonymous, "validate", "-", "--profile", "openaire4"))
        .returns(1, Run::exit);
  }

  @Test
  void surveyListsOnlyWhatStaysUnresolvedAndThePlacesThatNothingReads() throws IOException {
    String eprint =
        "<eprint xmlns='http://eprints.org/ep2/data/2.0'><eprintid>1</eprintid><title>T</title><type>thesis</type><thesis_type>masters</thesis_type><shelf>7</shelf></eprint>";
    assertThat(Run.withInput(eprint.getBytes(UTF_8), "survey", "-").out())
        .contains("eprints.shelf")
        .doesNotContain("= thesis");
  }

  @Test
  void anItemThatIsNoWorkIsCounted() {
    assertThat(Run.of("convert", RECORDS.resolve("dspace7-person.xml")).err())
        .contains("1 passed over", "Person");
  }
}
