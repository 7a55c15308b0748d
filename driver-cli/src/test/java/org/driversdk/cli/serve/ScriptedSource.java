package org.driversdk.cli.serve;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiDc;
import org.driversdk.testing.Loopback;

/**
 * A made-up platform whose records change, go and hide, and which shows them as a repository or as
 * an export.
 */
final class ScriptedSource {
  enum Trouble {
    NONE,
    OUTAGE,
    PARTIAL,
    CUT
  }

  /** A record; without a title it is withdrawn. */
  record Item(String title, Instant changed) {}

  final Map<String, Item> items = new ConcurrentSkipListMap<>();
  volatile Trouble trouble = Trouble.NONE;
  private final Clock clock;

  ScriptedSource(String name, int size, Clock clock) {
    this.clock = clock;
    IntStream.range(10, 10 + size)
        .forEach(
            id ->
                items.put(
                    "oai:" + name + ".example.org:" + id, new Item("first", clock.instant())));
  }

  /**
   * Answers as a repository. While it is reindexing, its lists miss a fifth of the records that
   * GetRecord gives.
   */
  void answer(HttpExchange exchange) throws IOException {
    Map<String, String> asked = Loopback.arguments(exchange);
    String verb = asked.get("verb");
    if (trouble == Trouble.OUTAGE) {
      Loopback.reply(exchange, 404, new byte[0]);
      return;
    }
    Loopback.reply(
        exchange,
        switch (verb) {
          case "Identify" ->
              response(
                  verb,
                  "<repositoryName>R</repositoryName><baseURL>http://r.example.org/oai</baseURL><protocolVersion>2.0</protocolVersion><adminEmail>a@example.org</adminEmail>"
                      + "<earliestDatestamp>2000-01-01T00:00:00Z</earliestDatestamp><deletedRecord>transient</deletedRecord><granularity>YYYY-MM-DDThh:mm:ssZ</granularity>",
                  "");
          case "GetRecord" ->
              response(
                  verb,
                  items.containsKey(asked.get("identifier")) ? record(asked.get("identifier")) : "",
                  "idDoesNotExist");
          case "ListRecords", "ListIdentifiers" ->
              list(verb, Instant.parse(asked.getOrDefault("from", "2000-01-01T00:00:00Z")));
          default -> response(verb, "", "noSetHierarchy");
        });
  }

  /** Writes an export. */
  void export(Path file) throws IOException {
    Files.deleteIfExists(file);
    if (trouble != Trouble.OUTAGE) {
      Files.writeString(file, list("ListRecords", Instant.EPOCH));
    }
  }

  private String list(String verb, Instant from) {
    boolean repository = from.isAfter(Instant.EPOCH);
    String records =
        items.keySet().stream()
            .filter(id -> !items.get(id).changed().isBefore(from))
            .filter(id -> trouble != Trouble.PARTIAL || !(id.endsWith("0") || id.endsWith("5")))
            .map(verb.equals("ListRecords") ? this::record : this::header)
            .collect(Collectors.joining());
    // An export cannot be asked for a record, so one that is partial says that there is more.
    String xml =
        response(
            verb,
            records
                + (trouble == Trouble.PARTIAL && !repository
                    ? "<resumptionToken>more</resumptionToken>"
                    : ""),
            "noRecordsMatch");
    return trouble == Trouble.CUT ? xml.substring(0, xml.length() * 4 / 5) : xml;
  }

  private String response(String verb, String body, String error) {
    return "<OAI-PMH xmlns='"
        + Namespaces.OAI
        + "'><responseDate>"
        + clock.instant()
        + "</responseDate><request>http://r.example.org/oai</request>"
        + (body.isEmpty()
            ? "<error code='" + error + "'/>"
            : "<" + verb + ">" + body + "</" + verb + ">")
        + "</OAI-PMH>";
  }

  private String header(String id) {
    Item item = items.get(id);
    return "<header"
        + (item.title().isEmpty() ? " status='deleted'" : "")
        + "><identifier>"
        + id
        + "</identifier><datestamp>"
        + item.changed()
        + "</datestamp></header>";
  }

  private String record(String id) {
    String title = items.get(id).title();
    DublinCore dc = DublinCore.builder().add(DcElement.TITLE, title + ".").build();
    return "<record>"
        + header(id)
        + (title.isEmpty() ? "" : "<metadata>" + OaiDc.toXml(dc).xml() + "</metadata>")
        + "</record>";
  }
}
