package org.driversdk.oai;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.stream.XMLStreamWriter;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.driversdk.model.Syntax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class OwnFormatTest {
  private static final String MARC = "http://www.loc.gov/MARC21/slim";

  @Property(seed = "12")
  void anyStringIsSafeAsTextOrAttribute(@ForAll("text") String text) {
    XmlNode read =
        XmlFragment.of(
                xml ->
                    xml.start("m:record", MARC)
                        .attribute("tag", text)
                        .element("m:leader", "<" + text)
                        .end())
            .root();
    assertThat(read.attributes())
        .extracting(XmlNode.Attribute::value)
        .containsExactly(Syntax.toXmlText(text));
    assertThat(read.children())
        .singleElement()
        .returns("<" + Syntax.toXmlText(text), XmlNode::text)
        .returns(MARC, XmlNode::namespace);
  }

  @Property(seed = "13")
  void aStreamAndACallersWriterGetTheSameXml(@ForAll("text") String text) throws Exception {
    XmlFragment fragment =
        XmlFragment.of(
            xml ->
                xml.start("récord", MARC)
                    .declare("é", "urn:a&" + text)
                    .attribute("é:tag", text.repeat(3))
                    .start("empty")
                    .end()
                    .element("é:long", "]]>" + text.repeat(9) + "x".repeat(9000))
                    .start("plain", "")
                    .end()
                    .end());
    StringWriter written = new StringWriter();
    XMLStreamWriter writer = new WstxOutputFactory().createXMLStreamWriter(written);
    fragment.writeTo(writer);
    writer.close();
    assertThat(XmlFragment.parse(fragment.xml())).isEqualTo(XmlFragment.parse(written.toString()));
  }

  @Test
  void anyKindOfFragmentCanBeADocument() throws IOException {
    for (XmlFragment fragment :
        List.of(XmlFragment.parse("<a>é</a>"), XmlFragment.of(xml -> xml.element("a", "é")))) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      fragment.writeTo(out);
      assertThat(out.toString(UTF_8))
          .isEqualTo("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<a xmlns=\"\">é</a>\n");
    }
  }

  @Provide
  Arbitrary<String> text() {
    return new WritingTest().text();
  }

  static Stream<Consumer<XmlWriter>> mistakes() {
    return Stream.of(
        xml -> {},
        xml -> xml.start("a"),
        xml -> xml.start("a").end().start("b").end(),
        xml -> xml.start("a").end().end(),
        xml -> xml.start("a b").end(),
        xml -> xml.start("p:a").end(),
        xml -> xml.start("p:a", "").end(),
        xml -> xml.text("t"),
        xml -> xml.start("a").text("t").attribute("b", "").end(),
        xml -> xml.start("a").attribute("b", "").attribute("b", "").end(),
        xml -> xml.start("a").attribute("xmlns", "urn:x").end(),
        xml -> xml.start("p:a", "urn:x").declare("p", "urn:y").end(),
        xml -> xml.start("a").start("p:b", "urn:x").end().start("p:c").end().end());
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void whatWouldBeIllFormedIsRefusedBeforeAnythingIsWritten(Consumer<XmlWriter> body) {
    assertThatThrownBy(() -> XmlFragment.of(body))
        .isInstanceOfAny(IllegalArgumentException.class, IllegalStateException.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDomElementKeepsItsNamespacesWhetherOrNotItKnowsOfThem(boolean aware) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setNamespaceAware(aware);
    String inner = "<m:record %s x:a='1' xml:lang='en'>a<![CDATA[<]]><plain/><!--c--></m:record>";
    String declarations = "xmlns:m='" + MARC + "' xmlns:x='urn:x'";
    Element element =
        (Element)
            factory
                .newDocumentBuilder()
                .parse(
                    new ByteArrayInputStream(
                        ("<all " + declarations + ">" + inner.formatted("") + "</all>")
                            .getBytes(UTF_8)))
                .getDocumentElement()
                .getFirstChild();
    assertThat(XmlFragment.of(element)).isEqualTo(XmlFragment.parse(inner.formatted(declarations)));
    element.setTextContent("a\u0000b");
    assertThat(XmlFragment.of(element).root().text()).isEqualTo("ab");
  }

  @Test
  void aRecordsXmlCanBeReadButNotChanged() throws IOException {
    OaiRecord record =
        OaiReader.open(
                new ByteArrayInputStream(Responses.list(Responses.record(1)).getBytes(UTF_8)),
                "page",
                ReadOptions.defaults())
            .next()
            .orElseThrow();
    XmlNode element = record.element().orElseThrow();
    assertThat(element.at("metadata", "dc", "title").map(XmlNode::text)).containsExactly("Title 1");
    assertThatThrownBy(() -> element.children().remove(0))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> record.metadata().orElseThrow().root().declarations().clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }
}
