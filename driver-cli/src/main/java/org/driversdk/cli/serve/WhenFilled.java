package org.driversdk.cli.serve;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.provider.RecordQuery;
import org.driversdk.oai.provider.RecordSource;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.oai.store.RecordStore;
import org.driversdk.oai.store.StoredRecord;

/**
 * A store that counts as unavailable while it is empty and no refresh has gone well. A harvester
 * would take it for an empty repository.
 */
record WhenFilled(RecordStore store, BooleanSupplier hasBeenRead)
    implements RecordSource<StoredRecord> {
  private void check() throws Exception {
    if (!hasBeenRead.getAsBoolean() && store.earliestDatestamp().isEmpty()) {
      IOException outage =
          new IOException("the store is empty, because no input could be read yet");
      // The log needs the words, and no stack.
      outage.setStackTrace(new StackTraceElement[0]);
      throw outage;
    }
  }

  @Override
  public Optional<SourceRecord<StoredRecord>> find(String identifier) throws Exception {
    check();
    return store.find(identifier);
  }

  @Override
  public Stream<SourceRecord<StoredRecord>> list(RecordQuery query) throws Exception {
    check();
    return store.list(query);
  }

  @Override
  public List<OaiSet> sets() throws Exception {
    check();
    return store.sets();
  }

  @Override
  public OptionalLong count(RecordQuery query) throws SQLException {
    return store.count(query);
  }

  @Override
  public Optional<Instant> earliestDatestamp() throws Exception {
    return store.earliestDatestamp();
  }
}
