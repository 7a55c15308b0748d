package org.driversdk.oai.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Provenance;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.Identity;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.RecordQuery;
import org.driversdk.oai.provider.SourceContract;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a store does on any database. */
@Timeout(120)
abstract class StoreCases {
  private static final FormatInfo OTHER =
      new FormatInfo("other", "urn:example:other", "https://example.org/other.xsd");

  @TempDir Path folder;
  final TestClock clock = new TestClock("2024-01-01T00:00:00Z");
  RecordStore store;
  DataSource database;

  /** Returns a database without a store. */
  abstract DataSource emptyDatabase() throws SQLException;

  static void execute(DataSource database, String... commands) throws SQLException {
    try (Connection connection = database.getConnection();
        Statement sql = connection.createStatement()) {
      for (String command : commands) {
        sql.execute(command);
      }
    }
  }

  static DataSource withoutTables(DataSource server) throws SQLException {
    execute(
        server,
        "DROP TABLE IF EXISTS driver_store, driver_record, driver_member, driver_set, driver_staged, driver_source, driver_label, driver_generation, driver_former, driver_later, driver_alias");
    return server;
  }

  /**
   * Returns the database, and tells a spy the name of each call on it, its connections and their
   * statements.
   */
  DataSource watched(Spy spy) {
    return (DataSource) watched(DataSource.class, database, spy);
  }

  interface Spy {
    void called(Class<?> type, String method) throws SQLException;
  }

  private static Object watched(Class<?> type, Object target, Spy spy) {
    return Proxy.newProxyInstance(
        StoreCases.class.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          spy.called(type, method.getName());
          try {
            Object result = method.invoke(target, arguments);
            return result instanceof Connection || result instanceof Statement
                ? watched(method.getReturnType(), result, spy)
                : result;
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        });
  }

  /** Returns the database as a process sees it that dies before its nth write. */
  DataSource killedAt(int write) {
    AtomicInteger writes = new AtomicInteger();
    return watched(
        (type, method) -> {
          if ((method.equals("executeUpdate") || method.equals("commit"))
              && writes.incrementAndGet() >= write) {
            throw new SQLException("killed");
          }
        });
  }

  @BeforeEach
  void open() throws SQLException {
    database = emptyDatabase();
    store = RecordStore.open(database, clock);
  }

  static OaiHeader header(Object id, String... sets) {
    return OaiHeader.of("oai:example.org:" + id, Instant.EPOCH).withSets(List.of(sets));
  }

  static StoredRecord.Builder record(Object id, String title, String... sets) {
    return StoredRecord.builder(header(id, sets))
        .xml(OaiDc.INFO, OaiDc.toXml(DublinCore.builder().add(DcElement.TITLE, title).build()));
  }

  /** Takes inputs such as "a:COMPLETE 1=One 2=Two", where - deletes and ? keeps. */
  RefreshResult refresh(String... inputs) throws SQLException {
    clock.advance(Duration.ofDays(1));
    try (Refresh refresh = store.refresh()) {
      for (String input : inputs) {
        String[] words = input.split("[: ]", 0);
        refresh.begin(words[0]);
        for (String word : List.of(words).subList(2, words.length)) {
          String[] parts = word.split("=", 2);
          switch (parts[1]) {
            case "-" -> refresh.delete(header(parts[0]));
            case "?" -> refresh.keep(header(parts[0]).identifier());
            default -> refresh.put(record(parts[0], parts[1], "s:t").build());
          }
        }
        refresh.end(Refresh.Extent.valueOf(words[1]));
      }
      return refresh.commit();
    }
  }

  /** Gives each record as id=title@day. */
  String state() throws SQLException {
    return store
        .list(RecordQuery.builder().build())
        .map(
            record ->
                record.header().identifier().substring(16)
                    + "="
                    + record
                        .item()
                        .map(
                            item ->
                                OaiDc.read(item.xml(OaiDc.INFO).orElseThrow())
                                    .first(DcElement.TITLE)
                                    .orElseThrow())
                        .orElse("-")
                    + "@"
                    + LocalDate.ofInstant(record.header().datestamp(), ZoneOffset.UTC)
                        .getDayOfMonth())
        .sorted()
        .collect(Collectors.joining(" "));
  }

