package org.driversdk.platforms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.driversdk.didl.Didl;
import org.driversdk.didl.Mods;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Syntax;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.rioxx.Rioxx;
import org.driversdk.testing.Shared;
import org.driversdk.validate.Report;
import org.driversdk.validate.Validation;
import org.driversdk.validate.Validator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every real record, in every format. */
@Tag("corpus")
class NativeRecordsTest {
  private static final Pattern ORCID = Pattern.compile("\\d{4}-\\d{4}-\\d{4}-\\d{3}[\\dX]");
  private static final RecordNormalizer NORMALIZER = RecordNormalizer.builder().build();

  static List<OaiRecord> records(String folder) throws IOException {
    List<OaiRecord> records = new ArrayList<>();
    for (Path file : Shared.xmlFiles(folder)) {
      try (Input input = Input.of(file)) {
        input.forEach(ReadOptions.builder().listener(notice -> {}).build(), records::add);
      } catch (IOException e) {
        // Two real samples use prefixes that they do not declare.
        assertThat(e).hasMessageContaining("Undeclared namespace prefix");
      }
    }
    return records.stream().filter(record -> Records.read(record).isPresent()).toList();
  }

  // Looked for in the XML itself, and not through the readers under test.
  private static Stream<XmlNode> own(XmlNode node) {
    return node.name().equals("relatedItem")
        ? Stream.empty()
        : Stream.concat(Stream.of(node), node.children().stream().flatMap(NativeRecordsTest::own));
  }

  private static List<String> orcids(XmlNode root) {
    return own(root)
        .filter(
            node ->
                List.of("orcid", "nameIdentifier", "description", "creator", "contributor")
                        .contains(node.name())
                    && node.text().length() < 100
                    && !node.attribute("type").equalsIgnoreCase("isni"))
        .flatMap(node -> ORCID.matcher(node.text()).results().map(MatchResult::group))
        .filter(id -> AuthorId.tryParse(id).isPresent())
        .toList();
  }

  private static List<String> files(XmlNode root) {
    Stream<XmlNode> xoai =
        own(root)
            .filter(
                node ->
                    node.attribute("name").equals("bundle")
                        && node.childText("field").equals("ORIGINAL"))
            .flatMap(XmlNode::descendants)
            .filter(node -> node.attribute("name").equals("url") && node.text().contains(":"));
    Stream<XmlNode> eprints =
        root.at("documents", "document")
            .filter(
                document ->
                    document.child("relation") == null
                        && !document.childText("content").matches("coverimage|embargoform"))
            .flatMap(
                document ->
                    document
                        .at("files", "file")
                        .filter(
                            file -> file.childText("filename").equals(document.childText("main"))))
            .flatMap(file -> file.at("url"));
    return Stream.of(
            xoai,
            eprints,
            root.at("location", "url").filter(url -> url.attribute("access").equals("raw object")),
            root.at("file"))
        .flatMap(nodes -> nodes)
        .map(node -> Syntax.toAnyUri(node.text().strip().replace(" ", "%20")).replace("&", "&amp;"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"native", "more-formats", "wider", "corpus"})
  void convertsValidlyAndKeepsOrcidsAndFiles(String folder) throws Exception {
    Map<String, Integer> counts = new TreeMap<>();
    for (OaiRecord record : records(folder)) {
      XmlNode root = record.metadata().orElseThrow().root();
      ConvertedRecord converted = ConvertedRecord.of(record, NORMALIZER).orElseThrow();
      counts.merge("ORCID iDs", orcids(root).size(), Integer::sum);
      counts.merge("files", files(root).size(), Integer::sum);
      for (RecordFormat format : Formats.standard().formats()) {
        String xml = converted.write(format).xml().map(XmlFragment::xml).orElse("");
        String what = record.header().identifier() + " as " + format.info().prefix();
        assertThat(files(root)).as(what).allMatch(xml::contains);
        if (format.equals(Didl.FORMAT) && xml.isEmpty()) {
          continue;
        }
        counts.merge(format.info().prefix(), 1, Integer::sum);
        assertThat(Shared.schemaError(format.info().prefix(), xml)).as(what).isEmpty();
        // A bare iD among the names of oai_dc belongs to nobody, and stays a relation.
        if (!format.equals(OaiDc.FORMAT)
            && (record.dublinCore().isEmpty() || format.equals(Mods.FORMAT))) {
          assertThat(orcids(root)).as(what).allMatch(xml::contains);
        }
        if (folder.equals("native")) {
          assertThat(xml.replace("please contact someone@", ""))
              .as(what)
              .doesNotContain(
                  "someone@",
                  "Made available in DSpace",
                  "license.txt",
                  "thumbnail",
                  "lightbox.jpg",
                  ".jpg.jpg");
        }
      }
    }
    System.out.println(folder + ": " + counts);
    assertThat(counts.get("mods"))
        .isGreaterThan(folder.matches("more-formats|wider") ? 40 : 400)
        .isEqualTo(counts.get("oai_openaire"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"native", "more-formats", "wider", "corpus"})
  void whatIsOfferedAsRioxxMeetsItsRulesAndKeepsItsFiles(String folder) throws IOException {
    Validation validation = Validator.builder().rules(Rioxx.RULES).build().start();
    List<OaiRecord> records = records(folder);
    for (OaiRecord record : records) {
      for (XmlFragment xml :
          ConvertedRecord.of(record, NORMALIZER).orElseThrow().write(Rioxx.FORMAT).xml().stream()
              .toList()) {
        assertThat(files(record.metadata().orElseThrow().root())).allMatch(xml.xml()::contains);
        validation.add(OaiRecord.of(record.header(), xml));
      }
    }
    Report report = validation.report();
    System.out.println(folder + ": " + report.records() + " of " + records.size() + " as RIOXX");
    assertThat(report.compliantRecords())
        .as(report.toText())
        .isPositive()
        .isEqualTo(report.records());
  }
}
