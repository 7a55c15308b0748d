package org.driversdk.oai.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.driversdk.oai.harvest.Script.ALL;
import static org.driversdk.oai.harvest.Script.error;
import static org.driversdk.oai.harvest.Script.page;
import static org.driversdk.oai.harvest.Script.status;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.driversdk.oai.Responses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Faults on the ways round other faults, where a record is most easily lost or taken for another.
 */
@Timeout(60)
class NearMissesTest {
  private static final String UNREADABLE = Responses.record(9, "2020-01-01", "a <p>b");

  private final AtomicInteger run = new AtomicInteger();
  @TempDir Path folder;

  private static String identifiers(String records) {
    return Script.response(
        "<ListIdentifiers>"
            + records.replaceAll("<metadata>.*|</?record>", "")
            + "</ListIdentifiers>");
  }

  private static String one(String record) {
    return Script.response("<GetRecord>" + record + "</GetRecord>");
  }

  private static int id(Map<String, String> asked) {
    return Integer.parseInt(asked.get("identifier").replaceAll(".*:", ""));
  }

  private Script withoutListRecords(String identifiers, IntFunction<String> record)
      throws IOException {
    return new Script(
        folder,
        (asked, http) ->
            switch (asked.get("verb")) {
              case "ListIdentifiers" -> identifiers;
              case "GetRecord" -> one(record.apply(id(asked)));
              default -> status(http, 500);
            });
  }

  @Test
  void aDetourThatListsNothingIsAFailure() throws IOException {
    try (Script script = withoutListRecords(error("noRecordsMatch"), Responses::record)) {
      assertThatThrownBy(script::update).hasMessageContaining("HTTP 500");
    }
  }

  @Test
  void aWholeDetourMovesNextFromToTheServersTime() throws IOException {
    try (Script script = withoutListRecords(identifiers(Script.records(0, 2)), Responses::record)) {
      assertThat(script.update().nextFrom()).contains(Instant.parse("2024-05-06T07:06:09Z"));
      assertThat(script.notices)
          .anyMatch(notice -> notice.message().contains("going on with ListIdentifiers"));
    }
  }

  @Test
  void aShortListOfIdentifiersIsInDoubt() throws IOException {
    try (Script script =
        withoutListRecords(
            identifiers(Script.records(0, 2) + Script.token("", 10)), Responses::record)) {
      assertThat(script.update().end()).contains(ListEnd.IN_DOUBT);
    }
  }

  @Test
  void aHeaderThatCannotBeReadAndAnotherRecordInAnswerAreSkipped() throws IOException {
    try (Script script =
        withoutListRecords(
            identifiers(
                Script.records(0, 2) + "<header><datestamp>2020-01-01</datestamp></header>"),
            id -> Responses.record(0))) {
      assertThat(script.update())
          .returns(2L, HarvestProgress::skipped)
          .returns(Optional.of(ListEnd.IN_DOUBT), HarvestProgress::end);
      assertThat(script.held()).containsExactly("0");
    }
  }

  @Test
  void aResumedRunRemembersWhatItSkipped() throws IOException {
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                asked.size() == 2
                        && asked.containsKey("metadataPrefix")
                        && asked.get("verb").equals("ListRecords")
                    ? Responses.list(Responses.record(0) + UNREADABLE + Script.token("t", 0))
                    : run.get() == 0 || !asked.containsKey("resumptionToken")
                        ? status(http, 500)
                        : page(1, 2, "", 0))) {
      assertThatThrownBy(script::update).hasMessageContaining("HTTP 500");
      run.incrementAndGet();
      assertThat(script.update().skipped()).isOne();
    }
  }

  @Test
  void anOwedRecordOutlivesOtherArrivalsAndAnOutage() throws IOException {
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                asked.get("verb").equals("GetRecord")
                    ? run.get() < 2 ? status(http, 500) : one(Responses.record(id(asked)))
                    : run.get() == 0
                        ? Responses.list(Responses.record(0) + UNREADABLE)
                        : page(run.get(), run.get() + 1, "", 0))) {
      for (; run.get() < 3; run.incrementAndGet()) {
        script.update();
      }
      assertThat(script.notices).anyMatch(notice -> notice.message().contains("left as it was"));
      assertThat(script.held()).containsExactly("0", "1", "2", "9");
    }
  }

  @Test
  void aWindowThatIsFarShortIsInDoubt() throws IOException {
    String early = Responses.record(0, "2020-01-01T00:00:00Z", "T");
    String late = Responses.record(1, "2021-01-01T00:00:00Z", "T");
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                asked.containsKey("resumptionToken")
                    ? error("badResumptionToken")
                    : asked.containsKey("until")
                        ? Responses.list(early + Script.token("", 5))
                        : asked.containsKey("from")
                            ? Responses.list(late)
                            : Responses.list(early + late + Script.token("t", 0)))) {
      assertThat(script.update().doubt().orElseThrow()).contains("in the window", "announced 5");
    }
  }

  @Test
  void aFullRunThatIsNotExactDeletesOnlyWhatLeftTheSet() throws IOException {
    BiFunction<Integer, String, String> inSet =
        (id, set) ->
            Responses.record(id).replace("</header>", "<setSpec>" + set + "</setSpec></header>");
    Map<Integer, String> now =
        Map.of(
            1,
            inSet.apply(1, "s:below"),
            2,
            inSet.apply(2, "other"),
            3,
            Responses.record(3),
            4,
            Responses.record(4));
    String before =
        inSet.apply(0, "s")
            + inSet.apply(1, "s")
            + inSet.apply(2, "s")
            + inSet.apply(3, "s")
            + Responses.record(4);
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                asked.get("verb").equals("GetRecord")
                    ? one(now.get(id(asked)))
                    : Responses.list(
                        run.get() == 0 ? before : inSet.apply(0, "s") + Script.token("", 9)))) {
      for (; run.get() < 3; run.incrementAndGet()) {
        script.copy.updateFully(script.harvester(), ALL.withSet("s"), progress -> {});
      }
      assertThat(script.held()).containsExactly("0", "1", "4");
    }
  }

  @Test
  void aRangeIsNeverAskedForBeyondItsBounds() throws IOException {
    try (Script script = new Script(folder, (asked, http) -> page(0, 1, "", 0))) {
      HarvestQuery future = ALL.withFrom(Instant.parse("2030-01-01T00:00:00Z"));
      HarvestQuery past =
          ALL.withFrom(Instant.parse("2010-01-01T00:00:00Z"))
              .withUntil(Instant.parse("2031-01-01T00:00:00Z"));
      for (Map.Entry<HarvestQuery, String> second :
          Map.of(future, "2030-01-01T00:00:00Z", past, "2024-05-06T07:06:09Z").entrySet()) {
        script.copy.update(script.harvester(), second.getKey(), progress -> {});
        script.copy.update(script.harvester(), second.getKey(), progress -> {});
        assertThat(script.lastRequest()).containsEntry("from", second.getValue());
      }
    }
  }

  @Test
  void aServerThatRefusesItsOwnGranularityIsAskedByDay() throws IOException {
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                asked.get("until").contains("T") ? error("badArgument") : page(0, 1, "", 0))) {
      script.copy.update(
          script.harvester(), ALL.withUntil(Instant.parse("2021-01-01T10:00:00Z")), progress -> {});
      assertThat(script.lastRequest()).containsEntry("until", "2021-01-01");
      assertThat(script.held()).containsExactly("0");
    }
  }
}
