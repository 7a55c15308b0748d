package org.driversdk.examples.identifiers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.driversdk.didl.Didl;
import org.driversdk.examples.LoopbackServer;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DublinCore;
import org.driversdk.model.MetadataPart;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.oai.Identity;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiHttpHandler;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.testing.Loopback;
import org.driversdk.vocab.MediaType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PersistentIdentifiersTest {
  @Test
  void urnsFollowTheAnnex() {
    assertThat(new UrnMinter("ie", "ui", "21").mint("1234/5678"))
        .hasToString("urn:nbn:ie:ui:21-1234/5678");
    assertThat(new UrnMinter("de", "ui", "21").mint("7").toString())
        .matches("urn:nbn:de:ui:21-7\\d");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new UrnMinter("ie", "ui", "21").mint("a b"));
    assertThatIllegalArgumentException().isThrownBy(() -> new UrnMinter("ie", "ui", "2"));
  }

  @Test
  void theResolverRedirectsOnlyToTheWebAndForgetsDeletions(@TempDir Path folder) throws Exception {
    InMemorySource<XmlFragment> source = new InMemorySource<>();
    List<String> locations =
        List.of(
            "https://repo.example.org/0",
            "javascript:alert(1)",
            "https://repo.example.org/&#13;&#10;X:1");
    for (int i = 0; i < locations.size(); i++) {
      CompoundObject object =
          CompoundObject.builder()
              .identifier(new UrnMinter("ie", "ui", "21").mint("1/" + i).toString())
              .metadata(MetadataPart.of(DublinCore.of(List.of())))
              .file(ObjectFile.of("https://repo.example.org/a.pdf", MediaType.PDF))
              .startPage("https://page.example")
              .build();
      source.put(
          SourceRecord.of(
              OaiHeader.of("oai:example.org:" + i, Instant.EPOCH),
              XmlFragment.parse(
                  Didl.toXml(object).xml().replace("https://page.example", locations.get(i)))));
    }
    OaiProvider provider =
        OaiProvider.builder(
                Identity.builder("R", "https://example.org/oai")
                    .adminEmail("a@example.org")
                    .build(),
                source)
            .format(OaiDc.formatAsFound(xml -> Didl.read(xml).toDublinCore()))
            .format(MetadataFormat.of(Didl.INFO, xml -> xml))
            .build();
    Resolver resolver = new Resolver();
    try (Loopback repository = new Loopback(new OaiHttpHandler(provider));
        LoopbackServer server = new LoopbackServer(0, url -> resolver)) {
      resolver.refresh(repository.url(), folder);
      assertThat(
              Loopback.get(server.url() + "URN:NBN:IE:UI:21-1/0").headers().firstValue("Location"))
          .contains(locations.get(0));
      for (int i = 1; i <= 3; i++) {
        assertThat(Loopback.get(server.url() + "urn:nbn:ie:ui:21-1/" + i).statusCode())
            .isEqualTo(404);
      }
      source.put(SourceRecord.deleted(OaiHeader.of("oai:example.org:0", Instant.now())));
      resolver.refresh(repository.url(), folder);
      assertThat(Loopback.get(server.url() + "urn:nbn:ie:ui:21-1/0").statusCode()).isEqualTo(404);
    }
  }
}
