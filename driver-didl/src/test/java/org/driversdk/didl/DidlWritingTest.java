package org.driversdk.didl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.ctc.wstx.stax.WstxInputFactory;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamWriter;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.codehaus.stax2.XMLStreamWriter2;
import org.driversdk.didl.internal.DidlNames;
import org.driversdk.didl.jaxb.CompoundObjectAdapter;
import org.driversdk.didl.jaxb.DidlElement;
import org.driversdk.model.AuthorId;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Identifier;
import org.driversdk.model.MetadataPart;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PersonName;
import org.driversdk.model.Publication;
import org.driversdk.model.Text;
import org.driversdk.model.W3cDate;
import org.driversdk.model.XmlContent;
import org.driversdk.model.internal.XmlChars;
import org.driversdk.oai.Identity;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.jaxb.DublinCoreAdapter;
import org.driversdk.oai.jaxb.OaiDcElement;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.Term;
import org.junit.jupiter.api.Test;
import org.slf4j.Logger;

class DidlWritingTest {
  private static final Instant TIME = Instant.parse("2020-01-02T03:04:05Z");
  private static final Publication THESIS =
      Publication.builder()
          .title("Tides")
          .creator(PersonName.of("Tom", "van der Kolk"))
          .date(W3cDate.of(2009))
          .type(PublicationType.DOCTORAL_THESIS)
          .identifier(Identifier.handle("1/7"))
          .build();
  private static final JAXBContext JAXB = context();

  @XmlRootElement
  @XmlAccessorType(XmlAccessType.FIELD)
  static class Deposit {
    @XmlElement(name = "dc", namespace = Namespaces.OAI_DC)
    @XmlJavaTypeAdapter(DublinCoreAdapter.class)
    DublinCore record;

    @XmlElement(name = "DIDL", namespace = DidlNames.DIDL)
    @XmlJavaTypeAdapter(CompoundObjectAdapter.class)
    CompoundObject object;
  }

  private static JAXBContext context() {
    try {
      return JAXBContext.newInstance(Deposit.class);
    } catch (JAXBException e) {
      throw new IllegalStateException(e);
    }
  }

  private static CompoundObject.Builder thesis() {
    CompoundObject.Builder thesis =
        CompoundObject.builder()
            .documentId("urn:example:doc:7")
            .identifier("urn:nbn:nl:ui:99-7")
            .metadata(THESIS)
            .startPage("https://repo.example.org/7");
    for (int i = 1; i <= 3; i++) {
      thesis.file(
          ObjectFile.builder("https://repo.example.org/7/" + i + ".pdf", MediaType.PDF)
              .identifier("urn:example:7/" + i)
              .modified(TIME.plusSeconds(i))
              .accessLevel(AccessLevel.OPEN)
              .build());
    }
    return thesis;
  }

  @Test
  void descriptorsStandInTheGuidelinesOrder() {
    assertThat(Didl.toXml(thesis().build()).xml())
        .containsSubsequence(
            "DIDLDocumentId=\"urn:example:doc:7\"",
            "urn:nbn:nl:ui:99-7",
            "2020-01-02T03:04:08Z",
            "ref=\"https://repo.example.org/7\"",
            "descriptiveMetadata",
            "<oai_dc:dc",
            "urn:example:7/1",
            "2020-01-02T03:04:06Z",
            "<dip:ObjectType>info:eu-repo/semantics/objectFile",
            "1.pdf",
            "2.pdf",
            "3.pdf",
            "humanStartPage");
    assertThat(Didl.toXml(thesis().build(), DidlProfile.DUTCH).xml())
        .contains(
            "<rdf:type rdf:resource=\"info:eu-repo/semantics/objectFile\"/>",
            "eprint/accessRights/OpenAccess")
        .doesNotContain("ObjectType");
  }

