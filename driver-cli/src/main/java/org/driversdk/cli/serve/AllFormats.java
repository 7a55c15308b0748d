package org.driversdk.cli.serve;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.driversdk.cli.console.Failures;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Outcome;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.provider.OutageException;
import org.driversdk.oai.store.StoredRecord;
import org.driversdk.platforms.ConvertedRecord;
import org.driversdk.platforms.Formats;
import org.driversdk.platforms.WrittenRecord;
import org.driversdk.vocab.AccessLevel;

/**
 * One record in each format that is offered. A format that fails costs the record only that format.
 */
final class AllFormats {
  final ConvertedRecord record;
  final Map<FormatInfo, XmlFragment> xml = new LinkedHashMap<>();

  /** The prefixes of the formats that lack each value, or the whole record. */
  final Map<LedgerEntry, List<String>> omissions = new LinkedHashMap<>();

  final List<String> failures = new ArrayList<>(0);

  AllFormats(
      ConvertedRecord record,
      Formats formats,
      boolean tracked,
      Supplier<Optional<StoredRecord>> served) {
    this.record = record;
    // A store has yet to choose the datestamp.
    ConvertedRecord undated =
        tracked ? record.withHeader(record.header().withDatestamp(Instant.EPOCH)) : record;
    for (RecordFormat format : formats.formats()) {
      try {
        add(format.info(), (format instanceof RecordFormat.Dated ? undated : record).write(format));
      } catch (IllegalArgumentException | OutageException e) {
        failures.add(Failures.describe(e));
        served
            .get()
            .filter(this::mayStay)
            .flatMap(last -> last.xml(format.info()))
            .ifPresent(last -> xml.put(format.info(), last));
      }
    }
  }

  private void add(FormatInfo format, WrittenRecord written) {
    for (LedgerEntry entry : written.ledger()) {
      if (entry.outcome() == Outcome.LEFT_OUT) {
        omissions.computeIfAbsent(entry, first -> new ArrayList<>()).add(format.prefix());
      }
    }
    written.xml().ifPresent(own -> xml.put(format, own));
  }

  // An outage must not look like a deletion. But old XML must not call a work open that has closed
  // since.
  private boolean mayStay(StoredRecord last) {
    return record
            .values()
            .flatMap(PublicationValues::accessLevel)
            .equals(Optional.of(AccessLevel.OPEN))
        || last.xml(OaiDc.INFO).equals(record.write(OaiDc.FORMAT).xml());
  }
}
