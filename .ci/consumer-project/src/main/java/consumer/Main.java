package consumer;

import com.sun.net.httpserver.HttpServer;
import jakarta.xml.bind.JAXBContext;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.driversdk.didl.Didl;
import org.driversdk.didl.Mods;
import org.driversdk.didl.jaxb.DidlElement;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Publication;
import org.driversdk.normalize.NormalizedRecord;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.jaxb.OaiDcElement;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiHttpHandler;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.openaire.OpenAire;
import org.driversdk.platforms.Records;
import org.driversdk.validate.Profile;
import org.driversdk.validate.Report;
import org.driversdk.validate.Validator;
import org.driversdk.validate.Verdict;
import org.driversdk.vocab.MediaType;

/** Touches every module, each of which has data files or reflection that packaging could break. */
public final class Main {
  private Main() {}

  /** Throws if anything does not work. */
  public static void main(String[] args) throws Exception {
    DublinCore found =
        DublinCore.builder()
            .add(DcElement.TITLE, "Caf&eacute;")
            .add(DcElement.CREATOR, "Dr. Ann Harlow")
            .add(DcElement.DATE, "May 2013")
            .add(DcElement.TYPE, "Libro")
            .add(DcElement.LANGUAGE, "Deutsch")
            .add(DcElement.IDENTIFIER, "hdl:1/2")
            .add(DcElement.RIGHTS, "odprti dostop")
            .build();
    Publication book =
        RecordNormalizer.builder().build().normalize(found).publication().orElseThrow();
    CompoundObject object =
        CompoundObject.builder()
            .metadata(book)
            .file(ObjectFile.of("https://example.org/2.pdf", MediaType.PDF))
            .build();
    JAXBContext jaxb = JAXBContext.newInstance(OaiDcElement.class, DidlElement.class);
    require(XmlFragment.marshal(jaxb, OaiDcElement.of(book)).equals(OaiDc.toXml(book)));
    require(XmlFragment.marshal(jaxb, DidlElement.of(object)).equals(Didl.toXml(object)));
    for (XmlFragment xml : List.of(Mods.toXml(book), OpenAire.toXml(book))) {
      FoundRecord read = Records.read(XmlFragment.parse(xml.xml())).orElseThrow();
      NormalizedRecord again = RecordNormalizer.builder().build().normalize(read);
      require(again.values().accessLevel().equals(book.accessLevel()) && again.missing().isEmpty());
    }

    InMemorySource<Publication> source = new InMemorySource<>();
    source.put(SourceRecord.of(OaiHeader.of("oai:example.org:2", Instant.EPOCH), book));
    Identity identity =
        Identity.builder("R", "https://example.org/oai").adminEmail("a@example.org").build();
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        new OaiHttpHandler(
            OaiProvider.builder(identity, source)
                .format(OaiDc.format(item -> item))
                .format(Didl.format(item -> object))
                .format(OpenAire.format(item -> item))
                .build()));
    server.start();
    try {
      URI url = URI.create("http://127.0.0.1:" + server.getAddress().getPort());
      for (Profile profile : List.of(Profile.DRIVER, Profile.OPENAIRE4)) {
        Report report = Validator.builder().profile(profile).build().validate(url);
        require(report.verdict() == Verdict.VALIDATED && report.toHtml().contains(".title"));
      }
    } finally {
      server.stop(0);
    }
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new AssertionError();
    }
  }
}
