package org.driversdk.platforms;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.driversdk.didl.Didl;
import org.driversdk.didl.Mods;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Citation;
import org.driversdk.model.Coverage;
import org.driversdk.model.CreativeCommons;
import org.driversdk.model.DcElement;
import org.driversdk.model.Description;
import org.driversdk.model.Funding;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.Name;
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.OrganizationName;
import org.driversdk.model.PersonName;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Relation;
import org.driversdk.model.Subject;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.W3cDate;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.XmlFragment;
import org.driversdk.openaire.DataCite;
import org.driversdk.openaire.OpenAire;
import org.driversdk.testing.Shared;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.RelationType;
import org.junit.jupiter.api.Test;

/** Writes, reads and normalizes, and expects the values that the format can hold. */
class RoundTripTest {
  private static final RecordNormalizer NORMALIZER = RecordNormalizer.builder().build();

  private static <T> Arbitrary<Consumer<Publication.Builder>> some(
      BiConsumer<Publication.Builder, T> add, int least, int most, List<T> choices) {
    return Arbitraries.of(choices)
        .list()
        .uniqueElements()
        .ofMinSize(least)
        .ofMaxSize(Math.min(most, choices.size()))
        .map(chosen -> builder -> chosen.forEach(value -> add.accept(builder, value)));
  }

  @Provide
  Arbitrary<Publication> publications() {
    List<Text> texts =
        List.of(
            Text.of("Tides & time: a < b"),
            Text.of("Gezeiten \"neu\"", "de"),
            Text.of("潮 𝒳", "ja"),
            Text.of("]]> 10⁶"));
    Name kolk =
        PersonName.of("Tom H.", "van der Kolk")
            .withIdentifier(AuthorId.orcid("0000-0002-1825-0097"))
            .withAffiliation(
                "Leiden & Delft", new NameIdentifier("ROR", "https://ror.org/027bh9e22"));
    List<Name> names =
        List.of(
            kolk,
            PersonName.of("Y.", "Wang"),
            PersonName.of("Ann", "College").toBuilder()
                .suffix("Jr.")
                .build()
                .withIdentifier(AuthorId.isni("0000 0001 2281 955X")),
            OrganizationName.of("Embrapa Soja"),
            PersonName.of("María del Mar", "Ruiz Soto")
                .withIdentifier(AuthorId.dai("nl", "12456454")));
    List<Arbitrary<Consumer<Publication.Builder>>> parts =
        List.of(
            some((builder, text) -> builder.title(text), 1, 1, texts),
            some(
                (builder, kind) -> builder.title(kind, Text.of("Also " + kind)),
                0,
                1,
                List.of(Title.Kind.values())),
            some(
                (builder, name) -> builder.creator(name).creator(PersonName.of("Y.", "Wang")),
                1,
                3,
                names),
            some(
                (builder, role) -> builder.contributor(PersonName.of("Ute", "Brandt"), role),
                0,
                3,
                List.of(ContributorRole.values())),
            some(
                Publication.Builder::date,
                1,
                1,
                List.of(W3cDate.of(2009), W3cDate.of(2009, 3), W3cDate.of(2009, 3, 4))),
            some(
                (builder, code) -> builder.coarType(CoarType.of(code)),
                1,
                1,
                List.of(
                    "c_6501", "c_5794", "c_db06", "c_ddb1", "c_46ec", "c_3e5a", "c_1843", "c_18gh",
                    "c_2f33")),
            some(Publication.Builder::reportNumber, 0, 1, List.of("TR-7")),
            some(Publication.Builder::version, 0, 1, List.of(PublicationVersion.values())),
            some(
                (builder, text) ->
                    builder
                        .description(text)
                        .publisher(text)
                        .audience(text)
                        .source(text)
                        .subject(Subject.of(text)),
                0,
                2,
                texts),
            some(
                Publication.Builder::subject,
                0,
                2,
                List.of(
                    Subject.of(Classification.ddc("551"), Text.of("Geology", "en")),
                    Subject.of(Classification.of("jel", "Q25")))),
            some(
                Publication.Builder::coverage,
                0,
                3,
                List.of(
                    Coverage.country("NL"),
                    Coverage.point("Texel; north", 53.1, 4.8),
                    Coverage.box("", 54, 50.5, -3, 7),
                    Coverage.period("", W3cDate.of(1990), null))),
            some(
                Publication.Builder::language,
                0,
                2,
                List.of(Language.of("nld"), Language.of("eng"))),
            some(
                (builder, id) -> builder.identifier(id),
                1,
                1,
                List.of(
                    Identifier.handle("1/7"),
                    Identifier.url("https://repo.example.org/7?a=1&b=2"))),
            some(
                Publication.Builder::identifier,
                0,
                4,
                List.of(
                    Identifier.doi("10.1000/a<b>"),
                    Identifier.isbn("978-91-7439-622-5"),
                    Identifier.urnNbn("urn:nbn:nl:ui:10-1"),
                    Identifier.pubMed("12"),
                    Identifier.other("Shelf 7"))),
            some(
                (builder, type) ->
                    builder.relation(
                        Relation.of(Identifier.doi("10.1000/" + type.term())).withType(type)),
                0,
                3,
                List.of(RelationType.values())),
            some(
                Publication.Builder::funding,
                0,
                2,
                List.of(
                    Funding.of("A Trust"),
                    Funding.of("European Commission")
                        .withFunderIdentifier("https://doi.org/10.13039/501100000780")
                        .withStream("H2020")
                        .withAwardNumber("64/3")
                        .withAwardUri("https://cordis.europa.eu/project/643")
                        .withAwardTitle("Tides"))),
            some(
                Publication.Builder::source,
                0,
                1,
                List.of(
                    Citation.of("Ecology Letters")
                        .withIssn("1461-023X")
                        .withElectronicIssn("1461-0248")
                        .withVolume("4")
                        .withIssue("2/3")
                        .withPages("37-44"),
                    Citation.of("Tides 2024")
                        .withEdition("2")
                        .withConference("Texel", "2024-05-06 - 2024-05-08")
                        .withPages("e12"),
                    Citation.of("Tides").withIssn("1461-023X").withFurtherIssn("1461-0248"),
                    Citation.untitled().withEdition("3"))),
            some(
                (builder, level) -> {
                  builder.accessLevel(level);
                  if (level == AccessLevel.EMBARGOED) {
                    builder
                        .embargoStart(LocalDate.of(2010, 1, 2))
                        .embargoEnd(LocalDate.of(2999, 1, 2));
                  }
                },
                0,
                1,
                List.of(AccessLevel.values())),
            some(
                Publication.Builder::license,
                0,
                1,
                List.of(
                    License.of(CreativeCommons.of("by-sa", "4.0")),
                    License.of("In Copyright")
                        .withUrl("http://rightsstatements.org/vocab/InC/1.0/")
                        .withStart(LocalDate.of(2011, 1, 1)))),
            some(
                (builder, name) ->
                    builder.file(
                        ObjectFile.of("https://repo.example.org/files/" + name, MediaType.PDF)),
                0,
                2,
                List.of("a b.pdf", "7")));
    return Combinators.combine(parts)
        .as(
            steps -> {
              Publication.Builder builder = Publication.builder();
              steps.forEach(step -> step.accept(builder));
              return builder.build();
            });
  }

