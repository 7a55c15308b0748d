package org.driversdk.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Citation;
import org.driversdk.model.Coverage;
import org.driversdk.model.CreativeCommons;
import org.driversdk.model.DcElement;
import org.driversdk.model.Funding;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PersonName;
import org.driversdk.model.Publication;
import org.driversdk.model.Relation;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Identity;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.openaire.OpenAire;
import org.driversdk.testing.Shared;
import org.driversdk.validate.internal.structure.Structure;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.MediaType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

class OpenAire4Test {
  private static final Validator.Builder VALIDATOR =
      Validator.builder().profile(Profile.OPENAIRE4).estimateRepairs(true);
  private static final Publication FULL =
      Samples.THESIS.toBuilder()
          .remove(DcElement.CREATOR)
          .remove(DcElement.RELATION)
          .relation(Relation.reference("doi", "10.1000/8"))
          .creator(
              PersonName.of("Tom", "van der Kolk")
                  .withIdentifier(AuthorId.orcid("0000-0002-1825-0097"))
                  .withAffiliation("Leiden"))
          .embargoStart(LocalDate.of(2009, 1, 2))
          .embargoEnd(LocalDate.of(2999, 1, 2))
          .license(License.of(CreativeCommons.of("by", "4.0")))
          .source(Citation.of("Ecology Letters").withVolume("4"))
          .extent("3 p.")
          .funding(
              Funding.of("European Commission")
                  .withStream("FP7")
                  .withAwardNumber("7")
                  .withAwardUri("https://example.org/7")
                  .withAwardTitle("Seas"))
          .audience("Students")
          .coverage(Coverage.point("Texel", 53, 4))
          .coverage(Coverage.box("", 54, 50, 3, 7))
          .identifier(Identifier.doi("10.1000/7"))
          .file(
              ObjectFile.builder("https://repo.example.org/7.pdf", MediaType.PDF)
                  .accessLevel(AccessLevel.EMBARGOED)
                  .build())
          .build();

  static Stream<Arguments> breaks() {
    return """
        oaire.structure~</?datacite:creators>~
        oaire.schema~</?datacite:titles>~
        oaire.schema~(<datacite:nameIdentifier .*?)(<datacite:affiliation>Leiden</datacite:affiliation>)~$2$1
        oaire.schema~"Crossref Funder ID"~"FundRef"
        oaire.schema~<oaire:file ~$0objectType="paper"\s
        oaire.schema~accessRightsURI="[^"]*"~accessRightsURI="open"
        oaire.schema~<datacite:title>~<datacite:title xml:lang="en_US">
        oaire.award~ awardURI="[^"]*"~
        oaire.award~<oaire:awardTitle>.*</oaire:awardTitle>~
        oaire.media-type~mimeType="application/pdf"~mimeType="PDF"
        oaire.structure~schema/oaire/"~schema/oaire"
        oaire.title~>Tides<~> <
        oaire.creator~<datacite:creators>.*</datacite:creators>~
        oaire.names~>Brandt, Ute<~> <
        oaire.date~"Issued">2009~"Issued">soon
        oaire.date~<datacite:date dateType="Issued">2009</datacite:date>~$0$0
        oaire.type~>doctoral thesis<~>book<
        oaire.identifier~"HANDLE"~"DOI"
        oaire.access~<datacite:rights .*</datacite:rights>~$0$0
        oaire.access~>embargoed access<~>open access<
        oaire.embargo~"Accepted"~"Created"
        oaire.embargo~2999-01-02~2999
        oaire.version~>VoR<~>AM<
        oaire.language~>eng<~>nld/dut<
        oaire.file~https://repo.example.org/7.pdf~7.pdf
        oaire.related~relationType=~schemeType="XSD" $0
        oaire.single~<oaire:citationVolume>4</oaire:citationVolume>~$0$0
        oaire.schema~identifierType="HANDLE"~identifierType="Handle"
        oaire.schema~relationType="[A-Za-z]+"~relationType="IsPublishedIn"
        oaire.schema~contributorType="[A-Za-z]+"~contributorType="Methodology"
        oaire.schema~<oaire:file ~$0version="VoR"\s
        oaire.dates~2009-01-02~3000-01-02
        oaire.embargo-over~2999-01-02~2010-01-02
        oaire.type-general~"literature"~"other research product"
        oaire.open-file~c_f1cf">embargoed access(.*)<oaire:file .*</oaire:file>~c_abf2">open access$1
        oaire.applicable~<dc:publisher>.*</dc:publisher>~
        oaire.license~<oaire:licenseCondition.*</oaire:licenseCondition>~
        """
        .lines()
        .map(line -> Arguments.of((Object[]) line.split("~", -1)));
  }

  @ParameterizedTest
  @MethodSource("breaks")
  void eachRuleFindsItsFaultAndNoOther(String id, String pattern, String replacement)
      throws IOException {
    assertThat(
            Samples.failing(
                Samples.validate(
                    VALIDATOR,
                    Samples.page(OpenAire.toXml(FULL)).replaceAll(pattern, replacement))))
        .containsExactly(id);
  }

