package org.driversdk.oai.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;

/** What differs between the databases. */
enum Dialect {
  SQLITE,
  POSTGRESQL,
  MARIADB;

  /**
   * The most bytes in an identifier, a set's spec or an input's name. The servers cannot index much
   * more.
   */
  static final int LONGEST_KEY = 1000;

  static Dialect of(Connection connection) throws SQLException {
    String product = connection.getMetaData().getDatabaseProductName().toLowerCase(Locale.ROOT);
    if (product.contains("mariadb") || product.contains("mysql")) {
      return MARIADB;
    }
    return product.contains("postgres") ? POSTGRESQL : SQLITE;
  }

  /**
   * Spells the types KEY, SHORT, LONG and BYTES. MariaDB's text would ignore case and final spaces.
   */
  String types(String definition) {
    return this == MARIADB
        ? definition
            .replace("<KEY>", "VARBINARY(" + LONGEST_KEY + ")")
            .replace("<SHORT>", "VARBINARY(500)")
            .replace("<LONG>", "LONGTEXT CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin")
            .replace("<BYTES>", "LONGBLOB")
        : definition.replaceAll("<(?:KEY|SHORT|LONG)>", "VARCHAR").replace("<BYTES>", "BYTEA");
  }

  /**
   * Returns the condition for what follows a datestamp, given twice, and an identifier, in the form
   * for which the database uses its index.
   */
  String after() {
    return this == MARIADB
        ? "(m.datestamp > ? OR (m.datestamp = ? AND m.identifier > ?))"
        : "? IS NOT NULL AND (m.datestamp, m.identifier) > (?, ?)";
  }

  boolean canIndex(String key) {
    return this == SQLITE || key.getBytes(UTF_8).length <= LONGEST_KEY;
  }
}
