package org.driversdk.cli.serve;

import java.util.List;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.provider.RecordSource;
import org.driversdk.oai.store.StoredRecord;

/** What driver serve serves. */
public interface Catalogue {
  /** Returns the records. */
  RecordSource<StoredRecord> source();

  /** Returns the sets that the source does not name itself. */
  List<OaiSet> declaredSets();

  /** Returns the formats. */
  List<MetadataFormat<StoredRecord>> formats();

  /**
   * Returns how the last refresh went, and then each of its problems; nothing if there is no store.
   */
  List<String> status();
}
