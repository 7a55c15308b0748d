package org.driversdk.oai.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.driversdk.oai.harvest.Script.ALL;
import static org.driversdk.oai.harvest.Script.error;
import static org.driversdk.oai.harvest.Script.healthy;
import static org.driversdk.oai.harvest.Script.page;
import static org.driversdk.oai.harvest.Script.status;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.Responses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How lists end, and what a folder makes of it. */
@Timeout(60)
class ListEndTest {
  private final AtomicBoolean broken = new AtomicBoolean(true);
  @TempDir Path folder;

  static Stream<String> doubtfulEnds() {
    return Stream.of(
        error("noRecordsMatch"),
        Responses.list(""),
        Responses.list("<resumptionToken/>"),
        page(2, 3, "", 4),
        Responses.list(Script.records(2, 3) + "<error code=\"noRecordsMatch\"/>"));
  }

  @ParameterizedTest
  @MethodSource("doubtfulEnds")
  void aDoubtfulEndKeepsItsRecordsAndIsWalkedAgain(String secondPage) throws IOException {
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                broken.get() && asked.containsKey("resumptionToken")
                    ? secondPage
                    : healthy(asked))) {
      HarvestProgress first = script.update();
      assertThat(first.end()).contains(ListEnd.IN_DOUBT);
      assertThat(first.nextFrom()).isEmpty();
      assertThat(script.notices).anyMatch(notice -> notice.kind() == Notice.Kind.INCOMPLETE);
      assertThat(script.held()).contains("0", "1");
      try (Harvest stream = script.harvester().listRecords(ALL)) {
        assertThat(stream.records().count()).isEqualTo(first.received());
        assertThat(stream.progress().end()).contains(ListEnd.IN_DOUBT);
      }
      broken.set(false);
      assertThat(script.update().end()).contains(ListEnd.PROVEN);
      assertThat(script.held()).hasSize(4);
    }
  }

  static Stream<String> failingPages() {
    return Stream.of(
        Responses.list("<error code=\"\">too slow</error>"),
        Responses.list(Script.records(2, 3) + "<error code=\"badVerb\"/>"),
        error("badArgument"),
        Script.response(""),
        Responses.list(Script.records(2, 3)) + error("unknown"));
  }

  @ParameterizedTest
  @MethodSource("failingPages")
  void anErrorAnywhereIsAskedForAgainAndIsNeverAnEnd(String secondPage) throws IOException {
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                broken.get() && asked.containsKey("resumptionToken")
                    ? secondPage
                    : healthy(asked))) {
      List<HarvestProgress> heard = new ArrayList<>();
      for (int run = 0; run < 3; run++) {
        assertThatThrownBy(() -> script.copy.update(script.harvester(), ALL, heard::add))
            .isInstanceOf(OaiException.class);
        assertThat(heard.get(heard.size() - 1).end()).contains(ListEnd.FAILED);
      }
      broken.set(false);
      assertThat(script.update().end()).contains(ListEnd.PROVEN);
      assertThat(script.held()).hasSize(4);
    }
    broken.set(true);
    try (Script once =
        new Script(
            folder.resolve("once"),
            (asked, http) ->
                asked.containsKey("resumptionToken") && broken.getAndSet(false)
                    ? secondPage
                    : healthy(asked))) {
      assertThat(once.update())
          .returns(true, HarvestProgress::isComplete)
          .returns(4L, HarvestProgress::received);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "100,100,PROVEN",
    "100,105,PROVEN",
    "100,106,IN_DOUBT",
    "10,105,PROVEN",
    "5,105,IN_DOUBT",
    "100,50,PROVEN"
  })
  void aCountIsFarShortByATwentiethOrAPage(int pageSize, int announced, ListEnd end)
      throws IOException {
    try (Script script =
        new Script(
            folder,
            (asked, http) -> {
              int at = Integer.parseInt(asked.getOrDefault("resumptionToken", "0"));
              return page(
                  at,
                  at + pageSize,
                  at + pageSize < 100 ? String.valueOf(at + pageSize) : "",
                  at == 0 ? announced : 100);
            })) {
      assertThat(script.update().end()).contains(end);
    }
  }

  @Test
  void onlyRunsThatAgreeSettleADoubt() throws IOException {
    AtomicInteger reach = new AtomicInteger(3);
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                asked.containsKey("from")
                    ? error("noRecordsMatch")
                    : page(0, reach.get(), "", 10))) {
      for (int next : new int[] {2, 4, 4}) {
        assertThat(script.update().end()).contains(ListEnd.IN_DOUBT);
        reach.set(next);
      }
      assertThat(script.update().end()).contains(ListEnd.SETTLED);
      assertThat(script.notices)
          .anyMatch(notice -> notice.message().contains("two runs in a row agree"));
      script.update();
      assertThat(script.lastRequest()).containsEntry("from", "2024-05-06T07:06:09Z");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"500", "noRecordsMatch", "badResumptionToken", "empty"})
  void aStoredTokenThatFailsIsDropped(String how) throws IOException {
    AtomicInteger lists = new AtomicInteger();
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                !asked.containsKey("resumptionToken")
                    ? page(0, 2, "list" + lists.incrementAndGet(), 4)
                    : !asked.get("resumptionToken").equals("list1")
                        ? page(2, 4, "", 4)
                        : broken.get() || how.equals("500")
                            ? status(http, 500)
                            : how.equals("empty") ? Responses.list("") : error(how))) {
      assertThatThrownBy(script::update).hasMessageContaining("HTTP 500");
      broken.set(false);
      assertThat(script.update())
          .returns(Optional.of(ListEnd.PROVEN), HarvestProgress::end)
          .returns(4L, HarvestProgress::received);
      assertThat(script.held()).hasSize(4);
    }
  }

  @Test
  void tokensAfterTheEndDoNotWedgeTheFolder() throws IOException {
    AtomicInteger size = new AtomicInteger(2);
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                page(
                    0,
                    asked.containsKey("resumptionToken") ? 0 : size.get(),
                    "again",
                    size.get()))) {
      assertThat(script.update().doubt().orElseThrow()).contains("token repeats");
      size.set(3);
      script.update();
      assertThat(script.held()).hasSize(3);
    }
  }

  private static String byName(
      Map<String, String> asked, int count, String unavailable, HttpExchange http)
      throws IOException {
    if (asked.get("verb").equals("ListIdentifiers")) {
      return Script.response(
          "<ListIdentifiers>"
              + Script.records(0, count).replaceAll("<metadata>.*|</?record>", "")
              + "<header status=\"deleted\"><identifier>oai:example.org:gone</identifier><datestamp>2020-01-01</datestamp></header></ListIdentifiers>");
    }
    int id = Integer.parseInt(asked.get("identifier").replaceAll(".*:", ""));
    return String.valueOf(id).matches(unavailable)
        ? status(http, 500)
        : id >= count
            ? error("idDoesNotExist")
            : Script.response("<GetRecord>" + Responses.record(id) + "</GetRecord>");
  }

  @Test
  void aPageThatFailsForGoodIsGotPastAndWhatCannotBeHadIsNamedAndOwed() throws IOException {
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                !asked.get("verb").equals("ListRecords")
                    ? byName(asked, 5, broken.get() ? "3" : "", http)
                    : asked.containsKey("resumptionToken") ? status(http, 500) : healthy(asked))) {
      assertThat(script.update())
          .returns(1L, HarvestProgress::skipped)
          .returns(6L, HarvestProgress::received)
          .returns(Optional.of(ListEnd.IN_DOUBT), HarvestProgress::end);
      assertThat(script.held()).containsExactly("0", "1", "2", "4");
      assertThat(script.notices)
          .filteredOn(notice -> notice.kind() == Notice.Kind.SKIPPED)
          .extracting(notice -> notice.identifier().orElseThrow())
          .containsExactly("oai:example.org:3");
      assertThat(script.requests)
          .noneMatch(asked -> "oai:example.org:0".equals(asked.get("identifier")));
      assertThat(script.update().end()).contains(ListEnd.SETTLED);
      broken.set(false);
      script.update();
      assertThat(script.held()).hasSize(5);
      script.update();
      assertThat(script.lastRequest()).containsEntry("verb", "ListRecords");
    }
  }

  @Test
  void anOutageOnTheDetourIsAFailure() throws IOException {
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                asked.get("verb").equals("ListRecords")
                    ? status(http, 500)
                    : byName(asked, 200, ".*", http))) {
      assertThatThrownBy(script::update).hasMessageContaining("verb=ListRecords");
      assertThat(script.requests).hasSizeLessThan(70);
    }
  }

  @Test
  void aRecordThatCannotBeReadIsCountedAndAskedForLater() throws IOException {
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                asked.get("verb").equals("GetRecord")
                    ? byName(asked, 2, "", http)
                    : asked.containsKey("from")
                        ? error("noRecordsMatch")
                        : Responses.list(
                            Responses.record(0) + Responses.record(1, "2020-01-01", "a <p>b")))) {
      assertThat(script.update())
          .returns(1L, HarvestProgress::skipped)
          .returns(true, HarvestProgress::isComplete);
      script.update();
      assertThat(script.held()).containsExactly("0", "1");
    }
  }

  @Test
  void aFullRunMarksWhatHasGoneAndDoesNotMakeTheFolderGrow() throws IOException {
    AtomicInteger size = new AtomicInteger(4);
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                asked.containsKey("from") || asked.containsKey("identifier")
                    ? error(asked.containsKey("from") ? "noRecordsMatch" : "idDoesNotExist")
                    : page(0, size.get(), "", size.get()))) {
      script.update();
      size.set(2);
      assertThat(script.update().gone()).isZero();
      try (Stream<OaiRecord> reading = script.copy.records()) {
        assertThat(script.updateFully().gone()).isEqualTo(2);
        script.updateFully();
        assertThatThrownBy(reading::toList).hasMessageContaining("read it again");
      }
      assertThat(script.held()).containsExactly("0", "1");
      assertThat(
              script
                  .copy
                  .records()
                  .filter(record -> record.header().isDeleted())
                  .map(Responses::id))
          .containsExactly("2", "3");
      assertThat(OaiReader.open(folder.resolve("pages/00000001.xml.gz")).records()).isEmpty();
      size.set(3);
      script.updateFully();
      assertThat(script.held()).containsExactly("0", "1", "2");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"short", "nothing", "unreadable"})
  void aFullRunDeletesNothingOnAFault(String fault) throws IOException {
    broken.set(false);
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                !broken.get()
                    ? page(0, 4, "", 4)
                    : asked.get("verb").equals("GetRecord")
                        ? status(http, 500)
                        : fault.equals("short")
                            ? page(0, 2, "", 4)
                            : fault.equals("nothing")
                                ? error("noRecordsMatch")
                                : Responses.list(
                                    Script.records(0, 3)
                                        + Responses.record(3, "2020-01-01", "<p>")))) {
      script.update();
      broken.set(true);
      for (int run = fault.equals("nothing") ? 2 : 0; run < 3; run++) {
        assertThat(script.updateFully().gone()).isZero();
      }
      assertThat(script.held()).hasSize(4);
    }
  }

  @Test
  void aListThatOverestimatesStillShowsWhatHasGone() throws IOException {
    AtomicInteger size = new AtomicInteger(4);
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                asked.get("verb").equals("GetRecord")
                    ? byName(asked, 3, "", http)
                    : page(0, size.get(), "", 10))) {
      script.update();
      size.set(2);
      script.updateFully();
      assertThat(script.update())
          .returns(Optional.of(ListEnd.SETTLED), HarvestProgress::end)
          .returns(1L, HarvestProgress::gone);
      assertThat(script.held()).containsExactly("0", "1", "2");
    }
  }

  @Test
  void aFullRunOverARangeDeletesNothingOutsideIt() throws IOException {
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                asked.size() == 2
                    ? page(0, 4, "", 0)
                    : Responses.list(Responses.record(9, "2023-01-01", "T")))) {
      script.update();
      script.copy.updateFully(
          script.harvester(), ALL.withFrom(Instant.parse("2022-01-01T00:00:00Z")), progress -> {});
      script.copy.updateFully(
          script.harvester(), ALL.withUntil(Instant.parse("2023-06-01T00:00:00Z")), progress -> {});
      assertThat(script.held()).hasSize(5);
    }
  }

  @Test
  void nextFromNeverPassesUntil() throws IOException {
    Instant until = Instant.parse("2021-01-01T00:00:00Z");
    try (Script script = new Script(folder, (asked, http) -> healthy(asked));
        Harvest harvest = script.harvester().listRecords(ALL.withUntil(until))) {
      assertThat(harvest.records()).hasSize(4);
      assertThat(harvest.progress().nextFrom()).contains(until);
      assertThat(
              script
                  .copy
                  .update(script.harvester(), ALL.withUntil(until), progress -> {})
                  .nextFrom())
          .contains(until);
    }
  }

  @Test
  void aResponseDateAheadOfTheServersClockDoesNotCount() throws IOException {
    try (Script script =
        new Script(folder, (asked, http) -> healthy(asked).replace("2024-05-06", "2999-05-06"))) {
      assertThat(script.update().nextFrom().orElseThrow()).isBefore(Instant.now());
      assertThat(script.notices).singleElement().asString().contains("ahead");
    }
  }

  /**
   * The checkpoint of a full run that ended in doubt with one record owed, which every later
   * release must go on from.
   */
  @Test
  void aFrozenDoubtStillSettles() throws Exception {
    try (Script script =
        new Script(
            folder,
            (asked, http) ->
                asked.get("verb").equals("GetRecord")
                    ? byName(asked, 9, "", http)
                    : page(0, 2, "", 10))) {
      Files.writeString(
          folder.resolve("harvest.properties"),
          Files.readString(Path.of(getClass().getResource("format-1-doubt.properties").toURI()))
              .replace("https\\://example.org/oai", script.server.url().toString()));
      assertThat(script.update().end()).contains(ListEnd.SETTLED);
      assertThat(script.held()).containsExactly("0", "1", "7");
    }
  }
}
