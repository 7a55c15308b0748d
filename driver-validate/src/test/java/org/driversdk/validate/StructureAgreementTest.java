package org.driversdk.validate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.driversdk.didl.internal.DidlNames;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.internal.pmh.RecordInput;
import org.driversdk.oai.internal.pmh.ResponseReader;
import org.driversdk.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Shows that xml.structure and the published schemas give the same answer. */
@Tag("corpus")
class StructureAgreementTest {
  private static final List<String> VALUES =
      List.of(
          "",
          " ",
          "x",
          "a b",
          "en",
          "en_US",
          "2020-01-01",
          "2020-02-30",
          "2020-01-01T00:00:00",
          "2020-01-01T00:00:00.5Z",
          "%",
          "a#b#c",
          "a:b",
          ":",
          "deleted",
          "0",
          "1");
  private static final List<String> ATTRIBUTES =
      List.of("status", "id", "ref", "mimeType", "cursor", "from", "other");

  private final Random random = new Random(13);

  private static List<String> oneRecordResponses() throws IOException {
    List<String> responses = new ArrayList<>();
    for (Path file : Shared.corpus("")) {
      try (RecordInput in =
          new ResponseReader(
              Files.newInputStream(file),
              file.toString(),
              ReadOptions.builder().listener(notice -> {}).build(),
              envelope -> {})) {
        for (OaiRecord read = in.next(); read != null; read = in.next()) {
          if (read.metadata()
              .map(xml -> List.of(Namespaces.OAI_DC, DidlNames.DIDL).contains(xml.namespace()))
              .orElse(read.header().isDeleted())) {
            responses.add(
                "<OAI-PMH xmlns=\""
                    + Namespaces.OAI
                    + "\"><responseDate>2020-01-01T00:00:00Z</responseDate><request verb=\"ListRecords\">https://example.org/oai</request><ListRecords>"
                    + read.element().orElseThrow().toFragment().xml()
                    + "<resumptionToken cursor=\"0\"/></ListRecords></OAI-PMH>");
          }
        }
      }
    }
    return responses;
  }

  private static boolean isValidByBoth(String xml) throws Exception {
    Optional<String> bySchemas = Shared.schemaError(xml);
    List<Finding> byRule;
    try {
      byRule = Samples.validate(Validator.builder(), xml).rule("xml.structure").examples();
    } catch (OaiException unreadable) {
      assertThat(bySchemas).as(unreadable.getMessage()).isPresent();
      return false;
    }

    assertThat(byRule.isEmpty())
        .as(
            "schemas: %s, rule: %s%n%s",
            bySchemas, byRule, xml.substring(0, Math.min(xml.length(), 1500)))
        .isEqualTo(bySchemas.isEmpty());
    return byRule.isEmpty();
  }

  @Test
  void onTheCorpusAndItsMutations() throws Exception {
    List<String> valid = new ArrayList<>();
    for (String response : oneRecordResponses()) {
      if (isValidByBoth(response)) {
        valid.add(response);
      }
    }
    List<String> didl = valid.stream().filter(xml -> xml.contains(DidlNames.DIDL)).toList();
    assertThat(valid).hasSizeGreaterThan(4000);
    assertThat(didl).isNotEmpty();
    Transformer serializer = TransformerFactory.newDefaultInstance().newTransformer();
    int stillValid = 0;
    for (int i = 0; i < 3000; i++) {
      Document document =
          DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(pick(i % 2 == 0 ? valid : didl).getBytes(UTF_8)));
      mutate(document);
      StringWriter xml = new StringWriter();
      serializer.transform(new DOMSource(document), new StreamResult(xml));
      stillValid += isValidByBoth(xml.toString()) ? 1 : 0;
    }
    assertThat(stillValid).isBetween(500, 2500);
  }

  private void mutate(Document document) {
    NodeList all = document.getElementsByTagName("*");
    Element target = (Element) all.item(1 + random.nextInt(Math.min(all.getLength() - 1, 40)));
    Node parent = target.getParentNode();
    switch (random.nextInt(9)) {
      case 0 -> parent.removeChild(target);
      case 1 -> parent.insertBefore(target.cloneNode(true), target);
      case 2 ->
          parent.insertBefore(
              target, parent.getFirstChild() == target ? null : parent.getFirstChild());
      case 3 -> document.renameNode(target, target.getNamespaceURI(), target.getTagName() + "x");
      case 4 -> target.setTextContent(pick(VALUES));
      case 5 -> target.setAttribute(pick(ATTRIBUTES), pick(VALUES));
      case 6 -> target.setAttributeNS(XMLConstants.XML_NS_URI, "xml:lang", pick(VALUES));
      case 7 -> target.appendChild(document.createTextNode("stray"));
      default -> ATTRIBUTES.forEach(target::removeAttribute);
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
