package org.driversdk.oai.internal.store;

import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Moves staged records into place, in transactions so short that lists hardly wait for them. */
final class Publisher {
  private record Staged(
      String identifier, int state, String input, String sets, String prefixes, boolean deleted) {}

  private record Old(long datestamp, String sets, String listed, boolean deleted) {}

  private static final int BATCH = 500;

  long added;
  long changed;
  long deleted;

  private final Tables tables;
  private final Sql sql;
  private final Map<String, String> knownSets = new HashMap<>();

  Publisher(Tables tables, Sql sql) {
    this.tables = tables;
    this.sql = sql;
  }

  void publish(Map<String, String> setNames) throws SQLException {
    tables.sets().forEach(set -> knownSets.put(set.spec(), set.name()));
    for (Map.Entry<String, String> set : setNames.entrySet()) {
      name(set.getKey(), set.getValue());
    }
    // A clock that was set back must not hide a change behind a harvester's position.
    long stamp =
        sql.number("SELECT COALESCE(MAX(datestamp), 0) FROM driver_member WHERE spec = ''");
    for (List<Staged> batch = next("");
        !batch.isEmpty();
        batch = next(batch.get(batch.size() - 1).identifier())) {
      tables.stamping.writeLock().lock();
      try {
        stamp = Math.max(stamp, tables.clock.instant().getEpochSecond());
        for (Staged staged : batch) {
          publish(staged, stamp);
        }
        sql.commit();
      } finally {
        tables.stamping.writeLock().unlock();
      }
    }
    sql.update("DELETE FROM driver_staged");
    sql.commit();
  }

  private List<Staged> next(String after) throws SQLException {
    return sql.query(
        "SELECT identifier, state, input, sets, prefixes, fingerprint FROM driver_staged WHERE identifier > ? AND state <> "
            + Staging.SAME
            + " ORDER BY identifier LIMIT "
            + BATCH,
        row ->
            new Staged(
                row.getString(1),
                row.getInt(2),
                row.getString(3),
                row.getString(4),
                row.getString(5),
                row.getString(6).isEmpty()),
        after);
  }

  private void publish(Staged staged, long stamp) throws SQLException {
    String identifier = staged.identifier();
    if (staged.state() == Staging.RELABELLED) {
      sql.update(
          "UPDATE driver_record SET input = ?, note = (SELECT note FROM driver_staged WHERE identifier = ?) WHERE identifier = ?",
          staged.input(),
          identifier,
          identifier);
      return;
    }
    Old old =
        staged.state() == Staging.NEW
            ? null
            : sql.query(
                    "SELECT datestamp, sets, listed, fingerprint FROM driver_record WHERE identifier = ?",
                    row ->
                        new Old(
                            row.getLong(1),
                            row.getString(2),
                            row.getString(3),
                            row.getString(4).isEmpty()),
                    identifier)
                .get(0);
    Set<String> listed = new LinkedHashSet<>(Row.split(staged.prefixes()));
    Set<String> sets = new LinkedHashSet<>(Row.split(staged.sets()));
    if (old != null) {
      listed.addAll(Row.split(old.listed()));
      // A deletion stays in the sets that the record was in, or their harvesters would not hear of
      // it.
      sets.addAll(staged.deleted() ? Row.split(old.sets()) : List.of());
      for (String spec : withParents(Row.split(old.sets()))) {
        sql.update(
            "DELETE FROM driver_member WHERE spec = ? AND datestamp = ? AND identifier = ?",
            spec,
            old.datestamp(),
            identifier);
      }
      sql.update("DELETE FROM driver_record WHERE identifier = ?", identifier);
    }
    sql.update(
        "INSERT INTO driver_record SELECT identifier, ?, input, ?, prefixes, ?, fingerprint, note, provenance, content FROM driver_staged WHERE identifier = ?",
        stamp,
        Row.join(sets),
        Row.join(listed),
        identifier);
    // Its room is used again at once, so a first refresh does not take twice the space.
    sql.update("DELETE FROM driver_staged WHERE identifier = ?", identifier);
    for (String spec : withParents(sets)) {
      sql.update(
          "INSERT INTO driver_member VALUES (?, ?, ?, ?)",
          spec,
          stamp,
          identifier,
          Row.join(listed));
    }
    for (String spec : sets) {
      name(spec, knownSets.getOrDefault(spec, spec));
    }
    deleted += staged.deleted() ? 1 : 0;
    changed += !staged.deleted() && old != null && !old.deleted() ? 1 : 0;
    added += !staged.deleted() && (old == null || old.deleted()) ? 1 : 0;
  }

  private void name(String spec, String name) throws SQLException {
    if (!name.equals(knownSets.put(spec, name))) {
      sql.update("DELETE FROM driver_set WHERE spec = ?", spec);
      sql.update("INSERT INTO driver_set VALUES (?, ?)", spec, name);
    }
  }

  private static Set<String> withParents(Collection<String> sets) {
    Set<String> all = new HashSet<>(sets);
    all.add("");
    for (String spec : sets) {
      for (int colon = spec.indexOf(':'); colon > 0; colon = spec.indexOf(':', colon + 1)) {
        all.add(spec.substring(0, colon));
      }
    }
    return all;
  }
}
