package org.driversdk.oai;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class WritingTest {
  @Provide
  Arbitrary<String> text() {
    return Arbitraries.oneOf(
            Arbitraries.strings().all().ofMaxLength(4),
            Arbitraries.of(
                "\u0000",
                "\u001F",
                "\uFFFE",
                "\uFFFF",
                "\uD835",
                "\uDC00",
                "𝐀",
                "]]>",
                "<&\"'",
                "\r\n\t",
                "\u0085",
                "x".repeat(3999)))
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  private static Element parse(byte[] xml) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(xml))
        .getDocumentElement();
  }

  private static byte[] document(OaiRecord... records) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ListRecordsWriter out =
        ListRecordsWriter.open(bytes, "https://example.org/oai", OaiDc.INFO, Instant.EPOCH);
    for (OaiRecord record : records) {
      out.write(record);
    }
    out.finish();
    return bytes.toByteArray();
  }

  private static OaiRecord record(String text) {
    return OaiRecord.of(
        OaiHeader.of("x" + text, Instant.EPOCH).withSets(List.of(text)),
        OaiDc.toXml(DublinCore.builder().add(DcElement.TITLE, Text.of(text, text)).build()));
  }

  @Property(seed = "9")
  void anyStringSurvivesOrLosesOnlyWhatXmlCannotCarry(@ForAll("text") String text)
      throws Exception {
    StringBuilder legal = new StringBuilder();
    text.codePoints()
        .filter(
            c ->
                (c >= 0x20 || c == 9 || c == 10 || c == 13)
                    && (c < 0xD800 || c > 0xDFFF)
                    && c != 0xFFFE
                    && c != 0xFFFF)
        .forEach(legal::appendCodePoint);
    byte[] xml = document(record(text));
    assertThat(parse(xml).getElementsByTagNameNS(Namespaces.DC, "title").item(0).getTextContent())
        .isEqualTo(legal.toString());
    try (OaiReader reader =
        OaiReader.open(
            new ByteArrayInputStream(xml), "written", ReadOptions.builder().strict(true).build())) {
      assertThat(reader.next().orElseThrow().dublinCore().orElseThrow().values(DcElement.TITLE))
          .containsExactly(legal.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void metadataStandsAloneInACallersWriter(boolean repairing) throws Exception {
    for (XMLOutputFactory factory :
        List.of(XMLOutputFactory.newDefaultFactory(), new WstxOutputFactory())) {
      factory.setProperty(XMLOutputFactory.IS_REPAIRING_NAMESPACES, repairing);
      StringWriter text = new StringWriter();
      ListRecordsWriter out =
          ListRecordsWriter.open(
              factory.createXMLStreamWriter(text),
              "https://example.org/oai",
              OaiDc.INFO,
              Instant.EPOCH);
      out.write(
          record("en")
              .withAbout(
                  XmlFragment.parse(
                      "<?xml version='1.0'?><x:a xmlns:x='urn:x'><plain>𝐀</plain></x:a>")));
      out.finish();
      assertThat(
              parse(text.toString().getBytes(UTF_8))
                  .getElementsByTagNameNS(null, "plain")
                  .item(0)
                  .getTextContent())
          .isEqualTo("𝐀");
      // A writer that repairs namespaces drops declarations that it finds redundant.
      if (repairing) {
        continue;
      }
      String metadata = text.toString().replaceAll("(?s).*<metadata>|</metadata>.*", "");
      assertThat(parse(metadata.getBytes(UTF_8)).getAttributeNS(Namespaces.XSI, "schemaLocation"))
          .endsWith("oai_dc.xsd");
      assertThat(
              OaiDc.read(
                  XMLInputFactory.newDefaultFactory()
                      .createXMLStreamReader(new StringReader(metadata))))
          .isEqualTo(record("en").dublinCore().orElseThrow());
    }
  }

  @Test
  void audienceIsWrittenOnlyOnRequest() {
    DublinCore record = DublinCore.builder().add(DcElement.AUDIENCE, "Graduate").build();
    assertThat(OaiDc.toXml(record).xml()).doesNotContain("Graduate");
    assertThat(OaiDc.toXmlWithAudience(record).xml()).contains("<dc:audience>Graduate");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<a>", "<a/><b/>", "text", "<x:a/>", "<!DOCTYPE a [<!ENTITY e 'x'>]><a/>"})
  void serializedXmlIsChecked(String xml) {
    assertThatIllegalArgumentException().isThrownBy(() -> XmlFragment.parse(xml));
  }

  @Test
  void serializedBytesKeepTheirText() {
    assertThat(
            XmlFragment.parse(
                    "<?xml version='1.0' encoding='ISO-8859-1'?><a xmlns='urn:x'>é</a>"
                        .getBytes(ISO_8859_1))
                .xml())
        .isEqualTo("<a xmlns=\"urn:x\">é</a>");
  }

  @Test
  void charactersOfEveryWidthCrossTheBuffersWhole() {
    for (int before = 500; before < 520; before++) {
      String text = "a".repeat(before) + "é€𝒳\"&\r".repeat(2000);
      XmlNode read =
          XmlFragment.of(xml -> xml.start("a").attribute("b", text + ".").text(text).end()).root();
      assertThat(read.text()).isEqualTo(text);
      assertThat(read.attribute("b")).isEqualTo(text + ".");
    }
  }

  @Test
  void aCallersWriterFailsWithItsOwnException() {
    XMLStreamException own = new XMLStreamException("full");
    XMLStreamWriter failing =
        (XMLStreamWriter)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {XMLStreamWriter.class},
                (proxy, method, arguments) -> {
                  throw own;
                });
    XmlFragment xml = XmlFragment.parse("<a xmlns='urn:a'>b</a>");
    assertThatThrownBy(() -> xml.writeTo(failing)).isSameAs(own);
    assertThatThrownBy(() -> OaiDc.toXml(DublinCore.of(List.of())).writeTo(failing)).isSameAs(own);
    assertThatThrownBy(
            () ->
                ListRecordsWriter.open(failing, "https://r.example/oai", OaiDc.INFO, Instant.EPOCH))
        .isInstanceOf(IOException.class)
        .hasCause(own);
  }
}
