package org.driversdk.oai.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.driversdk.oai.provider.Fixture.LIST;
import static org.driversdk.oai.provider.Fixture.START;
import static org.driversdk.oai.provider.Fixture.ask;
import static org.driversdk.oai.provider.Fixture.resume;

import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.driversdk.model.Identifier;
import org.driversdk.model.LiteralName;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Publication;
import org.driversdk.model.W3cDate;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.vocab.PublicationType;
import org.junit.jupiter.api.Test;

class PagingTest {
  private final Fixture fixture = new Fixture();

  @Test
  void twoMethodsGiveCompliantPages() throws IOException {
    OaiProvider provider =
        fixture
            .filled(400)
            .provider(Fixture.identity(), fixture.twoMethods(fixture.source::list))
            .build();
    Fixture.Answer first = ask(provider, LIST);
    assertThat(first.records()).hasSize(200);
    assertThat(first.xml())
        .contains("expirationDate=\"2021-01-09T00:00:00Z\" completeListSize=\"400\" cursor=\"0\"");
    assertThat(first.token().orElseThrow()).matches("[\\w.-]+");
    assertThat(resume(provider, first).xml())
        .contains("<resumptionToken completeListSize=\"400\" cursor=\"200\">")
        .isEqualTo(resume(provider, first).xml());
    assertThat(resume(provider, first).token()).isEmpty();
  }

  /** A token of format 1, which every later release must accept. */
  @Test
  void aFrozenTokenStillContinues() throws IOException {
    for (int i = 0; i < 5; i++) {
      fixture.put(i, START.plusMillis(500), "a");
    }
    assertThat(
            ask(
                    fixture.provider().build(),
                    "verb=ListRecords&resumptionToken=1.AAtMaXN0UmVjb3JkcwAGb2FpX2RjAAFhABFvYWk6ZXhhbXBsZS5vcmc6MQAAAABeC-EAAAAAAF40v4AAAAAAXjP6oAAAAAAdzWUAAAAAAAAAAAIAAAAAAAAABQAAAABf7mYAAAAAAAAAAAATIeXI")
                .ids())
        .containsExactly("2", "3", "4");
  }

  @Property(seed = "10")
  void aDamagedTokenIsBad(
      @ForAll @IntRange(max = 140) int at, @ForAll char replacement, @ForAll boolean cut)
      throws IOException {
    OaiProvider provider = fixture.filled(3).provider().batchSize(1).build();
    String token = ask(provider, LIST).token().orElseThrow();
    String damaged = token.substring(0, at) + replacement + (cut ? "" : token.substring(at + 1));
    assertThat(
            ask(provider, "verb=ListRecords&resumptionToken=" + URLEncoder.encode(damaged, UTF_8))
                .error())
        .isEqualTo(
            damaged.equals(token) ? Optional.empty() : Optional.of(ErrorCode.BAD_RESUMPTION_TOKEN));
  }

  @Test
  void aForgedTokenIsCheckedLikeAnyArgument() throws IOException {
    for (RecordQuery.Builder query :
        List.of(
            RecordQuery.builder().set("' OR 1=1"),
            RecordQuery.builder().metadataPrefix("marc"),
            RecordQuery.builder().after(Instant.MAX, "x"))) {
      assertThat(
              ask(
                      fixture.provider().build(),
                      "verb=ListRecords&resumptionToken="
                          + new Token(Verb.LIST_RECORDS, query.build(), 0, 0, START, 0).encode())
                  .error())
          .contains(ErrorCode.BAD_RESUMPTION_TOKEN);
    }
  }

  @Property(seed = "11")
  void nothingIsLostUnderChangeAndTheHarvestEnds(
      @ForAll @IntRange(min = 1, max = 30) int count,
      @ForAll @IntRange(min = 1, max = 5) int batch,
      @ForAll @IntRange(max = 12) int changesPerPage,
      @ForAll boolean bounded,
      @ForAll Random random)
      throws IOException {
    Fixture repository = new Fixture();
    Set<String> owed = new HashSet<>();
    for (int i = 0; i < count; i++) {
      Instant time = START.plusMillis(400L * random.nextInt(6));
      repository.put(i, time, i % 3 == 0 ? "other" : "s:t");
      if (i % 3 != 0 && !time.isBefore(START.plusSeconds(1))) {
        owed.add(String.valueOf(i));
      }
    }
    Instant until = repository.clock.instant();
    OaiProvider provider = repository.provider().batchSize(batch).build();
    Fixture.Answer page =
        ask(
            provider,
            LIST + "&set=s&from=2020-01-31T10:00:01Z" + (bounded ? "&until=" + until : ""));
    for (int pages = 1, next = count; ; pages++) {
      assertThat(pages).isLessThan(100);
      assertThat(page.records())
          .extracting(OaiRecord::header)
          .allMatch(
              header ->
                  header.isInSet("s")
                      && header.datestamp().isAfter(START)
                      && (!bounded || !header.datestamp().isAfter(until)));
      page.ids().forEach(owed::remove);
      if (page.token().isEmpty()) {
        break;
      }
      for (int change = 0; change < changesPerPage; change++) {
        Instant now = repository.clock.advance(Duration.ofMillis(100L * random.nextInt(3)));
        int id = random.nextInt(3) == 0 ? next++ : random.nextInt(next);
        OaiHeader header =
            Fixture.header(id, now, id % 3 == 0 ? "other" : "s:t")
                .withDeleted(random.nextInt(4) == 0);
        repository.source.put(SourceRecord.of(header, "changed"));
        // A record that moves past the harvester's own until has left the list.
        if (bounded && !now.isBefore(until.plusSeconds(1))) {
          owed.remove(String.valueOf(id));
        }
      }
      page = resume(provider, page);
    }
    assertThat(owed).isEmpty();
  }

