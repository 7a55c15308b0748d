package org.driversdk.oai.internal.store;

import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;

/** Makes the tables of store format 3, and brings earlier ones up to it. */
final class Schema {
  private static final int FORMAT = 3;

  // listed has every prefix that a record has had, so that losing one can be told as a deletion.
  // driver_member has a record under each of its sets and those above them, and under "" for all.
  private static final List<String> SINCE_FORMAT_1 =
      List.of(
          "CREATE TABLE IF NOT EXISTS driver_store (format INTEGER NOT NULL)",
          "CREATE TABLE IF NOT EXISTS driver_record (identifier <KEY> PRIMARY KEY, datestamp BIGINT NOT NULL, input <KEY> NOT NULL, sets <LONG> NOT NULL, prefixes <SHORT> NOT NULL, listed <SHORT> NOT NULL, fingerprint <SHORT> NOT NULL, note <BYTES>, provenance <BYTES>, content <BYTES>)",
          "CREATE INDEX IF NOT EXISTS driver_record_input ON driver_record (input, identifier, fingerprint)",
          "CREATE TABLE IF NOT EXISTS driver_member (spec <KEY> NOT NULL, datestamp BIGINT NOT NULL, identifier <KEY> NOT NULL, listed <SHORT> NOT NULL)",
          "CREATE UNIQUE INDEX IF NOT EXISTS driver_member_order ON driver_member (spec, datestamp, identifier, listed)",
          "CREATE TABLE IF NOT EXISTS driver_set (spec <KEY> PRIMARY KEY, name <LONG> NOT NULL)");

  // driver_source says what a record was made from. driver_generation counts the commits, so that a
  // refresh can tell that another came between.

  private static final List<String> SINCE_FORMAT_2 =
      List.of(
          "CREATE TABLE IF NOT EXISTS driver_source (identifier <KEY> PRIMARY KEY, stated BIGINT NOT NULL, version <LONG> NOT NULL, valid_until BIGINT NOT NULL, labels <LONG> NOT NULL)",
          "CREATE TABLE IF NOT EXISTS driver_label (label <KEY> NOT NULL, identifier <KEY> NOT NULL, PRIMARY KEY (label, identifier))",
          "CREATE TABLE IF NOT EXISTS driver_generation (generation BIGINT NOT NULL)",
          "DELETE FROM driver_generation",
          "INSERT INTO driver_generation VALUES (0)");

  // driver_former has the sets that a live record has left. Earlier formats did not keep them, so
  // each record may have been in the two that it leaves when it closes.
  // driver_later has what is served from a later time on, unless the record is made again.
  // Each refresh stages under a run of its own. No earlier row changes, apart from those that a
  // killed refresh left staged.
  private static final List<String> SINCE_FORMAT_3 =
      List.of(
          "CREATE TABLE IF NOT EXISTS driver_former (identifier <KEY> NOT NULL, spec <KEY> NOT NULL, PRIMARY KEY (identifier, spec))",
          "DELETE FROM driver_former",
          "INSERT INTO driver_former SELECT r.identifier, s.spec FROM driver_record r, driver_set s WHERE s.spec IN ('driver', 'openaire') AND r.fingerprint <> '' AND REPLACE(r.sets, ' driver ', '') = r.sets",
          "CREATE TABLE IF NOT EXISTS driver_later (identifier <KEY> PRIMARY KEY, due BIGINT NOT NULL, states <BYTES>)",
          "CREATE TABLE IF NOT EXISTS driver_alias (alias <KEY> PRIMARY KEY, identifier <KEY> NOT NULL)",
          "DROP TABLE IF EXISTS driver_staged",
          "CREATE TABLE driver_staged (run BIGINT NOT NULL, identifier <KEY> NOT NULL, turn INTEGER NOT NULL, state INTEGER NOT NULL, deleted INTEGER NOT NULL, stated BIGINT NOT NULL, version <LONG>, valid_until BIGINT, labels <LONG>, sets <LONG>, prefixes <SHORT>, fingerprint <SHORT>, note <BYTES>, provenance <BYTES>, content <BYTES>, later <BYTES>, PRIMARY KEY (run, identifier, turn))");

  private Schema() {}

  /**
   * A store of this format is only read here, so its user needs no right to make tables. The
   * format's number changes last, in the same transaction where the database has such.
   */
  static void ensure(DataSource database) throws SQLException {
    int format = format(database);
    if (format > FORMAT) {
      throw new SQLException(
          "the store has format "
              + format
              + ", and this release reads format "
              + FORMAT
              + "; use a later release");
    }
    try (Sql sql = new Sql(database)) {
      // Without its write-ahead log, SQLite turns readers away during a refresh.
      sql.pragma("journal_mode = WAL");
      if (format < FORMAT) {
        for (List<String> steps :
            List.of(SINCE_FORMAT_1, SINCE_FORMAT_2, SINCE_FORMAT_3).subList(format, FORMAT)) {
          for (String step : steps) {
            sql.update(sql.dialect.types(step));
          }
        }
        sql.update("DELETE FROM driver_store");
        sql.update("INSERT INTO driver_store VALUES (" + FORMAT + ")");
        sql.commit();
      }
    }
  }

  /**
   * Returns 0 if there is no store yet. A store that is there but cannot be read is an error, and
   * no reason to start anew.
   */
  private static int format(DataSource database) throws SQLException {
    try (Sql sql = new Sql(database)) {
      return sql.query("SELECT format FROM driver_store", row -> row.getInt(1)).stream()
          .findFirst()
          .orElse(0);
    } catch (SQLException e) {
      if (String.valueOf(e.getSQLState()).matches("42P01|42S0[24]")
          || String.valueOf(e.getMessage()).contains("no such table")) {
        return 0;
      }
      throw e;
    }
  }
}
