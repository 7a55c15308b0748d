package org.driversdk.oai.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.provider.SourceRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqlite.SQLiteDataSource;

class SqliteStoreTest extends StoreCases {
  private int files;

  // The manual's set-up, which leaves every setting at its default.
  @Override
  SQLiteDataSource emptyDatabase() {
    SQLiteDataSource sqlite = new SQLiteDataSource();
    sqlite.setUrl("jdbc:sqlite:" + folder.resolve(++files + ".db"));
    return sqlite;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void eachFrozenFormatOpensWholeAndALaterOneIsRefused(int format) throws Exception {
    database = emptyDatabase();
    try (InputStream frozen =
        new GZIPInputStream(getClass().getResourceAsStream("/store-format-" + format + ".db.gz"))) {
      Files.copy(frozen, folder.resolve(files + ".db"));
    }
    store = RecordStore.open(database, clock);
    assertThat(state()).isEqualTo("1=A@2 2=-@3 3=Café@2");
    SourceRecord<StoredRecord> third = store.find("oai:example.org:3").orElseThrow();
    assertThat(third.item().orElseThrow())
        .returns("Look", StoredRecord::note)
        .returns(List.of("oai_dc", "other"), StoredRecord::prefixes);
    assertThat(third.about().get(0).xml()).contains("https://example.org/oai");
    assertThat(store.sets()).contains(OaiSet.of("s:t", "Tides"));
    assertThat(store.countLabelled("open")).isEqualTo(format == 1 ? 0 : 1);
    assertThat(refresh(format == 3 ? "a:COMPLETE 1=? 3=?" : "a:COMPLETE 1=A 3=?"))
        .hasToString("0 new, 0 changed, 0 deleted");
    if (format == 3) {
      try (Refresh refresh = store.refresh()) {
        assertThat(refresh.identifierOf("other")).contains("oai:example.org:1");
      }
      clock.advance(Duration.ofDays(3650));
      refresh("a:COMPLETE 1=? 3=-");
      assertThat(state()).matches("1=Later@\\d+ 2=-@3 3=-@\\d+");
      assertThat(setsOf(3)).contains("left");
    }
    execute(database, "UPDATE driver_store SET format = 4");
    assertThatThrownBy(() -> RecordStore.open(database, clock)).hasMessageContaining("format 4");
  }

  @Test
  void requestsAreAnsweredDuringALargeRefresh() throws SQLException {
    refresh("a:COMPLETE 1=A");
    try (Refresh refresh = store.refresh().begin("b")) {
      Random random = new Random(22);
      for (int id = 10; id < 3000; id++) {
        refresh.put(
            record(
                    id,
                    random
                        .ints(2000, 'a', 'z')
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()))
                .build());
        if (id % 300 == 0) {
          assertThat(state()).isEqualTo("1=A@2");
        }
      }
    }
  }

  // A reader too takes the write lock for a moment, when it finds the log's index in flux.
  @Test
  void aRefreshWaitsForAnotherConnectionsLock() throws Exception {
    SQLiteDataSource patient = emptyDatabase();
    patient.getConfig().setBusyTimeout(60_000);
    store = RecordStore.open(patient, clock);
    FutureTask<RefreshResult> refreshing = new FutureTask<>(() -> refresh("a:COMPLETE 1=A"));
    try (Connection other = patient.getConnection();
        Statement lock = other.createStatement()) {
      lock.execute("BEGIN IMMEDIATE");
      new Thread(refreshing).start();
      assertThatThrownBy(() -> refreshing.get(500, TimeUnit.MILLISECONDS))
          .isInstanceOf(TimeoutException.class);
      lock.execute("ROLLBACK");
    }
    assertThat(refreshing.get().added()).isEqualTo(1);
  }

  @Test
  void aFullDiskIsNamedAsSuch() throws SQLException {
    SQLiteDataSource small = emptyDatabase();
    small.getConfig().setMaxPageCount(40);
    store = RecordStore.open(small, clock);
    assertThatThrownBy(
            () ->
                refresh(
                    "a:COMPLETE"
                        + IntStream.range(0, 3000)
                            .mapToObj(id -> " " + id + "=A")
                            .collect(Collectors.joining())))
        .hasMessageContaining("disk is full");
  }
}