  // Files stand among the identifiers and formats once they have been read, and roles are compared
  // by their type.
  private static List<Object> held(PublicationValues values) {
    Function<Name, Object> person =
        name ->
            List.of(
                name.getClass(),
                name.toString(),
                name.identifiers(),
                name.affiliations(),
                name.affiliations().stream().map(name::affiliationIdentifier).toList(),
                name.role().orElse(ContributorRole.OTHER));
    return List.of(
        values.typedTitles(),
        values.creators().stream().map(person).toList(),
        values.contributors().stream().map(person).map(Object::toString).sorted().toList(),
        values.publicationDate(),
        values.publicationType(),
        values.coarType(),
        values.version(),
        Set.copyOf(values.descriptions()),
        values.publishers(),
        values.audiences(),
        Set.copyOf(values.sources()),
        values.subjects(),
        values.coverage(),
        values.languages(),
        values.landingPage(),
        Set.copyOf(values.toDublinCore().values(DcElement.IDENTIFIER)),
        values.reportNumber(),
        values.relations(),
        values.funding(),
        values.citation(),
        values.accessLevel(),
        values.embargoStart(),
        values.embargoEnd(),
        values.license().flatMap(License::url),
        values.files());
  }

  private static PublicationValues readBack(FormatInfo format, XmlFragment xml) throws Exception {
    if (Shared.hasSchemas()) {
      assertThat(Shared.schemaError(format.prefix(), xml.xml())).as(xml.xml()).isEmpty();
    }
    return NORMALIZER.normalize(Records.read(XmlFragment.parse(xml.xml())).orElseThrow()).values();
  }

