package org.driversdk.cli.serve;

import java.sql.SQLException;
import java.util.List;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.provider.RecordQuery;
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

  /** Returns how many records there are, with the deleted ones. */
  default long size() throws Exception {
    return source().count(RecordQuery.builder().build()).orElse(0);
  }

  /** Returns how many records have a mark. */
  long count(Mark mark) throws SQLException;

  /** Returns the records with a mark whose identifiers follow one. */
  List<StoredRecord> marked(Mark mark, String after, int limit) throws SQLException;

  /** Returns how the refreshes have gone. */
  Health health();
}
