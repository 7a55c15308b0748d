package org.driversdk.examples.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.provider.RecordQuery;
import org.driversdk.oai.provider.RecordSource;
import org.driversdk.oai.provider.SourceRecord;

/**
 * The record source: one keyset statement for every page. Datestamps are stored as epoch
 * milliseconds.
 */
final class JdbcSource implements RecordSource<Item> {

  private static final String SELECT =
      "SELECT item.*, (SELECT string_agg(spec, ' ') FROM item_set s WHERE s.identifier = item.identifier) AS specs FROM item";
  private static final String RANGE = " WHERE (datestamp, identifier) > (?, ?) AND datestamp < ?";
  private static final String IN_SET =
      " AND EXISTS (SELECT 1 FROM item_set s WHERE s.identifier = item.identifier AND s.spec = ?)";

  private final Database database;

  JdbcSource(Database database) {
    this.database = database;
  }

  @Override
  public Optional<SourceRecord<Item>> find(String identifier) throws SQLException {
    return select(SELECT + " WHERE identifier = ?", identifier).stream().findFirst();
  }

  // A page is small, so it is read at once, and no connection waits for a slow harvester.
  @Override
  public Stream<SourceRecord<Item>> list(RecordQuery query) throws SQLException {
    return select(
        SELECT + where(query) + " ORDER BY datestamp, identifier LIMIT " + query.limit(),
        arguments(query))
        .stream();
  }

  @Override
  public OptionalLong count(RecordQuery query) throws SQLException {
    try (Connection connection = database.connect();
        PreparedStatement statement =
            connection.prepareStatement("SELECT count(*) FROM item" + where(query))) {
      return OptionalLong.of(
          Database.number(Database.bind(statement, arguments(query)).executeQuery()));
    }
  }

  @Override
  public List<OaiSet> sets() {
    return List.of(
        OaiSet.of("arts", "Arts"),
        OaiSet.of("science", "Science"),
        OaiSet.of("science:biology", "Biology"),
        OaiSet.DRIVER,
        OaiSet.OPENAIRE);
  }

  private static String where(RecordQuery query) {
    return RANGE + (query.set().isPresent() ? IN_SET : "");
  }

  private static Object[] arguments(RecordQuery query) {
    return Stream.concat(
            Stream.of(
                query.afterDatestamp().toEpochMilli(),
                query.afterIdentifier(),
                query.before().toEpochMilli()),
            query.set().stream())
        .toArray();
  }

  private List<SourceRecord<Item>> select(String sql, Object... arguments) throws SQLException {
    List<SourceRecord<Item>> records = new ArrayList<>();
    try (Connection connection = database.connect();
        PreparedStatement statement = connection.prepareStatement(sql);
        ResultSet rows = Database.bind(statement, arguments).executeQuery()) {
      while (rows.next()) {
        OaiHeader header =
            OaiHeader.of(
                    rows.getString("identifier"), Instant.ofEpochMilli(rows.getLong("datestamp")))
                .withDeleted(rows.getBoolean("deleted"));
        String specs = rows.getString("specs");
        Item item =
            new Item(
                rows.getLong("id"),
                rows.getString("title"),
                rows.getString("given_name"),
                rows.getString("family_name"),
                rows.getInt("issued"),
                rows.getBoolean("is_open"));
        records.add(
            SourceRecord.of(
                specs == null ? header : header.withSets(List.of(specs.split(" ", -1))), item));
      }
    }
    return records;
  }
}