  @Test
  void labelsMayBeInAnyLanguageAndRepairsAreEstimated() throws IOException {
    String xml = OpenAire.toXml(FULL).xml();
    assertThat(
            Samples.validate(
                    VALIDATOR,
                    xml.replace("doctoral thesis", "Tesis doctoral")
                        .replace("embargoed access", "acceso embargado"))
                .verdict())
        .isEqualTo(Verdict.FUTURE_PROOF);
    assertThat(Samples.validate(VALIDATOR, xml.replace("rightsURI=", "uri=")))
        .returns(0L, Report::compliantRecords)
        .returns(OptionalLong.of(1), Report::repairableRecords);
    assertThat(
            Samples.validate(VALIDATOR, "<resource xmlns='" + OpenAire.NAMESPACE + "'/>").verdict())
        .isEqualTo(Verdict.NOT_COMPLIANT);
  }

  @Test
  void aRepositoryNeedsTheFormatUnderAnyPrefix() throws IOException {
    InMemorySource<Publication> source = new InMemorySource<>();
    source.put(SourceRecord.of(OaiHeader.of("urn:example:1", Samples.TIME), FULL));
    OaiProvider.Builder<Publication> provider =
        OaiProvider.builder(
                Identity.builder("R", "https://example.org/oai")
                    .adminEmail("a@example.org")
                    .build(),
                source)
            .format(OaiDc.format(publication -> publication));
    assertThat(Samples.failing(VALIDATOR.build().validate(provider.build())))
        .contains("oaire.format");
    Report report =
        VALIDATOR
            .build()
            .validate(
                provider
                    .format(
                        MetadataFormat.of(
                            new FormatInfo("oaire", OpenAire.NAMESPACE, OpenAire.INFO.schema()),
                            OpenAire::toXml))
                    .build());
    assertThat(report)
        .as(report.toText())
        .returns(Verdict.FUTURE_PROOF, Report::verdict)
        .returns(1L, Report::records);
  }

  private static List<XmlFragment> real() throws IOException {
    List<XmlFragment> resources = new ArrayList<>();
    for (Path file :
        Stream.concat(
                Shared.xmlFiles("native/oai_openaire").stream(),
                Shared.xmlFiles("schemas/openaire/samples").stream())
            .toList()) {
      try (Stream<OaiRecord> records =
          OaiReader.open(file, ReadOptions.builder().listener(notice -> {}).build()).records()) {
        records.forEach(record -> resources.add(record.metadata().orElseThrow()));
      }
    }
    return resources;
  }

  private static boolean isValidByBoth(String xml) throws Exception {
    Optional<String> bySchema = Shared.schemaError("oai_openaire", xml);
    String byRule = Structure.fault(XmlFragment.parse(xml).root());
    assertThat(byRule.isEmpty())
        .as("schema: %s, rule: %s%n%s", bySchema, byRule, xml)
        .isEqualTo(bySchema.isEmpty());
    return byRule.isEmpty();
  }

  @Test
  @Tag("corpus")
  void theStructureRuleAgreesWithTheOfficialSchema() throws Exception {
    List<XmlFragment> valid = new ArrayList<>(List.of(OpenAire.toXml(FULL), OpenAire.toXml(FULL)));
    int real = 0;
    for (XmlFragment resource : real()) {
      real += isValidByBoth(resource.xml()) ? 1 : 0;
      valid.add(
          OpenAire.toXml(
              RecordNormalizer.builder().build().normalize(OpenAire.fromXml(resource)).values()));
    }
    Random random = new Random(15);
    List<String> values =
        List.of(
            "",
            " ",
            "x",
            "en_US",
            "Other",
            "URL",
            "Handle",
            "HANDLE",
            "Editor",
            "editor",
            "IsPartOf",
            "91",
            "-180.5",
            "1e1",
            "%",
            "a#b#c",
            "dataset",
            "Crossref Funder",
            "http://purl.org/coar/resource_type/c_7bab",
            "https://purl.org/coar/access_right/c_abf2",
            " http://purl.org/coar/access_right/c_16ec ",
            "http://purl.org/coar/version/c_be7fb7dd8ff6fe43");
    int stillValid = 0;
    for (int i = 0; i < 5000; i++) {
      Element root = valid.get(random.nextInt(valid.size())).toElement();
      NodeList all = root.getElementsByTagName("*");
      Element target = (Element) all.item(random.nextInt(all.getLength()));
      Node parent = target.getParentNode();
      String value = values.get(random.nextInt(values.size()));
      String attribute =
          target.hasAttributes()
              ? target
                  .getAttributes()
                  .item(random.nextInt(target.getAttributes().getLength()))
                  .getNodeName()
              : "uri";
      switch (random.nextInt(9)) {
        case 0 -> parent.removeChild(target);
        case 1 -> parent.insertBefore(target.cloneNode(true), target);
        case 2 -> parent.appendChild(target);
        case 3 -> root.appendChild(target);
        case 4 -> target.setTextContent(value);
        case 5 -> target.setAttributeNS(XMLConstants.XML_NS_URI, "xml:lang", value);
        case 6 -> target.removeAttribute(attribute);
        default ->
            target.setAttributeNS(
                attribute.startsWith("xml:") ? XMLConstants.XML_NS_URI : null,
                attribute.startsWith("xmlns") ? "uri" : attribute,
                value);
      }
      stillValid += isValidByBoth(XmlFragment.of(root).xml()) ? 1 : 0;
    }
    System.out.println(
        "OpenAIRE structure: "
            + real
            + " of "
            + real().size()
            + " real records and "
            + stillValid
            + " of 5000 mutations are valid by both");
    assertThat(stillValid).isBetween(1000, 4000);
  }
}