  @Property(seed = "151")
  void openAire(@ForAll("publications") Publication publication) throws Exception {
    PublicationValues read = readBack(OpenAire.INFO, OpenAire.toXml(publication));
    assertThat(OpenAire.toXml(publication).omitted(publication)).isEmpty();
    assertThat(held(read)).containsExactlyElementsOf(held(publication));
    assertThat(read.license()).isEqualTo(publication.license());
  }

  @Property(seed = "152")
  void mods(@ForAll("publications") Publication publication) throws Exception {
    assertThat(held(readBack(Mods.INFO, Mods.toXml(publication))))
        .containsExactlyElementsOf(held(publication));
  }

  @Property(seed = "153")
  void dataCite(@ForAll("publications") Publication publication) throws Exception {
    PublicationValues given =
        publication.toBuilder()
            .ownDoi(Identifier.doi("10.5555/own"))
            .defaultPublisher("Leiden")
            .values();
    PublicationValues read = readBack(DataCite.INFO, DataCite.toXml(given).orElseThrow());
    Function<PublicationValues, List<Object>> kept =
        values ->
            List.of(
                values.ownDoi(),
                values.typedTitles(),
                values.creators().toString(),
                values.publicationDate(),
                values.subjects(),
                values.reportNumber(),
                values.relations(),
                values.accessLevel(),
                values.embargoStart(),
                values.embargoEnd(),
                values.license().flatMap(License::url),
                values
                    .citation()
                    .map(Citation::issns)
                    .filter(issns -> !issns.isEmpty())
                    .map(Set::copyOf));
    assertThat(kept.apply(read)).containsExactlyElementsOf(kept.apply(given));
  }

  @Test
  void modsHasAPlaceForEveryDateKindAndOwner() throws Exception {
    NameIdentifier ror = new NameIdentifier("ROR", "https://ror.org/027bh9e22");
    LocalDate opened = LocalDate.of(2021, 3, 4);
    PublicationValues values =
        Publication.builder()
            .type(PublicationType.DOCTORAL_THESIS)
            .description(Description.Kind.NOTE, Text.of("Spiral binding"))
            .description(Description.Kind.TABLE_OF_CONTENTS, Text.of("1. Ebb 2. Flood"))
            .description("Tides in 2 seas")
            .publisher(Text.of("Tide Press"), ror)
            .degreeGrantor(OrganizationName.of("Leiden University").withOtherIdentifier(ror))
            .date(W3cDate.of(2020))
            .acceptanceDate(W3cDate.of(2019, 12))
            .depositDate(W3cDate.of(2020, 2, 3))
            .openSince(opened)
            .accessLevel(AccessLevel.OPEN)
            .ownDoi(Identifier.doi("10.5555/own"))
            .publisherDoi(Identifier.doi("10.1000/theirs"))
            .file(
                ObjectFile.builder("https://repo.example.org/7.pdf", MediaType.PDF)
                    .accessLevel(AccessLevel.OPEN)
                    .depositDate(LocalDate.of(2020, 2, 5))
                    .openSince(opened)
                    .build())
            .values();
    for (PublicationValues read :
        List.of(
            readBack(Mods.INFO, Mods.toXml(values)),
            readBack(Didl.INFO, Didl.toXml(values).orElseThrow()))) {
      assertThat(read.typedDescriptions()).isEqualTo(values.typedDescriptions());
      assertThat(read.descriptions().get(0)).hasToString("Tides in 2 seas");
      assertThat(read.publisherIdentifier(Text.of("Tide Press"))).contains(ror);
      assertThat(read.degreeGrantors()).isEqualTo(values.degreeGrantors());
      assertThat(
              List.of(
                  read.acceptanceDate(),
                  read.depositDate(),
                  read.openSince(),
                  read.ownDoi(),
                  read.publisherDoi(),
                  read.files()))
          .isEqualTo(
              List.of(
                  values.acceptanceDate(),
                  values.depositDate(),
                  values.openSince(),
                  values.ownDoi(),
                  values.publisherDoi(),
                  values.files()));
    }
    assertThat(Mods.toXml(values).omitted(values)).isEmpty();
  }

  @Test
  void noValuesAtAllAreStillValid() throws Exception {
    PublicationValues none = Publication.builder().values();
    assertThat(readBack(Mods.INFO, Mods.toXml(none)).titles()).isEmpty();
    assertThat(readBack(OpenAire.INFO, OpenAire.toXml(none)).titles()).isEmpty();
  }
}
