package org.driversdk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.normalize.Normalize;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.normalize.Status;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.testing.Shared;
import org.driversdk.vocab.PublicationType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The figures for types in docs/accuracy.md: records that state a type are read again without it.
 */
@Tag("corpus")
class TypeAccuracyTest {

  private static final RecordNormalizer NORMALIZER = RecordNormalizer.builder().build();
  private static final Pattern THESIS_SIGN =
      Pattern.compile(
          "(?i)(?<![a-z])(?:TF[GM]|tesis|pro gradu|doctoral|master|bachelor|ph\\.?d|dissertation)");
  private static final Pattern PAPER_SIGN =
      Pattern.compile(
          "(?i)issn|\\bPMC\\d|arxiv|\\bvol\\.? ?\\d|\\d ?\\(\\d{1,2}\\)|\\b\\d{4}-\\d{3}[\\dX]\\b(?![-/])");

  private record Case(
      PublicationType stated, boolean notText, String signs, PublicationType read) {}

  private static List<Case> cases() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (Path file : Shared.corpus("")) {

      try (Stream<OaiRecord> records =
          OaiReader.open(file, ReadOptions.builder().listener(notice -> {}).build()).records()) {
        records.forEach(
            record ->
                record.dublinCore().flatMap(dc -> of(record.header(), dc)).ifPresent(cases::add));
      }
    }
    return cases;
  }

  private static Optional<Case> of(OaiHeader header, DublinCore dc) {
    NormalizedRecord stated = NORMALIZER.normalize(dc);
    String signs =
        header + " " + Stream.of(DcElement.IDENTIFIER, DcElement.SOURCE).map(dc::values).toList();
    return Optional.of(
            new Case(
                stated.values().publicationType().orElseThrow(),
                String.join(" ", dc.values(DcElement.TYPE))
                    .matches("(?is).*(?:data|image|photo|video|sound|map).*"),
                signs,
                NORMALIZER
                    .normalize(dc.toBuilder().remove(DcElement.TYPE).build(), header)
                    .values()
                    .publicationType()
                    .orElseThrow()))
        .filter(
            known ->
                stated.changes().stream()
                    .noneMatch(
                        change ->
                            change.element() == DcElement.TYPE
                                && change.status() == Status.GUESSED));
  }

  private static boolean isThesis(PublicationType type) {
    return type.term().endsWith("Thesis");
  }

  private static boolean isPaper(PublicationType type) {
    return List.of(
            PublicationType.ARTICLE, PublicationType.PREPRINT, PublicationType.CONFERENCE_OBJECT)
        .contains(type);
  }

  private static double share(String what, Stream<Case> cases, Predicate<Case> counts) {
    List<Case> all = cases.toList();
    long count = all.stream().filter(counts).count();
    System.out.println(what + ": " + count + " of " + all.size());

    return (double) count / all.size();
  }

  @Test
  void signsGiveTheTypeAndDataStaysData() throws IOException {
    List<Case> cases = cases();
    double theses =
        share(
            "theses with a sign",
            cases.stream()
                .filter(
                    known -> isThesis(known.stated()) && THESIS_SIGN.matcher(known.signs()).find()),
            known -> known.read() == known.stated());
    double papers =
        share(
            "papers with a sign",
            cases.stream()
                .filter(
                    known -> isPaper(known.stated()) && PAPER_SIGN.matcher(known.signs()).find()),
            known -> isPaper(known.read()));
    double data =
        share(
            "data and images that do not become papers",
            cases.stream()
                .filter(known -> known.notText() && known.stated() == PublicationType.OTHER),
            known -> !isPaper(known.read()));
    share(
        "guesses that are right",
        cases.stream().filter(known -> known.read() != PublicationType.OTHER),
        known -> known.read() == known.stated());
    share("all that are right", cases.stream(), known -> known.read() == known.stated());
    System.out.println(
        "  if all were articles: "
            + cases.stream().filter(known -> known.stated() == PublicationType.ARTICLE).count());
    assertThat(theses).isGreaterThanOrEqualTo(0.95);
    assertThat(papers).isGreaterThanOrEqualTo(0.9);
    assertThat(data).isEqualTo(1);
  }

  @Test
  void thePreferredLabelsOfOurOwnTypesAreKnown() throws IOException {
    List<String[]> rows =
        Files.readAllLines(Shared.path("coar/labels.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> row[3].equals("pref"))
            .toList();
    List<String> missed = new ArrayList<>();
    int all = 0;
    for (PublicationType type : PublicationType.values()) {
      for (String[] row : rows.stream().filter(row -> row[0].equals(type.coarUri())).toList()) {
        all++;
        if (!Normalize.type(row[2]).value().equals(Optional.of(type))) {
          missed.add(row[2] + " for " + type.term() + ": " + Normalize.type(row[2]));
        }
      }
    }
    System.out.println("COAR labels: " + (all - missed.size()) + " of " + all + " " + missed);
    assertThat(missed).hasSizeLessThan(all / 25);
  }
}
