package org.driversdk.platforms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.driversdk.didl.Didl;
import org.driversdk.didl.Mods;
import org.driversdk.landing.ScholarTags;
import org.driversdk.landing.Signposting;
import org.driversdk.model.Identifier;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.W3cDate;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.provider.SetRules;
import org.driversdk.openaire.DataCite;
import org.driversdk.openaire.OpenAire;
import org.driversdk.rioxx.Rioxx;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Language;
import org.junit.jupiter.api.Test;

/** The promises about access, over generated records of every input format. */
class OneWayTest {
  private static final String PAGE = "https://repo.example.org/7";
  private static final Map<AccessLevel, String> WORDS =
      Map.of(
          AccessLevel.OPEN,
          "openAccess|c_abf2",
          AccessLevel.EMBARGOED,
          "embargoedAccess|c_f1cf",
          AccessLevel.RESTRICTED,
          "restrictedAccess|c_16ec",
          AccessLevel.CLOSED,
          "closedAccess|c_14cb");

  @Provide
  Arbitrary<SourceWork> works() {
    return SourceWork.any();
  }

  @Provide
  Arbitrary<LocalDate> days() {
    return SourceWork.days();
  }

  private static RecordNormalizer on(LocalDate day) {
    return Samples.NORMALIZER.toBuilder()
        .clock(Clock.fixed(day.atStartOfDay(ZoneOffset.UTC).toInstant(), ZoneOffset.UTC))
        .build();
  }

  private static ConvertedRecord convert(String text, LocalDate day) throws IOException {
    return ConvertedRecord.of(Samples.first(text), on(day)).orElseThrow();
  }

  private static boolean isOpen(ConvertedRecord record) {
    return record.values().orElseThrow().accessLevel().equals(Optional.of(AccessLevel.OPEN));
  }

  private static List<Object> facts(ConvertedRecord record) {
    PublicationValues values = record.values().orElseThrow();
    return List.of(
        values.accessLevel(),
        values.embargoEnd(),
        values.publicationType(),
        values.publicationDate(),
        values.creators().toString());
  }

  @Property(seed = "20", tries = 2000)
  void aWorkIsOpenOnlyIfItsDecidingFileIsOrNoFileSpeaks(
      @ForAll("works") SourceWork work, @ForAll("days") LocalDate today) throws IOException {
    boolean fileOpen = work.deciding().stream().anyMatch(doc -> work.isOpen(doc, today));
    boolean silent = work.deciding().stream().allMatch(doc -> doc.lock() == SourceWork.Lock.UNSAID);
    ConvertedRecord record = convert(work.text(), today);
    assertThat(isOpen(record))
        .as(work.text())
        .isEqualTo(fileOpen || (silent && work.isSaidOpen(today)));
    if (!isOpen(record)) {
      assertThat(record.sets()).doesNotContain("driver", "openaire");
    }
  }

  @Property(seed = "20", tries = 1000)
  void theFormatsAgreeAndConvertingThemAgainChangesNothing(
      @ForAll("works") SourceWork work, @ForAll("days") LocalDate today) throws IOException {
    ConvertedRecord record = convert(work.text(), today);
    PublicationValues values = record.values().orElseThrow();
    assertThat(values.publicationDate().map(W3cDate::toString)).contains(work.issued());
    assertThat(values.creators()).hasSameSizeAs(work.creators());
    for (RecordFormat format : Formats.standard().formats()) {
      for (XmlFragment written : record.write(format).xml().stream().toList()) {
        ConvertedRecord again = convert(written.xml(), today);
        assertThat(facts(again)).as("%s%n%s", work.text(), written.xml()).isEqualTo(facts(record));
        assertThat(SetRules.setsOf(again.values().orElseThrow()))
            .as("%s%n%s", work.text(), written.xml())
            .isEqualTo(SetRules.setsOf(values));
        values
            .accessLevel()
            .ifPresent(level -> assertThat(written.xml()).containsPattern(WORDS.get(level)));
        values.embargoEnd().ifPresent(end -> assertThat(written.xml()).contains(end.toString()));
      }
    }
  }

  @Property(seed = "20", tries = 1000)
  void valuesThatAreKeptGiveOnALaterDayWhatTheSourceGivesThen(
      @ForAll("works") SourceWork work,
      @ForAll("days") LocalDate today,
      @ForAll @IntRange(max = 7) int months)
      throws IOException {
    LocalDate later = today.plusMonths(months);
    ConvertedRecord kept = convert(work.text(), today);
    ConvertedRecord fresh = convert(work.text(), later);
    assertThat(facts(kept.asOf(later))).as(work.text()).isEqualTo(facts(fresh));
    if (!facts(fresh).equals(facts(kept))) {
      assertThat(kept.values().orElseThrow().nextAccessChange(today))
          .as(work.text())
          .hasValueSatisfying(day -> assertThat(day).isBeforeOrEqualTo(later));
    }
  }

