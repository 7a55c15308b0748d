package org.driversdk.platforms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.driversdk.platforms.Samples.NORMALIZER;
import static org.driversdk.platforms.Samples.sample;
import static org.driversdk.platforms.Samples.values;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.driversdk.didl.Didl;
import org.driversdk.didl.Mods;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Citation;
import org.driversdk.model.FoundField;
import org.driversdk.model.Funding;
import org.driversdk.model.Name;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.normalize.Status;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.openaire.OpenAire;
import org.driversdk.testing.Shared;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportsTest {
  private static final List<AuthorId> ORCID = List.of(AuthorId.orcid("0000-0002-1825-0097"));

  private final List<Notice> notices = new ArrayList<>();

  private List<OaiRecord> read(String xml) throws IOException {
    return read(Input.of(new ByteArrayInputStream(xml.getBytes(UTF_8)), "export.xml"));
  }

  private List<OaiRecord> read(Input input) throws IOException {
    List<OaiRecord> records = new ArrayList<>();
    input.forEach(ReadOptions.builder().listener(notices::add).build(), records::add);
    return records;
  }

  @Test
  void eprints() throws IOException {
    List<OaiRecord> records = read(sample("eprints"));
    assertThat(records)
        .hasToString(
            "[oai:eprints.example.org:7 2020-01-02T03:04:05Z [7374617475733D707562, 74797065733D61727469636C65], oai:eprints.example.org:9 1970-01-01T00:00:00Z [] deleted]");
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("oai:eprints.example.org:8", "not in the live archive");
    PublicationValues values = values(sample("eprints"));
    assertThat(values.toDublinCore().toString().replace(Term.NAMESPACE, ""))
        .isEqualTo(
            "{title=Tides; creator=Müller, Z. (Zoë); subject=sea; subject=moon; contributor=Brandt, U. (Ute); date=2019; date=info:eu-repo/date/embargoEnd/2999-01-02; type=article; type=article; type=acceptedVersion; format=application/pdf; format=text/csv; "
                + "identifier=https://eprints.example.org/id/eprint/7; identifier=https://eprints.example.org/7/1/a.pdf; identifier=https://eprints.example.org/7/2/data.csv; source=Ecology Letters, vol.4, p.37-44; relation=info:eu-repo/grantAgreement/A Trust//12; rights=embargoedAccess; rights=https://creativecommons.org/licenses/by/4.0/}");
    assertThat(values.creators().get(0).identifiers()).isEqualTo(ORCID);
    assertThat(values.contributors().get(0).role()).contains(ContributorRole.SUPERVISOR);
    assertThat(values.files())
        .extracting(file -> file.accessLevel().orElseThrow())
        .containsExactly(AccessLevel.EMBARGOED, AccessLevel.OPEN);
    assertThat(ConvertedRecord.of(records.get(0), NORMALIZER).orElseThrow().unmappedFields())
        .containsExactly("eprints.shelf", "eprints.documents.document.files.file.url");
    assertThat(values(sample("eprints").replace("supplemental", "submitted")))
        .returns(Optional.of(AccessLevel.OPEN), PublicationValues::accessLevel)
        .returns(Optional.empty(), PublicationValues::embargoEnd);
  }

  @Test
  void anEprintThatWasPublicAndIsBackInReviewIsDeleted() throws IOException {
    assertThat(
            read(sample("eprints")
                    .replace(
                        "<title>Not yet",
                        "<datestamp>2020-01-02 03:04:05</datestamp><title>Not yet"))
                .get(1))
        .hasToString("oai:eprints.example.org:8 2020-01-02T03:04:05Z [] deleted");
  }

  @Test
  void xoai() throws IOException {
    assertThat(read(sample("xoai")))
        .hasToString("[oai:dspace.example.org:1/7 2020-01-02T03:04:05Z []]");
    PublicationValues values = values(sample("xoai"));
    assertThat(values.typedTitles())
        .containsExactly(
            new Title(Title.Kind.MAIN, Text.of("Tides", "en-US")),
            new Title(Title.Kind.TRANSLATED, Text.of("Gezeiten", "de")));
    assertThat(values.creators()).extracting(Name::identifiers).containsExactly(List.of(), ORCID);
    assertThat(values.files())
        .extracting(file -> file.url().orElseThrow())
        .containsExactly("https://dspace.example.org/bitstream/a%20b.pdf");
    assertThat(values)
        .returns(Optional.of(AccessLevel.EMBARGOED), PublicationValues::accessLevel)
        .returns(Optional.of(LocalDate.of(2999, 1, 2)), PublicationValues::embargoEnd);
    assertThat(values.asOf(LocalDate.of(2999, 1, 2)).files().get(0).accessLevel())
        .contains(AccessLevel.OPEN);
    assertThat(values(sample("xoai").replace("2999", "2001")).accessLevel())
        .contains(AccessLevel.OPEN);
    assertThat(values(sample("xoai").replace("2999", "10000")).accessLevel())
        .contains(AccessLevel.RESTRICTED);
    assertThat(values(sample("xoai").replace("Anonymous", "Staff")).accessLevel())
        .contains(AccessLevel.RESTRICTED);
    assertThat(values(sample("xoai").replace("resourcePolicies", "none")).accessLevel()).isEmpty();
  }

  @Test
  void dim() throws IOException {
    assertThat(read(sample("dim")).get(0).header().identifier()).isEqualTo("oai:local.invalid:1/7");
    assertThat(values(sample("dim")).contributors().get(0))
        .returns(ORCID, Name::identifiers)
        .returns(Optional.of(ContributorRole.SUPERVISOR), Name::role);
  }

  @Test
  void mods() throws IOException {
    assertThat(Mods.of(XmlFragment.parse(sample("mods"))).toDublinCore())
        .hasToString(
            "{title=The Tides. Part 2. Neap; creator=Wang, Y.; creator=Wang, Y.; subject=Newton, Isaac; description=Moon -- Sun; contributor=Müller, Zoë; date=info:eu-repo/date/embargoEnd/2999-01-02; date=1901; format=application/pdf; identifier=https://repo.example.org/a.pdf; relation=https://orcid.org/0000-0002-1825-0097}");
    assertThat(values(sample("mods")).contributors().get(0))
        .returns(ORCID, Name::identifiers)
        .returns(Optional.of(ContributorRole.SUPERVISOR), Name::role);
    assertThat(
            values(sample("mods").replaceFirst("<dateCreated.*</dateCreated>", ""))
                .publicationDate())
        .isEmpty();
  }

  @Test
  void openAireWithTheFaultsOfRealRecords() throws IOException {
    PublicationValues values = values(sample("openaire"));
    assertThat(values.toDublinCore().toString().replace(Term.NAMESPACE, ""))
        .isEqualTo(
            "{title=Tides:and time; creator=Müller, Z. (Zoë); date=2004; type=conferenceObject; type=conference paper; identifier=https://hdl.handle.net/1/7; rights=openAccess; rights=https://creativecommons.org/licenses/by/4.0/}");
    assertThat(values.creators().get(0))
        .returns(ORCID, Name::identifiers)
        .returns(List.of("Leiden"), Name::affiliations);
  }

  @ParameterizedTest
  @CsvSource({"kernel-4", "kernel-3", "kernel-2.2"})
  void dataCiteBareOrWrapped(String kernel) throws IOException {
    String wrapped = sample("datacite").replace("kernel-4", kernel);
    PublicationValues values = values(wrapped);
    assertThat(values(wrapped.replaceAll("(?s).*<payload>|</payload>.*", ""))).isEqualTo(values);
    assertThat(values)
        .returns(Optional.of(AccessLevel.OPEN), PublicationValues::accessLevel)
        .returns(Optional.of(PublicationType.ARTICLE), PublicationValues::publicationType)
        .returns(List.of(Funding.of("A Trust")), PublicationValues::funding)
        .returns(
            Optional.of(Citation.of("Marsh Letters").withVolume("4").withPages("37-44")),
            PublicationValues::citation);
    assertThat(values.creators()).hasToString("[Müller, Z. (Zoë), Mud Watch]");
    assertThat(OpenAire.toXml(values).xml())
        .contains(
            ">2019<",
            "0000-0002-1825-0097",
            ">Leiden<",
            "valueURI=\"https://terms.example.org/1\"",
            "\"IsPartOf\">10.1000/series<",
            "licenses/by/4.0",
            ">On tides.<");
  }

  @Test
  void aRelatedJournalIsTheCitationWhateverTheRelation() throws IOException {
    assertThat(
            values(sample("datacite").replace("IsPublishedIn", "IsSourceOf"))
                .citation()
                .map(Citation::volume))
        .contains("4");
  }

  @Test
  void anEditorInTwoFieldsIsOneAndTwoRolesStayTwo() throws IOException {
    String name = "<name><family>Marsh</family><given>Ada</given></name>";
    assertThat(
            values(
                    "<eprint xmlns='http://eprints.org/ep2/data/2.0'><editors><item>"
                        + name
                        + "</item></editors><contributors><item><type>editor</type>"
                        + name
                        + "</item><item><type>translator</type>"
                        + name
                        + "</item></contributors></eprint>")
                .contributors())
        .hasSize(2);
  }

  @Test
  void aDateOfIssueThatIsTheMomentOfDepositIsAGuess() throws IOException {
    assertThat(
            Samples.converted(
                    "dc.date.issued,dc.date.accessioned\n2009-10-30T19:19:26Z,2009-10-30T19:19:26Z\n")
                .normalized()
                .orElseThrow()
                .changes())
        .anyMatch(change -> change.status() == Status.GUESSED && change.note().contains("deposit"));
  }

  @ParameterizedTest
  @CsvSource({"a.pdf?x=1&amp;amp;y=2,a.pdf?x=1&y=2", "a&amp;lt;b.pdf,a&lt%3Bb.pdf"})
  void aFilesUrlThatIsEscapedTwiceStaysAUrl(String given, String url) throws IOException {
    assertThat(values(sample("xoai").replace("a b.pdf", given)).files().get(0).url().orElseThrow())
        .endsWith(url);
  }

  @Test
  void anIdentifierAfterAnUnclearNameIsNoCreator() throws IOException {
    assertThat(
            values("dc.creator\n\"H, arlow, Ann; https://orcid.org/0000-0002-1825-0097\"\n")
                .creators())
        .hasSize(1);
  }

  @Test
  void qualifiedDublinCore() throws IOException {
    assertThat(values(sample("qdc")).toDublinCore().toString().replace(Term.NAMESPACE, ""))
        .isEqualTo(
            "{title=Tides; title=Gezeiten; creator=Müller, Z. (Zoë); creator=Brandt, U. (Ute); subject=sea; subject=moon; description=On tides.; date=2019; type=article; type=Article; identifier=https://repo.example.org/7; relation=https://repo.example.org/series; rights=openAccess}");
  }

  @Test
  void ojsGivesItsGalleysAndItsCitation() throws IOException {
    PublicationValues values = values(sample("ojs"));
    assertThat(values.files())
        .extracting(file -> file.url().orElseThrow() + " " + file.mediaType())
        .containsExactly(
            "https://ojs.example.org/mud/article/download/7/9 application/pdf",
            "https://ojs.example.org/mud/article/download/7/10 text/html");
    assertThat(values.citation())
        .contains(
            Citation.of("Marsh Letters")
                .withVolume("1")
                .withIssue("2")
                .withYear(2013)
                .withPages("37-59")
                .withIssn("1234-5679"));
    assertThat(values.creators())
        .singleElement()
        .returns(List.of("University of Leiden"), Name::affiliations);
  }

  @Test
  void noAddressLicenceBundleOrThumbnailComesOutEvenRaw() throws IOException {
    for (String name : Samples.NAMES) {
      OaiRecord record = read(sample(name)).get(0);
      for (RecordFormat format : Formats.standard().formats()) {
        assertThat(
                ConvertedRecord.of(record, NORMALIZER).orElseThrow().write(format).xml().toString())
            .doesNotContain("@example.org", "license.txt", "small.", "/opt/");
      }
      assertThat(ConvertedRecord.raw(record, NORMALIZER).orElseThrow().dublinCore().toString())
          .contains("Tides")
          .doesNotContain("@example.org");
    }
  }

  @Test
  void aCollectorsWrapperMayHoldAnyOfThem() throws IOException {
    String all =
        sample("dim")
            + sample("mods")
            + "<more>"
            + sample("openaire")
            + sample("xoai")
            + "</more><record><recordData>"
            + sample("mods")
            + "</recordData></record><x:dc><title>T</title></x:dc>";
    String wrapped =
        "<harvest xmlns:x='"
            + Namespaces.OAI_DC
            + "'><metadata>when</metadata><by>me</by>"
            + all
            + "</harvest>";
    assertThat(read(wrapped)).hasSize(6).allMatch(record -> Records.read(record).isPresent());
    assertThat(notices)
        .noneMatch(
            notice ->
                notice.kind() == Notice.Kind.REPAIRED || notice.kind() == Notice.Kind.SKIPPED);
    assertThatIOException()
        .isThrownBy(() -> read(wrapped.replace("</harvest>", "")))
        .withMessageContaining("export.xml: the XML is cut off");
    assertThatIOException()
        .isThrownBy(() -> read("<collection><record><leader/></record></collection>"))
        .withMessageContaining("starts with <collection>");
    assertThatIOException()
        .isThrownBy(() -> read("<wrap>".repeat(200) + all))
        .withMessageContaining("limit");
    assertThat(read("<eprints xmlns='http://eprints.org/ep2/data/2.0'/>")).isEmpty();
  }

  @Test
  void theLimitsHoldForEachFormat() throws IOException {
    for (String name : Samples.NAMES) {
      for (String excess :
          List.of(
              "x".repeat(2_000_001),
              "<a>".repeat(101) + "</a>".repeat(101),
              "<a/>".repeat(150_001))) {
        assertThatIOException()
            .isThrownBy(() -> read(sample(name).replace(">Tides<", ">" + excess + "<")))
            .withMessageContainingAll("export.xml", "limit");
      }
    }
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.oneOf(
        Arbitraries.strings().ofMaxLength(5),
        Arbitraries.of(
            "",
            " ",
            "\u3000",
            "\u00A0",
            "&#1;",
            "&amp;lt;b&amp;gt;",
            "<b>x</b>",
            "-",
            "%",
            "a@b.org",
            "http://",
            "http://[",
            "0",
            "10000",
            "info:eu-repo/date/embargoEnd/",
            "::",
            "&lt;!--",
            ",",
            ".",
            "\u0301"));
  }

  @Property(seed = "172")
  void damagedInputConvertsValidlyOrIsRefusedInWords(
      @ForAll @IntRange(max = 7) int format,
      @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 5000) Integer> places,
      @ForAll("noise") String noise,
      @ForAll boolean wholeValues)
      throws Exception {
    String xml = sample(Samples.NAMES.get(format));
    for (int place : places) {
      List<MatchResult> values =
          Pattern.compile("(?<=>)[^<\\s][^<]*|(?<==\")[^\"]*").matcher(xml).results().toList();
      MatchResult value = values.get(place % values.size());
      xml =
          wholeValues
              ? xml.substring(0, value.start()) + noise + xml.substring(value.end())
              : new StringBuilder(xml).insert(place % xml.length(), noise).toString();
    }
    try {
      for (OaiRecord record : read(xml)) {
        for (ConvertedRecord converted :
            Stream.of(
                    ConvertedRecord.of(record, NORMALIZER), ConvertedRecord.raw(record, NORMALIZER))
                .flatMap(Optional::stream)
                .toList()) {
          // The normalizer skips the builder's check, so its values must pass it.
          converted
              .values()
              .ifPresent(values -> assertThat(values.toBuilder().values()).isEqualTo(values));
          for (RecordFormat target :
              converted.normalized().isPresent()
                  ? Formats.standard().formats()
                  : List.of(OaiDc.FORMAT, Didl.FORMAT)) {
            for (XmlFragment written : converted.write(target).xml().stream().toList()) {
              assertThat(converted.write(target).ledger())
                  .allMatch(entry -> !entry.note().isEmpty());
              assertThat(XmlFragment.parse(written.xml()).namespace())
                  .isEqualTo(target.info().namespace());
              assertThat(
                      Shared.hasSchemas()
                          ? Shared.schemaError(target.info().prefix(), written.xml())
                          : Optional.empty())
                  .isEmpty();
            }
          }
        }
      }
    } catch (IOException e) {
      assertThat(e).hasMessageStartingWith("export.xml: ");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "A::B::C::key::600 → A::B::C",
        "Boost::Asio to Net::HTTP2 → Boost::Asio to Net::HTTP2",
        "Tides::600 → Tides::600",
        "Tides::virtual::12::600 → Tides",
        "Tides::5f3c::-1 → Tides"
      })
  void csvLosesOnlyAnAuthorityAndItsConfidence(String cell, String title) throws IOException {
    assertThat(values("dc.title\n" + cell).titles()).containsExactly(Text.of(title));
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Приливы и отливы", "GBK,潮汐研究", "MS932,潮汐の研究", "MS949,조석 연구"})
  void csvInAnotherEncodingNeedsItsName(String encoding, String title) throws IOException {
    byte[] csv = ("id,dc.title\n1," + title).getBytes(Charset.forName(encoding));
    assertThatIOException()
        .isThrownBy(() -> read(Input.of(new ByteArrayInputStream(csv), "a.csv")))
        .withMessageContaining("--encoding");
    assertThat(
            Records.read(
                    read(Input.of(new ByteArrayInputStream(csv), "a.csv")
                            .encoding(Charset.forName(encoding)))
                        .get(0))
                .orElseThrow()
                .fields())
        .contains(FoundField.of("dc.title", title));
  }
}
