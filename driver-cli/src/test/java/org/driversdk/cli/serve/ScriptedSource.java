package org.driversdk.cli.serve;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.ReadOptions;
import org.driversdk.testing.Loopback;
import org.driversdk.vocab.AccessLevel;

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

  /** What may be wrong with one record. A server's error shows in an export as broken XML. */
  enum Fault {
    NONE,
    BROKEN,
    LONG_VALUE,
    TOO_LARGE,
    TOO_DEEP,
    OTHER_FORMAT,
    SERVER_ERROR
  }

  /** A record; without a title it is withdrawn, and without an access level it is silent. */
  record Item(
      String title, Instant changed, Optional<AccessLevel> access, String set, Fault fault) {
    Item(String title, Instant changed) {
      this(title, changed, Optional.empty(), "a", Fault.NONE);
    }

    boolean isWithdrawn() {
      return title.isEmpty();
    }
  }

  /** Small limits, so that a record is past them cheaply. */
  static final ReadOptions LIMITS =
      ReadOptions.builder()
          .maxValueLength(500)
          .maxRecordBytes(4000)
          .maxDepth(20)
          .listener(notice -> {})
          .build();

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
    Instant from = Instant.parse(asked.getOrDefault("from", "2000-01-01T00:00:00Z"));
    if (items.entrySet().stream()
        .filter(item -> item.getValue().fault() == Fault.SERVER_ERROR)
        .anyMatch(
            item ->
                verb.equals("ListRecords")
                    ? !item.getValue().changed().isBefore(from)
                    : item.getKey().equals(asked.get("identifier")))) {
      Loopback.reply(exchange, 500, new byte[0]);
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
          case "ListRecords", "ListIdentifiers" -> list(verb, from);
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
        + "</datestamp><setSpec>"
        + item.set()
        + "</setSpec></header>";
  }

  private String record(String id) {
    Item item = items.get(id);
    DublinCore.Builder dc =
        DublinCore.builder()
            .add(DcElement.TITLE, item.title() + ".")
            .add(DcElement.IDENTIFIER, "https://r.example.org/" + id.hashCode());
    item.access().ifPresent(level -> dc.add(DcElement.RIGHTS, level.uri()));
    String xml = OaiDc.toXml(dc.build()).xml();
    String metadata =
        switch (item.fault()) {
          case NONE -> item.isWithdrawn() ? "" : xml;
          case BROKEN, SERVER_ERROR -> xml.replace("</dc:title>", "</dc:other>");
          case LONG_VALUE -> xml.replace("</dc:title>", "x".repeat(600) + "</dc:title>");
          case TOO_LARGE ->
              xml.replace("</dc:title>", "<![CDATA[" + "</record>".repeat(2000) + "]]></dc:title>");
          case TOO_DEEP ->
              xml.replace("</dc:title>", "<i>".repeat(30) + "</i>".repeat(30) + "</dc:title>");
          case OTHER_FORMAT -> "<item xmlns='urn:example:other'/>";
        };
    return "<record>"
        + header(id)
        + (metadata.isEmpty() ? "" : "<metadata>" + metadata + "</metadata>")
        + "</record>";
  }
}
