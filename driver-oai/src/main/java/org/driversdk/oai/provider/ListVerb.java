package org.driversdk.oai.provider;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.internal.pmh.ResponseWriter;
import org.jspecify.annotations.Nullable;

/**
 * Answers ListRecords and ListIdentifiers with one page.
 *
 * <p>A record that changes during a harvest moves to the end of the list, so the list runs on past
 * the time of its first request, or that record would be lost. To end all the same when changes
 * outrun the harvester, the list has a budget of late records; once that is spent, one last page
 * takes all that has changed until then.
 */
final class ListVerb<T> {
  private static final int LEAST_LATE_PAGES = 10;
  private static final int MOST_WAITING = 10_000;

  private final Repository<T> repository;
  private final Request request;
  private final Reply reply;
  private final Token start;
  private final MetadataFormat<? super T> format;
  private final boolean withMetadata;
  private @Nullable OaiHeader position;
  private boolean interrupted;
  private boolean anyMapped;
  private final Deque<Repository.Ready> ahead = new ArrayDeque<>();

  ListVerb(Repository<T> repository, Request request, Reply reply) throws ProtocolError {
    this.repository = repository;
    this.request = request;
    this.reply = reply;
    boolean resumed = request.has("resumptionToken");
    start =
        resumed
            ? Token.decode(request.get("resumptionToken"), request.verb())
            : new Token(
                request.verb(),
                request.query(),
                0,
                0,
                reply.time().truncatedTo(ChronoUnit.SECONDS),
                0);
    if (resumed && !repository.formats().containsKey(start.query().metadataPrefix())) {
      throw Token.bad();
    }
    format = repository.format(start.query().metadataPrefix());
    withMetadata = request.verb() == Verb.LIST_RECORDS;
  }

  void answer() throws Exception {
    boolean lastPage =
        start.late() > Math.max(start.size(), (long) LEAST_LATE_PAGES * repository.batchSize());
    RecordQuery.Builder query = start.query().toBuilder().limit(repository.batchSize() + 1);
    if (lastPage) {
      query.before(
          Collections.min(
              List.of(
                  start.query().before(),
                  Collections.max(List.of(reply.time(), start.query().afterDatestamp()))
                      .plusSeconds(1))));
    }
    long written = 0;
    long late = start.late();
    boolean more = false;
    ResponseWriter out = null;
    BadRecords bad = new BadRecords(repository);
    SourceCursor<T> records =
        new SourceCursor<>(repository.source(), repository.forSource(query.build()));
    try {
      for (Repository.Ready next = next(records, bad); next != null; next = next(records, bad)) {
        try (Repository.Ready ready = next) {
          // There is more only if another record can really be delivered.
          more = written == repository.batchSize() && !lastPage;
          if (more) {
            break;
          }
          out = out == null ? reply.begin(request) : out;
          position = ready.record().header();
          if (withMetadata) {
            out.record(ready.record(), repository.identity().granularity());
          } else {
            out.header(position, repository.identity().granularity());
          }
          written++;
          late += position.datestamp().isBefore(start.started()) ? 0 : 1;
        }
      }
    } finally {
      close(records);
      for (Repository.Ready unused : ahead) {
        unused.close();
      }
    }
    if (out == null) {
      throw nothingFound();
    }
    writeToken(out, more || interrupted, written, late);
  }

  /**
   * Returns the next record that can be delivered. Once some are written, an outage ends the page
   * early, with a token to go on from.
   */
  private Repository.@Nullable Ready next(SourceCursor<T> records, BadRecords bad)
      throws Exception {
    try {
      OaiHeader passed = null;
      while (ahead.isEmpty() || bad.isUndecided()) {
        SourceRecord<T> record = records.next();
        if (record == null) {
          bad.finish(anyMapped);
          break;
        }
        Repository.Ready ready =
            repository.isShown(record)
                ? repository.prepare(record, format, withMetadata, bad)
                : null;
        if (ready == null) {
          passed = record.header();
          continue;
        }
        // A deletion needs no mapper, so it proves nothing, and waits behind the failures before
        // it.
        if (record.item().isPresent() || ahead.size() > MOST_WAITING) {
          anyMapped = true;
          bad.passOver();
        }
        // The next page need not meet the records that were passed over again.
        position = passed != null && ahead.isEmpty() && !bad.isUndecided() ? passed : position;
        ahead.add(ready);
      }
      return ahead.poll();
    } catch (Exception e) {
      if (!reply.isBegun()) {
        throw e;
      }
      Repository.LOG.warn("The record source failed; the page ends after {}", position, e);
      interrupted = true;
      return null;
    }
  }

  private static void close(SourceCursor<?> records) {
    try {
      records.close();
    } catch (RuntimeException e) {
      Repository.LOG.warn("The record source failed to close", e);
    }
  }

  private ProtocolError nothingFound() throws Exception {
    if (request.has("set")) {
      repository.sets();
    }
    return new ProtocolError(ErrorCode.NO_RECORDS_MATCH, "No record matches.");
  }

  private void writeToken(ResponseWriter out, boolean more, long written, long late)
      throws IOException {
    long delivered = start.cursor() + written;
    if (more) {
      long size = request.has("resumptionToken") ? start.size() : count();
      Token next =
          new Token(
              request.verb(),
              start.query().after(requireNonNull(position)),
              delivered,
              size,
              start.started(),
              late);
      out.token(
          next.encode(),
          start.cursor(),
          size > 0 ? Math.max(size, delivered + (interrupted ? 0 : 1)) : 0,
          reply.tokenExpiry());
    } else if (request.has("resumptionToken")) {
      out.token("", start.cursor(), delivered, reply.tokenExpiry());
    }
  }

  // A list of one page is never counted, and a failed count costs only the attribute.
  private long count() {
    try {
      return Math.max(0, repository.source().count(repository.forSource(start.query())).orElse(0));
    } catch (Exception e) {
      Repository.LOG.warn("The record source failed to count", e);
      return 0;
    }
  }
}
