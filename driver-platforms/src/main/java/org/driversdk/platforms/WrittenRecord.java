package org.driversdk.platforms;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.oai.XmlFragment;
import org.jspecify.annotations.Nullable;

/** What one format made of a record: its XML if it has any, and what became of each value. */
public final class WrittenRecord {
  private final @Nullable XmlFragment xml;
  private final Supplier<List<LedgerEntry>> ledger;

  WrittenRecord(@Nullable XmlFragment xml, Supplier<List<LedgerEntry>> ledger) {
    this.xml = xml;
    this.ledger = ledger;
  }

  /** Returns the XML; empty if the record cannot have the format. */
  public Optional<XmlFragment> xml() {
    return Optional.ofNullable(xml);
  }

  /**
   * Works out the changes that the XML shows, the source's values that it does not hold, and the
   * mandatory elements that it lacks. Without XML there is one entry, which says why.
   */
  public List<LedgerEntry> ledger() {
    return Collections.unmodifiableList(ledger.get());
  }
}
