package org.driversdk.validate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.driversdk.didl.Didl;
import org.driversdk.didl.DidlProfile;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.Provenance;
import org.driversdk.oai.Descriptions;
import org.driversdk.oai.Identity;
import org.driversdk.oai.ListRecordsWriter;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.testing.Shared;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.MediaType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks what the writers write by the validator's structure rules, and by the published schemas
 * too where those are there.
 */
class OutputTest {
  private static void assertValid(String xml) throws Exception {
    assertThat(Samples.validate(Validator.builder(), xml).rules())
        .filteredOn(
            result -> Set.of("xml.structure", "xml.well-formed").contains(result.rule().id()))
        .flatExtracting(RuleResult::examples)
        .as(xml)
        .isEmpty();
    if (Shared.hasSchemas()) {
      assertThat(Shared.schemaError(xml)).as(xml).isEmpty();
    }
  }

  private static OaiProvider provider() {
    InMemorySource<String> source = new InMemorySource<>();
    for (String id : List.of("1", "2", "3", "4", "50%")) {
      OaiHeader header =
          OaiHeader.of("oai:example.org:" + id, Samples.TIME.plusMillis(999))
              .withSets(List.of("a:" + id))
              .withDeleted(id.equals("4"));
      source.put(
          SourceRecord.of(header, id)
              .withProvenance(
                  Provenance.of(
                      "https://origin.example/oai", header, Namespaces.OAI_DC, Samples.TIME)));
    }
    Identity identity =
        Identity.builder("Test <repository>", "https://example.org/oai")
            .adminEmail("a@example.org")
            .description(Descriptions.friends(List.of("https://friend.example/oai")))
            .description(
                Descriptions.eprints()
                    .content("Theses")
                    .metadataPolicy("https://example.org/policy")
                    .dataPolicy("Free")
                    .comment("DDC")
                    .build())
            .build();
    return OaiProvider.builder(identity, source)
        .format(OaiDc.format(id -> Samples.THESIS))
        .batchSize(2)
        .set(OaiSet.DRIVER.withDescription(OaiDc.toXml(DublinCore.of(List.of()))))
        .build();
  }

  @ParameterizedTest
  @MethodSource("org.driversdk.testing.Requests#all")
  void eachAnswerIsValid(String query, String error) throws Exception {
    ByteArrayOutputStream answer = new ByteArrayOutputStream();
    provider().handle(query, answer);
    assertThat(answer.toString(UTF_8)).contains(error);
    assertValid(answer.toString(UTF_8));
  }

  @ParameterizedTest
  @EnumSource(DidlProfile.class)
  void didlIsValid(DidlProfile profile) throws Exception {
    CompoundObject object =
        Samples.OBJECT.toBuilder()
            .file(
                ObjectFile.builder(new byte[] {1, 2}, MediaType.BINARY)
                    .accessLevel(AccessLevel.EMBARGOED)
                    .embargoEnd(LocalDate.of(2030, 1, 1))
                    .build())
            .build();
    assertValid(Didl.toXml(object, profile).xml());
  }

  @Test
  void anyHeaderIsWrittenValid() throws Exception {
    Random random = new Random(1);
    String[] pieces = ":,/,//,%,%41,#,?,[,],@, ,é,a,1,.,\\,^,|,<,http".split(",", -1);
    for (int i = 0; i < 3000; i++) {
      String text =
          random
              .ints(1 + random.nextInt(6), 0, pieces.length)
              .mapToObj(index -> pieces[index])
              .collect(Collectors.joining());
      assertValid(
          document(
              OaiRecord.of(
                  OaiHeader.of(text.isBlank() ? "x" + text : text, Instant.EPOCH)
                      .withSets(List.of(text)))));
    }
    assertValid(document());
  }

  private static String document(OaiRecord... records) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ListRecordsWriter out =
        ListRecordsWriter.open(bytes, "https://example.org/oai", OaiDc.INFO, Instant.EPOCH);
    for (OaiRecord record : records) {
      out.write(record);
    }
    out.finish();
    return bytes.toString(UTF_8);
  }
}
