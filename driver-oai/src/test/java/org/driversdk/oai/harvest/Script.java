package org.driversdk.oai.harvest;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.Responses;
import org.driversdk.testing.Loopback;

/** A scripted repository on loopback, and a folder that harvests it. */
final class Script implements AutoCloseable {
  static final HarvestQuery ALL = HarvestQuery.of("oai_dc");
  static final String IDENTIFY =
      response("<Identify><granularity>YYYY-MM-DDThh:mm:ssZ</granularity></Identify>");

  /** Returns the XML to send, or null if it has answered by itself. */
  interface Answer {
    String to(Map<String, String> asked, HttpExchange exchange) throws IOException;
  }

  final List<Map<String, String>> requests = new CopyOnWriteArrayList<>();
  final List<Notice> notices = new CopyOnWriteArrayList<>();
  final Loopback server;
  final HarvestFolder copy;
  final Path folder;

  Script(Path folder, Answer answer) throws IOException {
    this.folder = folder;
    copy = HarvestFolder.at(folder);
    server =
        new Loopback(
            exchange -> {
              Map<String, String> asked = Loopback.arguments(exchange);
              requests.add(asked);
              String xml =
                  "Identify".equals(asked.get("verb")) ? IDENTIFY : answer.to(asked, exchange);
              if (xml != null) {
                Loopback.reply(exchange, xml);
              }
            });
  }

  static String response(String content) {
    return Responses.response(content);
  }

  static String error(String code) {
    return response("<error code=\"" + code + "\">no</error>");
  }

  static String records(int first, int end) {
    return IntStream.range(first, end).mapToObj(Responses::record).collect(Collectors.joining());
  }

  static String page(int first, int end, String token, int size) {
    return Responses.list(records(first, end) + token(token, size));
  }

  static String token(String token, int size) {
    return "<resumptionToken"
        + (size > 0 ? " completeListSize=\"" + size + "\"" : "")
        + ">"
        + token
        + "</resumptionToken>";
  }

  /** Four old records on two pages. */
  static String healthy(Map<String, String> asked) {
    return asked.containsKey("from")
        ? error("noRecordsMatch")
        : asked.containsKey("resumptionToken") ? page(2, 4, "", 0) : page(0, 2, "t", 0);
  }

  static String status(HttpExchange exchange, int status, String... headers) throws IOException {
    Loopback.reply(exchange, status, new byte[0], headers);
    return null;
  }

  Harvester.Builder harvester(URI url) {
    return Harvester.builder(url)
        .delay(Duration.ZERO)
        .backoff(Duration.ZERO)
        .retries(2)
        .readOptions(ReadOptions.builder().listener(notices::add).build());
  }

  Harvester harvester() {
    return harvester(server.url()).build();
  }

  HarvestProgress update() throws IOException {
    return copy.update(harvester(), ALL, progress -> {});
  }

  HarvestProgress updateFully() throws IOException {
    return copy.updateFully(harvester(), ALL, progress -> {});
  }

  /** Returns the local identifiers of the live records in the folder. */
  List<String> held() throws IOException {
    try (Stream<OaiRecord> records =
        copy.records(ReadOptions.builder().listener(notice -> {}).build())) {
      return records
          .filter(record -> !record.header().isDeleted())
          .map(Responses::id)
          .sorted()
          .toList();
    }
  }

  Map<String, String> lastRequest() {
    return requests.get(requests.size() - 1);
  }

  @Override
  public void close() {
    server.close();
  }
}
