package org.driversdk.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.driversdk.model.DcElement;
import org.driversdk.model.Description;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.Identifier;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Reason;
import org.driversdk.vocab.AccessLevel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A value is sure only on evidence, and a default speaks only for a silent record. */
class EvidenceTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 24);
  private static final RecordNormalizer OPEN_BY_DEFAULT = on(TODAY);
  private static final RecordNormalizer PLAIN = RecordNormalizer.builder().build();
  private static final List<String> SILENT =
      List.of(
          "dc.rights=Copyright 2020 Ann Harlow",
          "dc.rights=© Tide Press",
          "dc.rights=Todos los derechos reservados",
          "dc.rights=CC BY-NC 4.0",
          "dc.rights=This is an Open Access article under a Creative Commons licence, which permits unrestricted use.",
          "dc.rights.uri=https://repo.example.org/terms",
          "dc.rights.holder=Tide Press",
          "dc.date.issued=2026",
          "dc.date.accessioned=2020-03-04T10:11:12Z",
          "dc.date.available=2020-03-04T10:11:12Z",
          "dc.description.abstract=The oil embargo restricted trade.",
          "dc.description=Includes an index.",
          "local.shelf=B-12");
  private static final List<String> NOT_SILENT =
      List.of(
          "dc.rights=Solo para la comunidad universitaria",
          "dc.rights=学内限定",
          "dc.rights=Open (campus)",
          "dc.rights.accessRights=Ask the library",
          "dc.rights=Copyright 2020 Ann Harlow. Access is restricted to the campus.",
          "dc.rights.uri=https://repo.example.org/access/staff",
          "dc.rights.holder=Tide Press; available on request",
          "dc.date.available=2041-01-05",
          "dc.date.available=10000-01-01",
          "dcterms.available=after the patent",
          "date=2041-01-05T08:00:00Z",
          "dc.date.created=2027",
          "dc.description=Embargoed at the author's request.",
          "dc.description.access=U only",
          "local.accessLevel=3",
          "mods.accessCondition.private=By agreement with the sponsor",
          "local.fileNote=Restricted to campus users",
          "dc.rights=© Tide Press. Open access from 2041.",
          "dc.type=Thesis (Campus Access Only)",
          "dc.type.accessRights=closedAccess",
          "dc.description=Tesi non consultabile",
          "dc.rights=© Autor. Доступ только из сети университета",
          "dc.date.freetoread=2030-01-01",
          "rights.files=unknown",
          "dc.date.embargo=ask");

  private static RecordNormalizer on(LocalDate day) {
    return RecordNormalizer.builder()
        .defaultAccess(AccessLevel.OPEN)
        .clock(Clock.fixed(day.atStartOfDay(ZoneOffset.UTC).toInstant(), ZoneOffset.UTC))
        .build();
  }

  private static FoundRecord record(Stream<String> fields) {
    FoundRecord.Builder found = FoundRecord.builder();
    fields.forEach(field -> found.add(field.split("=", 2)[0], field.split("=", 2)[1]));
    return found.build();
  }

  @Provide
  Arbitrary<List<String>> silentFields() {
    return Arbitraries.of(SILENT).list().ofMaxSize(6);
  }

  @Provide
  Arbitrary<String> signs() {
    return Arbitraries.of(NOT_SILENT);
  }

  @Property(seed = "29")
  void theDefaultOpensASilentRecordAndNoOther(
      @ForAll("silentFields") List<String> silent,
      @ForAll("signs") String sign,
      @ForAll boolean signFirst) {
    assertThat(OPEN_BY_DEFAULT.normalize(record(silent.stream())).values().accessLevel())
        .contains(AccessLevel.OPEN);
    NormalizedRecord result =
        OPEN_BY_DEFAULT.normalize(
            record(
                signFirst
                    ? Stream.concat(Stream.of(sign), silent.stream())
                    : Stream.concat(silent.stream(), Stream.of(sign))));
    assertThat(result.values().accessLevel()).isNotEqualTo(Optional.of(AccessLevel.OPEN));
    assertThat(result.ledger())
        .extracting(LedgerEntry::reason)
        .containsAnyOf(Reason.ACCESS_UNCLEAR, Reason.AVAILABLE_LATER, Reason.ENDLESS_EMBARGO);
  }

  @Test
  void aDayThatIsToComeOpensASilentRecordWhenItComes() {
    FoundRecord found = record(Stream.of("dc.date.issued=2026", "dc.date.available=2030-05-06"));
    LocalDate day = LocalDate.of(2030, 5, 6);
    PublicationValues today = OPEN_BY_DEFAULT.normalize(found).values();
    assertThat(today.nextAccessChange(TODAY)).contains(day);
    assertThat(today.openSince()).isEmpty();
    assertThat(List.of(today.asOf(day), on(day).normalize(found).values()))
        .allSatisfy(
            then -> {
              assertThat(then.accessLevel()).contains(AccessLevel.OPEN);
              assertThat(then.openSince()).contains(day);
            });
  }

  @Provide
  Arbitrary<String> unknownFields() {
    return Combinators.combine(
            Arbitraries.of(
                "identifier",
                "date",
                "source",
                "creator",
                "contributor",
                "publisher",
                "title",
                "language",
                "description"),
            Arbitraries.strings().withCharRange('a', 'z').ofMinLength(2).ofMaxLength(8),
            Arbitraries.of(
                "2019-04-02", "https://repo.example.org/3", "Harlow, Ann", "10.1000/1", "eng"))
        .as((element, qualifier, text) -> "dc." + element + ".zq" + qualifier + "=" + text);
  }

  @Property(seed = "29")
  void anUnknownQualifierGivesNoMoreThanANoteAndIsListed(@ForAll("unknownFields") String field) {
    NormalizedRecord result = PLAIN.normalize(record(Stream.of(field)));
    assertThat(result.values().toBuilder().remove(DcElement.DESCRIPTION).values())
        .isEqualTo(PLAIN.normalize(record(Stream.empty())).values());
    assertThat(result.values().typedDescriptions())
        .allMatch(one -> one.kind() == Description.Kind.NOTE);
    assertThat(result.values().descriptions().size() + result.omissions().size()).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "dc.date.created=2019, DATE",
    "dc.date.submitted=2019, DATE",
    "dcterms.dateAccepted=2019, DATE",
    "dc.date.available=2019-04-02, DATE",
    "date=2019-04-02T10:11:12Z, DATE",
    "eprints.date_accepted=2019, DATE",
    "eprints.documents.language=en, LANGUAGE",
    "eprints.article_number=e7, SOURCE",
    "dc.relation.uri=https://example.org/7, RELATION",
    "dc.description.sponsorship=Fen Trust, DESCRIPTION",
    "dc.format.bitrate=128, FORMAT"
  })
  void aFallBackIsAGuess(String field, DcElement element) {
    assertThat(PLAIN.normalize(record(Stream.of(field))).changes())
        .filteredOn(change -> change.element() == element)
        .extracting(Change::status)
        .containsExactly(Status.GUESSED);
  }

  @Test
  void aPrivateRestrictionIsHeardAndNotShown() {
    NormalizedRecord result =
        OPEN_BY_DEFAULT.normalize(
            record(
                Stream.of(
                    "dc.description.internal=Restricted for Ms Harlow",
                    "dc.description=Internal note: ask Ms Harlow")));
    assertThat(result.values().accessLevel()).isEmpty();
    assertThat(result.values().typedDescriptions()).isEmpty();
    assertThat(result.ledger() + result.accessReason()).doesNotContain("Harlow");
  }

  @Test
  void thePublishersDoiIsTheOneThatTheSourceNamesOrElseAGuess() {
    RecordNormalizer ours = RecordNormalizer.builder().doiPrefix("10.5555").build();
    String first = "dc.identifier.doi=10.5281/zenodo.1";
    NormalizedRecord named =
        ours.normalize(record(Stream.of(first, "dc.relation.publisherversion=10.1000/182")));
    assertThat(named.values().publisherDoi().orElseThrow().value()).isEqualTo("10.1000/182");
    assertThat(ours.normalize(record(Stream.of(first, "dc.identifier.doi=10.1000/182"))).ledger())
        .extracting(LedgerEntry::reason)
        .contains(Reason.DOUBTFUL);
  }

  @Test
  void twoIssnsInOneFieldAreBothKept() {
    assertThat(
            PLAIN
                .normalize(
                    record(
                        Stream.of(
                            "eprints.publication=Tides", "eprints.issn=0378-5955, 1878-5891")))
                .values()
                .citation()
                .orElseThrow()
                .issns())
        .containsExactly("0378-5955", "1878-5891");
  }

  @Test
  void aShortYearNeverEndsAnEmbargo() {
    assertThat(
            OPEN_BY_DEFAULT.toBuilder()
                .dateOrder(DateOrder.MONTH_FIRST)
                .build()
                .normalize(record(Stream.of("dc.date.embargo=6/1/31")))
                .values()
                .accessLevel())
        .contains(AccessLevel.RESTRICTED);
  }

  @Test
  void namesakesStayUnlessAWholeListIsRepeated() {
    FoundRecord found =
        FoundRecord.builder()
            .add("dc.creator", "Wang, Y.", "en")
            .add("dc.creator", "Li, X.", "en")
            .add("dc.creator", "Wang, Y.")
            .build();
    assertThat(PLAIN.normalize(found).values().creators()).hasSize(3);
    FoundRecord twoScripts =
        FoundRecord.builder()
            .add("dc.creator", "Коваль, Оксана", "uk")
            .add("dc.creator", "Harlow, Ann", "en")
            .build();
    assertThat(PLAIN.normalize(twoScripts).values().creators()).hasSize(2);
  }

  @Test
  void aSettingGivesAWildcardItsQualifiersBack() {
    assertThat(
            RecordNormalizer.builder()
                .mapField("dc.identifier.*", FieldNames.IDENTIFIER)
                .build()
                .normalize(record(Stream.of("dc.identifier.aleph=0023")))
                .values()
                .identifiers())
        .containsExactly(Identifier.other("0023"));
  }
}