  @Provide
  Arbitrary<CompoundObject> objects() {
    Arbitrary<String> text = Arbitraries.strings().all().ofMaxLength(20).map(XmlChars::clean);
    Arbitrary<DublinCore> records =
        Combinators.combine(
                Arbitraries.of(DcElement.class).filter(element -> element != DcElement.AUDIENCE),
                text,
                Arbitraries.of("en", ""))
            .as((element, value, lang) -> new DcField(element, Text.of(value, lang)))
            .list()
            .ofMaxSize(5)
            .map(DublinCore::of);
    Arbitrary<ObjectFile> files =
        Combinators.combine(
                Arbitraries.bytes().array(byte[].class).ofMaxSize(20),
                Arbitraries.integers().between(0, 7),
                Arbitraries.of(AccessLevel.class))
            .as(
                (bytes, shape, access) -> {
                  ObjectFile.Builder file =
                      shape % 2 == 0
                          ? ObjectFile.builder(bytes, MediaType.BINARY)
                          : ObjectFile.builder(
                              "https://repo.example.org/f?a=[1]&b=" + shape, MediaType.PDF);
                  return (shape < 4
                          ? file
                          : file.identifier("urn:example:" + shape)
                              .modified(TIME.plusSeconds(shape))
                              .accessLevel(access))
                      .build();
                });
    MetadataPart foreign =
        MetadataPart.of(XmlFragment.parse("<x:a xmlns:x='urn:x' x:b='1'>t<plain>u</plain></x:a>"))
            .withIdentifier("urn:example:m")
            .withModified(TIME);
    return Combinators.combine(
            records, files.list().ofMinSize(1).ofMaxSize(3), Arbitraries.of(true, false))
        .as(
            (record, parts, full) -> {
              CompoundObject.Builder object =
                  full
                      ? thesis()
                          .removeFiles()
                          .removeMetadata()
                          .location("https://repo.example.org/7.xml")
                          .metadata(foreign)
                      : CompoundObject.builder();
              parts.forEach(object::file);
              return object.metadata(MetadataPart.of(record)).build();
            });
  }

  @Property(seed = "6", tries = 150)
  void jaxbAndStreamingAgree(@ForAll("objects") CompoundObject object) throws Exception {
    DublinCore record = object.metadata().get(0).dublinCore().orElseThrow();
    assertThat(Didl.read(Didl.toXml(object)).toCompoundObject()).contains(object);
    assertThat(XmlFragment.marshal(JAXB, DidlElement.of(object))).isEqualTo(Didl.toXml(object));
    assertThat(XmlFragment.marshal(JAXB, OaiDcElement.of(record))).isEqualTo(OaiDc.toXml(record));
    assertThat(((DidlElement) unmarshal(Didl.toXml(object))).toDocument().toCompoundObject())
        .contains(object);
    assertThat(((OaiDcElement) unmarshal(OaiDc.toXml(record))).toDublinCore()).isEqualTo(record);
    Deposit deposit = new Deposit();
    deposit.record = record;
    deposit.object = object;
    assertThat((Deposit) unmarshal(XmlFragment.marshal(JAXB, deposit)))
        .returns(record, again -> again.record)
        .returns(object, again -> again.object);
  }

  private static Object unmarshal(XmlFragment xml) throws JAXBException {
    return JAXB.createUnmarshaller().unmarshal(new StringReader(xml.xml()));
  }

