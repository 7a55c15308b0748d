package org.driversdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Name;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.normalize.Normalize;
import org.driversdk.normalize.Normalized;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.normalize.Status;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.testing.Shared;
import org.driversdk.validate.Level;
import org.driversdk.validate.Profile;
import org.driversdk.validate.Validator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures in docs/accuracy.md, on real records. */
@Tag("corpus")
class CorpusTest {
  private static final RecordNormalizer NORMALIZER = RecordNormalizer.builder().build();

  private static List<DublinCore> records() throws IOException {
    List<DublinCore> all = new ArrayList<>();
    for (Path file : Shared.corpus("")) {
      try (Stream<OaiRecord> records =
          OaiReader.open(file, ReadOptions.builder().listener(notice -> {}).build()).records()) {
        records.forEach(record -> record.dublinCore().ifPresent(all::add));
      }
    }
    return all;
  }

  @Test
  void convertLosesNothingAndWritesValidXml() throws Exception {
    Run run = Run.of("convert", Shared.path("corpus"));
    assertThat(run.err())
        .contains(
            "pcurio.xml: record",
            "repaired: illegal character",
            "sickle-identify.xml: no records",
            "163 left out: another format",
            "sickle-listrecords4.xml: record number 1: skipped: it has no identifier",
            "4266 records written, 24 of them deleted");
    assertThat(Shared.schemaError(run.out())).isEmpty();
    assertThat(Shared.schemaError(Run.of("convert", Shared.path("corpus"), "--raw").out()))
        .isEmpty();
    assertThat(Shared.schemaError(Run.of("convert", Shared.path("corpus"), "--to", "didl").out()))
        .isEmpty();
  }

  @Test
  void recordsWithTheEssentialsComplyAndStayPut() throws IOException {
    Validator validator = Validator.builder().build();
    Predicate<DublinCore> complies =
        record ->
            validator.check(record).stream()
                .noneMatch(finding -> finding.rule().level() == Level.MANDATORY);
    List<DublinCore> all = records();
    List<DublinCore> eligible =
        all.stream()
            .filter(
                record ->
                    has(record, DcElement.TITLE, "\\S")
                        && has(record, DcElement.CREATOR, "\\S")
                        && has(record, DcElement.DATE, "\\b\\d{4}\\b")
                        && has(record, DcElement.IDENTIFIER, "^\\s*https?://"))
            .toList();
    long after =
        eligible.stream()
            .map(record -> NORMALIZER.normalize(record).dublinCore())
            .filter(complies)
            .count();
    System.out.printf(
        Locale.ROOT,
        "compliant: %d of %d as found, %d normalized; %d of the %d with the essentials%n",
        all.stream().filter(complies).count(),
        all.size(),
        all.stream()
            .map(record -> NORMALIZER.normalize(record).dublinCore())
            .filter(complies)
            .count(),
        after,
        eligible.size());
    assertThat((double) after / eligible.size()).isGreaterThanOrEqualTo(0.995);
    for (DublinCore found : all) {
      DublinCore once = NORMALIZER.normalize(found).dublinCore();
      assertThat(NORMALIZER.normalize(once).dublinCore()).isEqualTo(once);
    }
  }

  private static boolean has(DublinCore record, DcElement element, String pattern) {
    return record.values(element).stream().anyMatch(Pattern.compile(pattern).asPredicate());
  }

