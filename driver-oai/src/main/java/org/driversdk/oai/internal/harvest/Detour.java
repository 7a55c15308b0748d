package org.driversdk.oai.internal.harvest;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.AccessRefusedException;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.internal.client.Client;
import org.driversdk.oai.internal.client.Fingerprints;
import org.driversdk.oai.internal.client.Page;
import org.driversdk.oai.internal.pmh.RecordInput;

/**
 * Gets past a page that fails for good: lists the identifiers, and fetches each record that has not
 * come yet.
 */
final class Detour {
  // So many failures in a row are an outage, not bad records.
  private static final int MOST_FAILURES_IN_A_ROW = 25;

  final ListWalker headers;
  private final Client client;
  private final String prefix;
  private final LongPredicate arrived;
  private int failuresInARow;

  Detour(Client client, Selection list, Window window, LongPredicate arrived) {
    this.client = client;
    this.arrived = arrived;
    prefix = list.prefix();
    headers =
        new ListWalker(
            client,
            new Selection("ListIdentifiers", prefix, list.set()),
            ListPosition.start(window));
    headers.impatient = true;
  }

  /**
   * Returns the records behind the next page of identifiers, and names to the consumer those that
   * cannot be had.
   */
  Page next(Consumer<String> unavailable) throws IOException {
    try (Page page = requireNonNull(headers.next());
        RecordInput in = page.read(client.settings().readOptions, envelope -> {});
        RecordsByName records =
            new RecordsByName(
                client, prefix, page.envelope().responseDate().orElseGet(Instant::now))) {
      int index = 0;
      for (OaiRecord listed = in.next(); listed != null; listed = in.next()) {
        OaiHeader header = listed.header();
        if (!headers.isFresh(index++) || arrived.test(Fingerprints.of(header))) {
          continue;
        }
        if (header.isDeleted()) {
          records.addDeleted(header, true);
        } else if (!fetch(header.identifier(), records)) {
          unavailable.accept(header.identifier());
        }
      }
      page.skipped().forEach(unavailable);
      return records.toPage();
    }
  }

  private boolean fetch(String identifier, RecordsByName records) throws IOException {
    try {
      records.add(
          records
              .fetch(identifier, 1)
              .orElseThrow(
                  () ->
                      new OaiException("it is listed, but GetRecord says that it does not exist")));
      failuresInARow = 0;
      return true;
    } catch (OaiException e) {
      if (e instanceof AccessRefusedException || ++failuresInARow > MOST_FAILURES_IN_A_ROW) {
        throw e;
      }
      client.notice(
          Notice.Kind.SKIPPED, client.baseUrl(), identifier, "it cannot be had: " + e.getMessage());
      return false;
    }
  }
}