  private void assertTracksChanges() throws SQLException {
    assertThat(refresh("a:COMPLETE 1=A 2=B 3=C 4=D")).hasToString("4 new, 0 changed, 0 deleted");
    assertThat(refresh("a:COMPLETE 4=D 1=old 1=A 2=B2")).hasToString("0 new, 1 changed, 1 deleted");
    assertThat(refresh("a:COMPLETE 1=A 2=B2 4=D 3=-")).hasToString("0 new, 0 changed, 0 deleted");
    assertThat(state()).isEqualTo("1=A@2 2=B2@3 3=-@3 4=D@2");
    assertThat(
            store.list(
                RecordQuery.builder().set("s").from(Instant.parse("2024-01-03T00:00:00Z")).build()))
        .hasSize(2);
    assertThat(SourceContract.check(store)).isEmpty();
    refresh("a:COMPLETE 1=- 2=? 3=C 4=D");
    assertThat(state()).isEqualTo("1=-@5 2=B2@3 3=C@5 4=D@2");
  }

  @Test
  void aDatestampMovesExactlyWithAChange() throws SQLException {
    assertTracksChanges();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "a:PARTIAL 1=X → 1=X@3 2=B@2 3=C@2 4=D@2",
            "a:FAILED 1=X 2=- 5=E → 1=A@2 2=-@3 3=C@2 4=D@2 5=E@3",
            "a:COMPLETE 1=X → 1=X@3 2=B@2 3=C@2 4=D@2", "a:COMPLETE → 1=A@2 2=B@2 3=C@2 4=D@2",
        "a:COMPLETE 1=- 2=- 3=- 4=D → 1=-@3 2=-@3 3=-@3 4=D@2",
            "renamed:COMPLETE 1=A 2=B 3=C → 1=A@2 2=B@2 3=C@2 4=-@3",
            "renamed:PARTIAL 1=A 2=B 3=C → 1=A@2 2=B@2 3=C@2 4=D@2",
            "other:COMPLETE 5=E → 1=A@2 2=B@2 3=C@2 4=D@2 5=E@3"
      })
  void onlyAWholeInputOfTheUsualSizeDeletes(String second, String expected) throws SQLException {
    refresh("a:COMPLETE 1=A 2=B 3=C 4=D");
    refresh(second);
    assertThat(state()).isEqualTo(expected);
  }

  @Test
  void shrinkingIsNamedAndCanBeAllowed() throws SQLException {
    refresh("a:COMPLETE 1=A 2=B 3=C");
    assertThat(refresh("a:COMPLETE 1=A").shrunkInputs()).isEqualTo(Map.of("a", 2L));
    assertThat(
            store
                .refresh()
                .allowShrinking()
                .begin("a")
                .end(Refresh.Extent.COMPLETE)
                .commit()
                .deleted())
        .isEqualTo(3);
  }

  @Test
  void aNamesakeDoesNotReplaceARecordWhoseInputIsDown() throws SQLException {
    assertThat(refresh("a:COMPLETE 1=early 2=B", "b:COMPLETE 1=late 3=C").overridden())
        .isEqualTo(1);
    refresh("a:COMPLETE 1=early 2=B2", "b:FAILED");
    assertThat(state()).isEqualTo("1=late@2 2=B2@3 3=C@2");
    refresh("a:COMPLETE 1=early 2=B2", "b:COMPLETE 3=C");
    assertThat(state()).isEqualTo("1=early@4 2=B2@3 3=C@2");
  }

  @Test
  void setsAndFormatsCountAsChangesButNotesAndHarvestTimesDoNot() throws SQLException {
    XmlFragment other = XmlFragment.parse("<a xmlns='urn:example:other'/>");
    List<Long> changed = new ArrayList<>();
    for (StoredRecord.Builder version :
        List.of(
            record(1, "A", "x y").xml(OTHER, other),
            record(1, "A", "x y").xml(OTHER, other).note("Look"),
            record(1, "A", "z").xml(OTHER, other),
            record(1, "A", "z").note("Again"))) {
      version.provenance(
          Provenance.of(
              "https://example.org/oai",
              header(1),
              Namespaces.OAI_DC,
              clock.advance(Duration.ofDays(1))));
      changed.add(
          store
              .refresh()
              .begin("a")
              .put(version.build())
              .set(OaiSet.of("z", "Zoology"))
              .end(Refresh.Extent.COMPLETE)
              .commit()
              .changed());
      assertThat(
              store.find("oai:example.org:1").flatMap(SourceRecord::item).map(StoredRecord::note))
          .contains(version.build().note());
    }
    assertThat(changed).containsExactly(0L, 0L, 1L, 1L);
    assertThat(store.list(RecordQuery.builder().metadataPrefix("other").build()))
        .singleElement()
        .matches(record -> record.header().isDeleted());
    assertThat(store.sets()).containsExactly(OaiSet.of("z", "Zoology"));
  }

  @Test
  void aRefreshThatIsNotCommittedChangesNothingAndAClockSetBackHidesNothing() throws SQLException {
    refresh("a:COMPLETE 1=A");
    try (Refresh refresh = store.refresh()) {
      refresh.begin("a").put(record(2, "B").build()).end(Refresh.Extent.COMPLETE);
      assertThatIllegalStateException().isThrownBy(store::refresh);
    }
    clock.advance(Duration.ofDays(-9));
    refresh("a:COMPLETE 1=A 3=C");
    assertThat(state()).isEqualTo("1=A@2 3=C@2");
  }

  @Test
  void aHarvesterThatRunsDuringRefreshesMissesNothingAtItsNextRun() throws Exception {
    // Each look at this clock takes a second, so a datestamp is old by the time that it is
    // committed.
    Clock racing =
        new Clock() {
          @Override
          public Instant instant() {
            return clock.advance(Duration.ofSeconds(1));
          }

          @Override
          public ZoneId getZone() {
            return ZoneOffset.UTC;
          }

          @Override
          public Clock withZone(ZoneId zone) {
            return this;
          }
        };
    store = RecordStore.open(database, racing);
    OaiProvider provider =
        OaiProvider.builder(
                Identity.builder("R", "https://example.org/oai")
                    .adminEmail("a@example.org")
                    .build(),
                store)
            .format(StoredRecord.format(OaiDc.INFO))
            .clock(racing)
            .build();
    Map<String, String> copy = new HashMap<>();
    String from = "2000-01-01T00:00:00Z";
    for (int round = 0; round < 4; round++) {
      String title = "T" + round;
      FutureTask<RefreshResult> refreshing =
          new FutureTask<>(
              () ->
                  refresh(
                      "a:COMPLETE"
                          + IntStream.range(0, 1500)
                              .mapToObj(id -> " " + id + "=" + title)
                              .collect(Collectors.joining())));
      new Thread(refreshing).start();
      for (boolean last = false; !last; ) {
        last = refreshing.isDone();
        from = harvest(provider, from, copy);
      }
      assertThat(copy)
          .as(refreshing.get().toString())
          .hasSize(1500)
          .allSatisfy((id, held) -> assertThat(held).isEqualTo(title));
    }
  }

  private static String harvest(OaiProvider provider, String from, Map<String, String> copy)
      throws IOException {
    List<String> dates = new ArrayList<>();
    for (Optional<String> query = Optional.of("metadataPrefix=oai_dc&from=" + from);
        query.isPresent(); ) {
      ByteArrayOutputStream page = new ByteArrayOutputStream();
      provider.handle("verb=ListRecords&" + query.get(), page);
      OaiReader reader =
          OaiReader.open(
              new ByteArrayInputStream(page.toByteArray()),
              "page",
              ReadOptions.builder()
                  .responseListener(response -> dates.add(response.childText("responseDate")))
                  .build());
      reader
          .records()
          .forEach(
              record ->
                  copy.put(
                      record.header().identifier(),
                      record.dublinCore().orElseThrow().first(DcElement.TITLE).orElseThrow()));
      query = reader.resumptionToken().map("resumptionToken="::concat);
    }
    return dates.get(0);
  }

  @Test
  void aStatedDeletionPassesAGuardThatHolds() throws SQLException {
    refresh("a:COMPLETE 1=A 2=B 3=C 4=D 5=E");
    assertThat(refresh("a:COMPLETE 1=-").shrunkInputs()).isEqualTo(Map.of("a", 4L));
    assertThat(state()).isEqualTo("1=-@3 2=B@2 3=C@2 4=D@2 5=E@2");
  }

  @Test
  void newIdentifiersDoNotMakeUpForThoseThatWentAndAreNoTwins() throws SQLException {
    refresh("a:COMPLETE 1=A 2=B 3=C");
    assertThat(refresh("a:COMPLETE 7=A 8=B 9=C").shrunkInputs()).containsOnlyKeys("a");
    assertThat(state()).isEqualTo("1=A@2 2=B@2 3=C@2");
  }

  @Test
  void identifiersThatDifferOnlyInCaseAreTwo() throws SQLException {
    refresh("a:COMPLETE x=Small X=Large é=Accent e=Plain");
    refresh("a:COMPLETE x=Small X=Larger é=Accent e=Plain");
    assertThat(state()).isEqualTo("X=Larger@3 e=Plain@2 x=Small@2 é=Accent@2");
  }

  @Test
  void anIdentifierThatIsTooLongCostsNoOtherRecord() throws SQLException {
    String endless =
        new Random(22)
            .ints(3000, 'a', 'z')
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    RefreshResult result = refresh("a:COMPLETE 1=A " + endless + "=Long 2=B");
    assertThat(result.added() + result.refused().size()).isEqualTo(3);
    assertThat(state()).startsWith("1=A@2 2=B@2");
  }

  @Test
  void aRefreshNeedsOneConnection() throws SQLException {
    AtomicInteger open = new AtomicInteger();
    store =
        RecordStore.open(
            watched(
                (type, method) -> {
                  if (method.equals("getConnection") && open.incrementAndGet() > 1) {
                    throw new SQLException("the pool of one is empty");
                  }
                  if (type == Connection.class && method.equals("close")) {
                    open.decrementAndGet();
                  }
                }),
            clock);
    assertTracksChanges();
  }

  @Test
  void aSecondInstanceThatOpensARefreshDoesNoHarm() throws SQLException {
    refresh("a:COMPLETE 1=A 2=B 3=C");
    try (Refresh first = store.refresh()) {
      first
          .allowShrinking()
          .begin("a")
          .put(record(1, "A", "s:t").build())
          .put(record(2, "B", "s:t").build())
          .put(record(3, "C", "s:t").build())
          .end(Refresh.Extent.COMPLETE);
      RecordStore.open(database, clock).refresh().close();
      assertThat(first.commit().deleted()).isZero();
    }
    assertThat(state()).isEqualTo("1=A@2 2=B@2 3=C@2");
  }

  @Test
  void aClockThatWasAheadIsToldAndCanBeTakenBack() throws SQLException {
    clock.advance(Duration.ofDays(366));
    refresh("a:COMPLETE 1=A 2=B");
    clock.advance(Duration.ofDays(-360));
    assertThat(refresh("a:COMPLETE 1=A 2=B2").futureDatestamp())
        .contains(Instant.parse("2025-01-02T00:00:00Z"));
    store.refresh().resetFutureDatestamps().commit();
    assertThat(state()).isEqualTo("1=A@9 2=B2@9");
    assertThat(refresh("a:COMPLETE 1=A 2=B3").futureDatestamp()).isEmpty();
  }

  @Test
  void aRecordIsCurrentUntilItsVersionChangesOrItsTimeIsUp() throws SQLException {
    store
        .refresh()
        .begin("a")
        .put(
            record(1, "A")
                .label("open")
                .madeFrom("v1", clock.instant().plus(Duration.ofDays(2)))
                .build())
        .end(Refresh.Extent.COMPLETE)
        .commit();
    try (Refresh refresh = store.refresh().begin("a")) {
      assertThat(refresh.isCurrent("oai:example.org:1", "v1")).isTrue();
      assertThat(refresh.isCurrent("oai:example.org:1", "v2")).isFalse();
    }
    clock.advance(Duration.ofDays(2));
    try (Refresh refresh = store.refresh().begin("a")) {
      assertThat(refresh.isCurrent("oai:example.org:1", "v1")).isFalse();
    }
    assertThat(store.labelled("open", "", 9)).hasSize(1);
    refresh("a:COMPLETE 1=-");
    assertThat(store.countLabelled("open")).isZero();
  }

  @Test
  void aRefreshThatIsKilledAnywhereLosesNothing() throws SQLException {
    for (int write = 1; ; write += 2) {
      clock.advance(Duration.between(clock.instant(), Instant.parse("2024-01-01T00:00:00Z")));
      open();
      refresh("a:COMPLETE 1=A 2=B 3=C 4=D");
      store = RecordStore.open(killedAt(write), clock);
      Throwable kill = catchThrowable(() -> refresh("a:COMPLETE 1=A 2=B2 4=D 5=E"));
      store = RecordStore.open(database, clock);
      refresh("a:COMPLETE 1=A 2=B2 4=D 5=E");
      assertThat(state()).matches("1=A@2 2=B2@[34] 3=-@[34] 4=D@2 5=E@[34]");
      if (kill == null) {
        return;
      }
      assertThat(kill).hasMessage("killed");
    }
  }

  @Test
  void anUpgradeThatIsKilledAnywhereKeepsEveryDatestampAndTombstone() throws SQLException {
    refresh("a:COMPLETE 1=A 2=B 3=C");
    refresh("a:COMPLETE 1=A 2=- 3=C2");
    execute(
        database,
        "DROP TABLE driver_source",
        "DROP TABLE driver_label",
        "DROP TABLE driver_generation",
        "DROP TABLE driver_former",
        "DROP TABLE driver_later",
        "DROP TABLE driver_alias",
        "UPDATE driver_store SET format = 1");
    int write = 0;
    for (boolean killed = true; killed; ) {
      DataSource dying = killedAt(++write);
      killed = catchThrowable(() -> RecordStore.open(dying, clock)) != null;
    }
    assertThat(write).isGreaterThan(5);
    store = RecordStore.open(database, clock);
    assertThat(refresh("a:COMPLETE 1=A 3=C2")).hasToString("0 new, 0 changed, 0 deleted");
    assertThat(state()).isEqualTo("1=A@2 2=-@3 3=C2@3");
  }

  private RefreshResult commit(Refresh.Extent extent, StoredRecord... records) throws SQLException {
    clock.advance(Duration.ofDays(1));
    try (Refresh refresh = store.refresh().begin("a")) {
      for (StoredRecord record : records) {
        refresh.put(record);
      }
      return refresh.end(extent).commit();
    }
  }

  List<String> setsOf(int id) throws SQLException {
    return store.find(header(id).identifier()).orElseThrow().header().sets();
  }

  @Test
  void aDeletionIsInEverySetThatTheRecordWasEverIn() throws SQLException {
    commit(Refresh.Extent.COMPLETE, record(1, "A", "driver", "x:y").build());
    assertThat(commit(Refresh.Extent.COMPLETE, record(1, "A", "x:y", "z").build()).leftSets())
        .isEqualTo(Map.of("driver", 1L));
    commit(Refresh.Extent.COMPLETE, record(1, "A", "z").build());
    assertThat(store.count(RecordQuery.builder().set("x").build())).hasValue(0);
    refresh("a:COMPLETE 1=-");
    assertThat(store.count(RecordQuery.builder().set("x").build())).hasValue(1);
    assertThat(commit(Refresh.Extent.COMPLETE, record(1, "Back").build()).leftSets()).isEmpty();
    assertThat(setsOf(1)).isEmpty();
    refresh("a:COMPLETE 1=-");
    assertThat(setsOf(1)).containsExactlyInAnyOrder("driver", "x:y", "z");
  }

  @Test
  void aStoreOfFormatTwoIsUpgradedWheneverItIsKilledAndItsClosedWorksMayHaveBeenOpen()
      throws SQLException {
    commit(
        Refresh.Extent.COMPLETE, record(1, "Open", "driver").build(), record(2, "Closed").build());
    execute(
        database,
        "DROP TABLE driver_former",
        "DROP TABLE driver_later",
        "DROP TABLE driver_alias",
        "UPDATE driver_store SET format = 2");
    int write = 0;
    for (boolean killed = true; killed; ) {
      DataSource dying = killedAt(++write);
      killed = catchThrowable(() -> RecordStore.open(dying, clock)) != null;
    }
    assertThat(write).isGreaterThan(5);
    assertThat(state()).isEqualTo("1=Open@2 2=Closed@2");
    refresh("a:COMPLETE 1=? 2=-");
    assertThat(setsOf(2)).containsExactly("driver");
  }

  @Test
  void aLaterStateComesOnItsDayUnlessTheRecordIsMadeAgain() throws SQLException {
    Instant third = Instant.parse("2024-01-04T00:00:00Z");
    IntFunction<StoredRecord> leased =
        id ->
            record(id, "Open", "driver")
                .label("open")
                .unlessMadeAgain(third.plus(Duration.ofDays(1)), record(id, "Gone").build())
                .unlessMadeAgain(third, record(id, "Shut").build())
                .build();
    commit(Refresh.Extent.COMPLETE, leased.apply(1), leased.apply(2));
    // The lease of the second is lifted, which changes nothing that is served.
    assertThat(
            commit(Refresh.Extent.PARTIAL, record(2, "Open", "driver").label("open").build())
                .changed())
        .isZero();
    assertThat(commit(Refresh.Extent.FAILED).leftSets()).isEqualTo(Map.of("driver", 1L));
    assertThat(state()).isEqualTo("1=Shut@4 2=Open@2");
    assertThat(store.countLabelled("open")).isOne();
    refresh();
    assertThat(refresh("a:COMPLETE 1=? 2=?").changed()).isZero();
    assertThat(state()).isEqualTo("1=Gone@5 2=Open@2");
  }

  @Test
  void anOlderCopyDoesNotComeBackWhileTheNewerMayBeUnread() throws SQLException {
    IntFunction<StoredRecord> dated =
        day ->
            StoredRecord.builder(header(1).withDatestamp(Instant.ofEpochSecond(day * 86_400L)))
                .xml(
                    OaiDc.INFO,
                    OaiDc.toXml(DublinCore.builder().add(DcElement.TITLE, "V" + day).build()))
                .build();
    commit(Refresh.Extent.COMPLETE, dated.apply(2));
    assertThat(commit(Refresh.Extent.PARTIAL, dated.apply(1)).changed()).isZero();
    assertThat(commit(Refresh.Extent.COMPLETE, dated.apply(1)).changed()).isOne();
  }

  @Test
  void anAliasOutlastsItsRefresh() throws SQLException {
    refresh("a:COMPLETE 1=A 2=-");
    try (Refresh refresh = store.refresh()) {
      refresh.alias("new", "oai:example.org:1").commit();
    }
    try (Refresh refresh = store.refresh()) {
      assertThat(refresh.identifierOf("new"))
          .contains("oai:example.org:1")
          .isEqualTo(refresh.identifierOf("oai:example.org:1"));
      assertThat(refresh.identifierOf("oai:example.org:2")).isEmpty();
    }
  }
}