  @Test
  void theStreamingPathRunsWithoutJaxb() throws Exception {
    java.net.URL[] path =
        Stream.of(
                Didl.class,
                OaiDc.class,
                Publication.class,
                Term.class,
                WstxInputFactory.class,
                XMLStreamWriter2.class,
                Logger.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(java.net.URL[]::new);
    try (java.net.URLClassLoader bare =
        new java.net.URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> didl = bare.loadClass(Didl.class.getName());
      Class<?> content = bare.loadClass(XmlContent.class.getName());
      String xml = Didl.toXml(thesis().build()).xml();
      Object source =
          java.lang.reflect.Proxy.newProxyInstance(
              bare, new Class<?>[] {content}, (proxy, method, arguments) -> xml);
      Object document = didl.getMethod("read", content).invoke(null, source);
      Object object =
          ((Optional<?>) document.getClass().getMethod("toCompoundObject").invoke(document))
              .orElseThrow();
      assertThat(didl.getMethod("toXml", object.getClass()).invoke(null, object)).hasToString(xml);
    }
  }

  @Test
  void theProviderLeavesOutWhatItCannotGive() throws IOException {
    byte[] large = new byte[5_000_001];
    new Random(1).nextBytes(large);
    Map<String, CompoundObject> objects =
        Map.of(
            "large",
            thesis().file(ObjectFile.builder(large, MediaType.BINARY).build()).build(),
            "unreadable",
            thesis()
                .file(
                    ObjectFile.builder(
                            () -> {
                              throw new IOException("gone");
                            },
                            MediaType.PDF)
                        .build())
                .build(),
            "clash",
            thesis()
                .file(
                    ObjectFile.builder("https://repo.example.org/x", MediaType.PDF)
                        .identifier("oai:example.org:clash")
                        .build())
                .build());
    InMemorySource<String> source = new InMemorySource<>();
    List.of("clash", "fileless", "large", "unreadable")
        .forEach(
            id -> source.put(SourceRecord.of(OaiHeader.of("oai:example.org:" + id, TIME), id)));
    List<String> bad = new ArrayList<>();
    OaiProvider provider =
        OaiProvider.builder(
                Identity.builder("R", "https://example.org/oai")
                    .adminEmail("a@example.org")
                    .build(),
                source)
            .format(OaiDc.format(id -> THESIS))
            .format(Didl.<String>format(objects::get).onlyIf(objects::containsKey))
            .onBadRecord((id, failure) -> bad.add(id))
            .build();
    try (OaiReader page =
        OaiReader.open(
            new ByteArrayInputStream(
                ask(provider, "verb=ListRecords&metadataPrefix=didl").getBytes(UTF_8)),
            "page",
            ReadOptions.builder().strict(true).build())) {
      assertThat(
              page.records()
                  .map(
                      record ->
                          Didl.read(record.metadata().orElseThrow())
                              .toCompoundObject()
                              .orElseThrow()
                              .equals(objects.get("large"))))
          .containsExactly(true);
    }
    assertThat(bad).containsExactly("oai:example.org:clash", "oai:example.org:unreadable");
    assertThat(
            ask(provider, "verb=GetRecord&metadataPrefix=didl&identifier=oai:example.org:fileless"))
        .contains("cannotDisseminateFormat");
    assertThat(ask(provider, "verb=ListIdentifiers&metadataPrefix=didl"))
        .doesNotContain("fileless");
    assertThat(ask(provider, "verb=ListMetadataFormats&identifier=oai:example.org:fileless"))
        .contains(">oai_dc<")
        .doesNotContain(">didl<");
  }

  private static String ask(OaiProvider provider, String query) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    provider.handle(query, out);
    return out.toString(UTF_8);
  }

  @Test
  void aPublicationWithFilesNeedsNoModsForTheDutchProfile() {
    Publication.Builder work =
        Publication.builder()
            .title("Tides")
            .creator(
                PersonName.of("Tom", "van der Kolk").withIdentifier(AuthorId.dai("nl", "12456454")))
            .date(W3cDate.of(2009))
            .type(PublicationType.BOOK)
            .identifier(Identifier.handle("1/7"));
    MetadataFormat<Publication> format = Didl.format(DidlProfile.DUTCH, publication -> publication);
    assertThat(format.toXml(work.build())).isEmpty();
    DidlDocument read =
        Didl.read(
            format
                .toXml(
                    work.file(ObjectFile.of("https://repo.example.org/7.pdf", MediaType.PDF))
                        .build())
                .orElseThrow());
    assertThat(read.mods().orElseThrow().names().get(0).identifiers())
        .containsExactly(AuthorId.dai("nl", "12456454"));
    assertThat(read.startPage()).contains("https://hdl.handle.net/1/7");
    assertThat(Didl.read(Didl.toXml(work.build().toCompoundObject().orElseThrow())).mods())
        .isEmpty();
  }

  @Test
  @SuppressWarnings("deprecation") // The older methods must keep working.
  void theOlderWaysToWriteGiveTheSameXml() throws Exception {
    CompoundObject object =
        CompoundObject.builder()
            .metadata(THESIS)
            .file(ObjectFile.of("https://r.example/7.pdf", MediaType.PDF))
            .build();
    ByteArrayOutputStream didl = new ByteArrayOutputStream();
    ByteArrayOutputStream dc = new ByteArrayOutputStream();
    Didl.write(object, didl);
    OaiDc.write(THESIS, dc);
    assertThat(XmlFragment.parse(didl.toByteArray())).isEqualTo(Didl.toXml(object));
    assertThat(XmlFragment.parse(dc.toByteArray())).isEqualTo(OaiDc.toXml(THESIS));

    StringWriter text = new StringWriter();
    XMLStreamWriter stax = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    stax.writeStartElement("both");
    Didl.write(object, stax);
    OaiDc.write(THESIS, stax);
    stax.writeEndElement();
    stax.flush();
    assertThat(
            XmlFragment.parse(text.toString()).root().children().stream().map(XmlNode::toFragment))
        .containsExactly(Didl.toXml(object), OaiDc.toXml(THESIS));
  }
}