  @Test
  void aMapperThatThrowsCostsOnlyItsRecord() throws IOException {
    List<String> reported = new ArrayList<>();
    OaiProvider provider =
        fixture
            .filled(6)
            .provider()
            .batchSize(2)
            .onBadRecord((id, failure) -> reported.add(id))
            .format(
                OaiDc.format(
                    title ->
                        title.matches(".*[025]")
                            ? Publication.builder().build()
                            : Publication.builder()
                                .title(title)
                                .creator(LiteralName.of("A"))
                                .date(W3cDate.of(2000))
                                .type(PublicationType.BOOK)
                                .identifier(Identifier.handle("1/1"))
                                .build()))
            .build();
    Fixture.Answer first = ask(provider, LIST);
    assertThat(first.ids()).containsExactly("1", "3");
    assertThat(resume(provider, first))
        .returns(List.of("4"), Fixture.Answer::ids)
        .returns(Optional.empty(), Fixture.Answer::token);
    assertThat(reported)
        .containsExactly("oai:example.org:0", "oai:example.org:2", "oai:example.org:5");
  }

  @Test
  void aSourceThatFailsEndsThePageAtTheLastGoodRecord() throws IOException {
    AtomicBoolean broken = new AtomicBoolean(true);
    AtomicInteger open = new AtomicInteger();
    OaiProvider provider =
        fixture
            .filled(4)
            .provider(
                Fixture.identity(),
                fixture.twoMethods(
                    query -> {
                      open.incrementAndGet();
                      return fixture
                          .source
                          .list(query)
                          .onClose(open::decrementAndGet)
                          .peek(
                              record -> {
                                if (broken.get() && record.header().identifier().endsWith("2")) {
                                  throw new IllegalStateException("secret");
                                }
                              });
                    }))
            .build();
    Fixture.Answer first = ask(provider, LIST);
    assertThat(first.ids()).containsExactly("0", "1");
    assertThat(first.xml()).doesNotContain("secret");
    assertThatThrownBy(() -> resume(provider, first))
        .isInstanceOf(SourceUnavailableException.class);
    broken.set(false);
    assertThat(resume(provider, first).ids()).containsExactly("2", "3");
    assertThat(open).hasValue(0);
  }

  @Test
  void theContractCheckFindsEachKindOfMistake() {
    for (int i = 0; i < 12; i++) {
      fixture.put(i, START.plusMillis(600L * (i / 3)), i % 2 == 0 ? "a:b" : "ab");
    }
    InMemorySource<String> good = fixture.source;
    assertThat(SourceContract.check(good)).isEmpty();
    Map<String, Function<RecordQuery, Stream<SourceRecord<String>>>> mistakes =
        Map.of(
            "order",
                query ->
                    good.list(query)
                        .sorted(Comparator.comparing(record -> record.header().identifier())),
            "paging",
                query ->
                    good.list(
                        query.afterIdentifier().isEmpty()
                            ? query
                            : query.toBuilder().after(query.afterDatestamp(), "~").build()),
            "before is exclusive",
                query -> good.list(query.toBuilder().before(query.before().plusNanos(1)).build()),
            "from is inclusive",
                query ->
                    good.list(query)
                        .filter(record -> record.header().datestamp().isAfter(query.from())),
            "limit", query -> good.list(query.toBuilder().limit(query.limit() + 1).build()),
            "set",
                query ->
                    good.list(query)
                        .filter(
                            record ->
                                query.set().map(record.header().sets()::contains).orElse(true)));
    mistakes.forEach(
        (kind, list) ->
            assertThat(SourceContract.check(fixture.twoMethods(list)))
                .as(kind)
                .anyMatch(problem -> problem.startsWith(kind)));
    assertThat(SourceContract.check(new InMemorySource<>()))
        .singleElement()
        .asString()
        .contains("needs records");
  }
}