  @Test
  void familyNamesAreRecoveredFromRunningOrder() throws IOException {
    Pattern inverted = Pattern.compile("([\\p{L}'’ -]+), ([\\p{L}'’. -]+)");
    List<MatchResult> names =
        records().stream()
            .flatMap(record -> record.values(DcElement.CREATOR).stream())
            .map(String::strip)
            .distinct()
            .map(inverted::matcher)
            .filter(Matcher::matches)
            .map(Matcher::toMatchResult)
            // Organisations, lists and "et al." have a comma too.
            .filter(
                name ->
                    !name.group().contains("et al")
                        && Normalize.name(name.group())
                            .value()
                            .filter(found -> !(found instanceof OrganizationName))
                            .isPresent())
            .toList();
    List<MatchResult> wrong =
        names.stream()
            .filter(
                name ->
                    !running(name)
                        .value()
                        .filter(
                            found ->
                                found instanceof PersonName person
                                    && core(person.family()
                                            + person
                                                .suffix()
                                                .filter(name.group(1)::endsWith)
                                                .map(" "::concat)
                                                .orElse(""))
                                        .equals(core(name.group(1))))
                        .isPresent())
            .toList();
    Predicate<MatchResult> spaced = name -> name.group(1).strip().contains(" ");
    long unmarked = wrong.stream().filter(name -> running(name).status() != Status.GUESSED).count();
    System.out.printf(
        Locale.ROOT,
        "family names: %d wrong of %d; with a space, %d wrong of %d; wrong and not GUESSED: %d%n",
        wrong.size(),
        names.size(),
        wrong.stream().filter(spaced).count(),
        names.stream().filter(spaced).count(),
        unmarked);
    wrong.forEach(name -> System.out.println("  " + name.group() + " -> " + running(name)));
    assertThat((double) wrong.size() / names.size()).isLessThanOrEqualTo(0.007);
    assertThat(
            (double) wrong.stream().filter(spaced).count() / names.stream().filter(spaced).count())
        .isLessThanOrEqualTo(0.15);
    assertThat((double) unmarked / names.size()).isLessThanOrEqualTo(0.003);
  }

  private static Normalized<Name> running(MatchResult name) {
    return Normalize.name(name.group(2) + " " + name.group(1));
  }

  // Case does not count, nor do particles, which catalogues put on either side of the comma.
  private static String core(String family) {
    return family
        .strip()
        .replaceAll("^(?:\\p{Ll}+ |Van |St\\. )+| (?:\\p{Ll}+ ?)+$", "")
        .toLowerCase(Locale.ROOT);
  }

  @Test
  void recordsWithTheMandatoryValuesPassOpenAire4() throws IOException {
    Run run =
        Run.of("convert", Shared.path("corpus"), Shared.path("native"), "--to", "oai_openaire");
    Validator validator = Validator.builder().profile(Profile.OPENAIRE4).build();
    int complete = 0;
    for (OaiRecord record :
        OaiReader.open(
                new ByteArrayInputStream(run.out().getBytes(UTF_8)),
                "converted",
                ReadOptions.defaults())
            .records()
            .filter(read -> !read.header().isDeleted())
            .toList()) {
      String xml = record.metadata().orElseThrow().xml();
      if (Stream.of(
                  ":title>", ":creatorName", "\"Issued\"", "datacite:identifier", "datacite:rights")
              .allMatch(xml::contains)
          && (!xml.contains(">embargoed access<") || xml.contains("\"Available\""))) {
        complete++;
        assertThat(validator.check(record))
            .noneMatch(finding -> finding.rule().level() == Level.MANDATORY);
      }
    }
    System.out.println(
        "OpenAIRE 4: "
            + complete
            + " records have the mandatory values, and pass; "
            + run.err().lines().reduce("", (first, second) -> second));
    assertThat(complete).isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "validate --format json",
        "validate --profile openaire3",
        "convert --to jsonl",
        "convert --to mods"
      })
  void threadsChangeNothing(String command) {
    Function<Integer, String> run =
        threads ->
            Run.of(
                    Stream.concat(
                            Stream.of(command.split(" ", 0)),
                            Stream.of(
                                Shared.path("corpus"), Shared.path("native"), "--threads", threads))
                        .toArray())
                .toString()
                .replaceFirst("<responseDate>[^<]*", "");
    assertThat(run.apply(4)).hasSizeGreaterThan(5000).isEqualTo(run.apply(1));
  }
}