  @Property(seed = "20", tries = 300)
  void aPlatformsOwnCodeGetsTheSameAlsoAfterAnEdit(
      @ForAll("works") SourceWork work, @ForAll("days") LocalDate today) throws IOException {
    OaiRecord found = Samples.first(work.text());
    ConvertedRecord record = ConvertedRecord.of(found, on(today)).orElseThrow();
    PublicationValues own = on(today).normalize(Records.read(found).orElseThrow()).values();
    assertThat(own).isEqualTo(record.values().orElseThrow());
    PublicationValues edited = own.toBuilder().subject("added").values();
    assertThat(facts(record.withValues(edited))).isEqualTo(facts(record));
    assertThat(record.withValues(edited).write(OaiDc.FORMAT).xml().orElseThrow().xml())
        .isEqualTo(OaiDc.toXml(edited).xml());
    assertThat(record.withValues(edited).write(Mods.FORMAT).xml().orElseThrow().xml())
        .isEqualTo(Mods.toXml(edited).xml());
    assertThat(record.withValues(edited).write(OpenAire.FORMAT).xml().orElseThrow().xml())
        .isEqualTo(OpenAire.toXml(edited).xml());
    record
        .withValues(edited)
        .write(Didl.FORMAT)
        .xml()
        .ifPresent(didl -> assertThat(didl.xml()).contains(">added<", "<dcterms:modified", "mods"));
  }

  // With what DataCite and RIOXX demand, which not every source has.
  private static PublicationValues offered(ConvertedRecord record) {
    return record.values().orElseThrow().toBuilder()
        .ownDoi(Identifier.doi("10.5555/7"))
        .defaultPublisher("Leiden")
        .language(Language.of("eng"))
        .values();
  }

  @Property(seed = "20", tries = 1000)
  void theFurtherOutputsCallNoWorkMoreOpenThanItIs(
      @ForAll("works") SourceWork work, @ForAll("days") LocalDate today) throws IOException {
    ConvertedRecord record = convert(work.text(), today);
    PublicationValues values = offered(record);
    assertThat(facts(convert(DataCite.toXml(values).orElseThrow().xml(), today)))
        .as(work.text())
        .isEqualTo(facts(record));
    ConvertedRecord fromRioxx =
        ConvertedRecord.of(
                OaiRecord.of(record.header(), Rioxx.toXml(values).orElseThrow()),
                on(today),
                Formats.standard().withReader(Rioxx.READER))
            .orElseThrow();
    if (values.decidingFile().flatMap(values::accessLevel).isPresent()) {
      assertThat(facts(fromRioxx)).as(work.text()).isEqualTo(facts(record));
    }
    if (isOpen(fromRioxx) || ScholarTags.of(values, PAGE).toHtml().contains("citation_pdf_url")) {
      assertThat(isOpen(record)).as(work.text()).isTrue();
    }
  }

  @Test
  void anEmbargosEndShowsInEveryOutputOnTheSameDay() throws IOException {
    LocalDate end = LocalDate.of(2030, 3, 15);
    SourceWork work =
        new SourceWork(
            SourceWork.Format.XOAI,
            List.of(
                new SourceWork.Doc(
                    SourceWork.Role.UNLABELLED, SourceWork.Lock.EMBARGO, end, "accepted")),
            "embargoedAccess",
            Optional.empty(),
            "article",
            List.of("Harlow, Ann"),
            "2019");
    ConvertedRecord read = convert(work.text(), end.minusMonths(2));
    List<RecordFormat> six = Formats.standard().with(DataCite.FORMAT).with(Rioxx.FORMAT).formats();
    assertThat(six).hasSize(6);
    for (LocalDate day : List.of(end.minusDays(1), end)) {
      boolean open = day.equals(end);
      for (PublicationValues values :
          List.of(offered(read).asOf(day), offered(convert(work.text(), day)))) {
        for (RecordFormat format : six) {
          assertThat(read.withValues(values).write(format).xml().orElseThrow().xml())
              .as("%s on %s", format.info().prefix(), day)
              .containsPattern(WORDS.get(open ? AccessLevel.OPEN : AccessLevel.EMBARGOED))
              .doesNotContainPattern(WORDS.get(open ? AccessLevel.EMBARGOED : AccessLevel.OPEN))
              .contains(open ? "2019" : end.toString());
        }
        assertThat(ScholarTags.of(values, PAGE).toHtml().contains("citation_pdf_url"))
            .isEqualTo(open);
        // Signposting has no word for access, so its links stay.
        assertThat(Signposting.builder(values, PAGE).build().toHeader()).contains("rel=\"item\"");
      }
    }
  }

  @Test
  void theOperatorsDefaultHoldsOnlyWhereNothingSpeaks() throws IOException {
    RecordNormalizer open = Samples.NORMALIZER.toBuilder().defaultAccess(AccessLevel.OPEN).build();
    NormalizedRecord silent =
        open.normalize(Records.read(Samples.first(Samples.sample("ojs"))).orElseThrow());
    assertThat(silent.values().accessLevel()).contains(AccessLevel.OPEN);
    assertThat(silent.changes().toString()).contains("default-access");
    NormalizedRecord locked =
        open.normalize(Records.read(Samples.first(Samples.sample("xoai"))).orElseThrow());
    assertThat(locked.values().accessLevel()).contains(AccessLevel.EMBARGOED);
    assertThat(locked.changes().toString())
        .contains("decided by the file https://dspace.example.org/bitstream/a%20b.pdf");
  }
}
