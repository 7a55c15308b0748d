package org.driversdk.oai.internal.store;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.internal.pmh.Claim;
import org.jspecify.annotations.Nullable;

/** Moves staged records into place, in transactions so short that lists hardly wait for them. */
final class Publisher {
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  private record Staged(
      String identifier,
      int turn,
      int state,
      boolean deleted,
      Origin origin,
      String sets,
      String prefixes,
      byte[] later) {
    Claim claim() {
      return new Claim(deleted, origin.stated());
    }
  }

  private interface Stamped<T> {
    void write(T item, long stamp) throws SQLException;
  }

  private static final int BATCH = 500;
  private static final long CLOCK_TOLERANCE = 300;

  long added;
  long changed;
  long deleted;
  final Map<String, Long> leftSets = new TreeMap<>();
  final Map<String, Long> lostFormats = new TreeMap<>();
  private final Tables tables;
  private final Sql sql;
  private final long run;
  private final List<Turn> turns;
  private final Map<String, String> knownSets = new HashMap<>();
  private long generation;
  private long latest;

  Publisher(Tables tables, Sql sql, long run, List<Turn> turns, long generation) {
    this.tables = tables;
    this.sql = sql;
    this.run = run;
    this.turns = turns;
    this.generation = generation;
  }

  void publish(Map<String, String> setNames, boolean resetDatestamps) throws SQLException {
    claim();
    // What other runs have staged is from a killed process, or can no longer be committed.
    sql.update("DELETE FROM driver_staged WHERE run < ? OR run > ?", run, run);
    Tables.sets(sql).forEach(set -> knownSets.put(set.spec(), set.name()));
    for (Map.Entry<String, String> set : setNames.entrySet()) {
      name(set.getKey(), set.getValue());
    }
    sql.commit();
    for (List<String> batch = resetDatestamps ? future() : List.of();
        !batch.isEmpty();
        batch = future()) {
      stamp(batch, this::restamp);
    }
    // A clock that was set back must not hide a change behind a harvester's position.
    latest = sql.number("SELECT COALESCE(MAX(datestamp), 0) FROM driver_member WHERE spec = ''");
    for (List<String> batch = next("");
        !batch.isEmpty();
        batch = next(batch.get(batch.size() - 1))) {
      stamp(batch, this::publish);
    }
    long now = now();
    for (List<String> batch = Later.dueAt(sql, now, "", BATCH);
        !batch.isEmpty();
        batch = Later.dueAt(sql, now, batch.get(batch.size() - 1), BATCH)) {
      stamp(batch, (identifier, stamp) -> advance(identifier, now, stamp));
    }
    claim();
    if (!turns.isEmpty() && turns.stream().noneMatch(Turn::mayHide)) {
      dropEmptySets(setNames.keySet());
    }
    sql.update("DELETE FROM driver_staged WHERE run = ?", run);
    sql.commit();
    // Then SQLite's file holds the whole store by itself.
    sql.pragma("wal_checkpoint(TRUNCATE)");
  }

  /** Returns the latest datestamp, if it is ahead of the clock. */
  Optional<Instant> ahead() {
    return Optional.of(Instant.ofEpochSecond(latest))
        .filter(time -> latest > now() + CLOCK_TOLERANCE);
  }

  private long now() {
    return tables.clock.instant().getEpochSecond();
  }

  /** Makes sure that no other instance has written since this one last did. */
  private void claim() throws SQLException {
    if (sql.update(
            "UPDATE driver_generation SET generation = ? WHERE generation = ?",
            generation + 1,
            generation)
        == 0) {
      throw new SQLException(
          "another instance has refreshed this store meanwhile, so this refresh is refused");
    }
    generation++;
  }

  private <T> void stamp(List<T> batch, Stamped<T> step) throws SQLException {
    sql.commit();
    tables.stamping.writeLock().lock();
    try {
      claim();
      latest = Math.max(latest, now());
      for (T item : batch) {
        step.write(item, latest);
      }
      sql.commit();
    } finally {
      tables.stamping.writeLock().unlock();
    }
  }

  private List<String> future() throws SQLException {
    return sql.query(
        "SELECT identifier FROM driver_member WHERE spec = '' AND datestamp > ? LIMIT " + BATCH,
        row -> row.getString(1),
        Math.max(latest, now()));
  }

  private void restamp(String identifier, long stamp) throws SQLException {
    Stored old = requireNonNull(Stored.find(sql, identifier));
    for (String spec : withParents(Row.split(old.sets()))) {
      sql.update(
          "UPDATE driver_member SET datestamp = ? WHERE spec = ? AND datestamp = ? AND identifier = ?",
          stamp,
          spec,
          old.datestamp(),
          identifier);
    }
    sql.update("UPDATE driver_record SET datestamp = ? WHERE identifier = ?", stamp, identifier);
  }

  private List<String> next(String after) throws SQLException {
    return sql
        .query(
            "SELECT identifier FROM driver_staged WHERE run = ? AND identifier > ? AND state <> "
                + Staging.SAME
                + " ORDER BY identifier LIMIT "
                + BATCH,
            row -> row.getString(1),
            run,
            after)
        .stream()
        .distinct()
        .toList();
  }

  private void publish(String identifier, long stamp) throws SQLException {
    Staged winner =
        sql
            .query(
                "SELECT turn, state, deleted, stated, version, valid_until, labels, sets, prefixes, later FROM driver_staged WHERE run = ? AND identifier = ? ORDER BY turn",
                row ->
                    new Staged(
                        identifier,
                        row.getInt(1),
                        row.getInt(2),
                        row.getInt(3) == 1,
                        Origin.read(row, 4),
                        Objects.toString(row.getString(8), ""),
                        Objects.toString(row.getString(9), ""),
                        Row.bytes(row, 10)),
                run,
                identifier)
            .stream()
            .reduce((earlier, later) -> later.claim().replaces(earlier.claim()) ? later : earlier)
            .orElseThrow();
    Stored old = winner.state() == Staging.NEW ? null : Stored.find(sql, identifier);
    if (winner.state() == Staging.SAME || !passes(winner, old)) {
      return;
    }
    String input =
        winner.turn() < turns.size() ? turns.get(winner.turn()).input : requireNonNull(old).input();
    if (winner.state() == Staging.RELABELLED) {
      sql.update(
          "UPDATE driver_record SET input = ?, note = (SELECT note FROM driver_staged WHERE run = ? AND identifier = ? AND turn = ?) WHERE identifier = ?",
          input,
          run,
          identifier,
          winner.turn(),
          identifier);
    } else {
      replace(winner, old, input, stamp);
    }
    file(identifier, old, winner.origin());
    Later.store(sql, identifier, winner.later());
    // Its room is used again at once, so a first refresh does not take twice the space.
    sql.update("DELETE FROM driver_staged WHERE run = ? AND identifier = ?", run, identifier);
  }

  /** Gives a record that this refresh could not make again the state that is due. */
  private void advance(String identifier, long now, long stamp) throws SQLException {
    List<Later> states = Later.unpack(identifier, Later.stored(sql, identifier));
    int due = (int) states.stream().filter(state -> state.due() <= now).count();
    Later state = states.get(due - 1);
    Stored old = requireNonNull(Stored.find(sql, identifier));
    sql.update("DELETE FROM driver_staged WHERE run = ? AND identifier = ?", run, identifier);
    Staging.stage(
        sql,
        run,
        turns.size(),
        old.fingerprint().equals(state.row().fingerprint()) ? Staging.RELABELLED : Staging.CHANGED,
        state.row(),
        new Origin(old.origin().stated(), "", 0, state.labels()),
        Later.pack(states.subList(due, states.size())));
    publish(identifier, stamp);
  }

  private boolean passes(Staged staged, @Nullable Stored old) {
    if (staged.turn() == turns.size()) {
      return true;
    }
    Turn turn = turns.get(staged.turn());
    if (old == null) {
      return staged.deleted() || !turn.renamed;
    }
    Turn owner =
        turns.stream().filter(other -> other.input.equals(old.input())).findFirst().orElse(turn);
    if (staged.deleted()) {
      // A stated deletion passes, unless it is older than a record that may just not have been
      // reached.
      return (turn.complete && owner.complete) || staged.claim().replaces(old.claim());
    }
    // While an input may be hiding a record or a deletion, a namesake that it would win against
    // does not take its place.
    boolean hidden =
        !owner.equals(turn)
            && owner.mayHide()
            && (owner.number > turn.number
                ? old.claim().replaces(staged.claim())
                : !staged.claim().replaces(old.claim()));
    // Nor does an older copy, while the newer one may be in the part that was not read.
    boolean outdated =
        !turn.complete
            && staged.origin().stated() > 0
            && staged.origin().stated() < old.origin().stated()
            && owner.equals(turn);
    return !turn.failed && !hidden && !outdated;
  }

  private void replace(Staged staged, @Nullable Stored old, String input, long stamp)
      throws SQLException {
    String identifier = staged.identifier();
    Set<String> listed = new LinkedHashSet<>(Row.split(staged.prefixes()));
    Set<String> sets = new LinkedHashSet<>(Row.split(staged.sets()));
    if (old != null) {
      listed.addAll(Row.split(old.listed()));
      keepFormerSets(staged, old, sets);
      if (!staged.deleted() && !old.claim().deleted()) {
        countLost(Row.split(old.sets()), sets, leftSets);
        countLost(Row.split(old.prefixes()), Row.split(staged.prefixes()), lostFormats);
      }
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
        "INSERT INTO driver_record SELECT identifier, ?, ?, ?, prefixes, ?, fingerprint, note, provenance, content FROM driver_staged WHERE run = ? AND identifier = ? AND turn = ?",
        stamp,
        input,
        Row.join(sets),
        Row.join(listed),
        run,
        identifier,
        staged.turn());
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
    boolean wasLive = old != null && !old.claim().deleted();
    deleted += staged.deleted() ? 1 : 0;
    changed += !staged.deleted() && wasLive ? 1 : 0;
    added += !staged.deleted() && !wasLive ? 1 : 0;
  }

  // A deletion is in every set that the record was ever in. Their harvesters may still hold it,
  // because
  // the protocol has no signal for leaving a set.
  private void keepFormerSets(Staged staged, Stored old, Set<String> sets) throws SQLException {
    Set<String> former = new LinkedHashSet<>(Row.split(old.sets()));
    former.addAll(
        sql.query(
            "SELECT spec FROM driver_former WHERE identifier = ? ORDER BY spec",
            row -> row.getString(1),
            staged.identifier()));
    sql.update("DELETE FROM driver_former WHERE identifier = ?", staged.identifier());
    sets.addAll(staged.deleted() ? former : Set.of());
    for (String spec : former) {
      if (!sets.contains(spec)) {
        sql.update("INSERT INTO driver_former VALUES (?, ?)", staged.identifier(), spec);
      }
    }
  }

  private static void countLost(
      List<String> before, Collection<String> after, Map<String, Long> counts) {
    before.stream()
        .filter(one -> !after.contains(one))
        .forEach(one -> counts.merge(one, 1L, Long::sum));
  }

  private void file(String identifier, @Nullable Stored old, Origin origin) throws SQLException {
    if (old != null) {
      sql.update("DELETE FROM driver_source WHERE identifier = ?", identifier);
      sql.update("DELETE FROM driver_later WHERE identifier = ?", identifier);
      for (String label : Row.split(old.origin().labels())) {
        sql.update(
            "DELETE FROM driver_label WHERE label = ? AND identifier = ?", label, identifier);
      }
    }
    sql.update(
        "INSERT INTO driver_source VALUES (?, ?, ?, ?, ?)",
        identifier,
        origin.stated(),
        origin.version(),
        origin.validUntil(),
        origin.labels());
    for (String label : Row.split(origin.labels())) {
      sql.update("INSERT INTO driver_label VALUES (?, ?)", label, identifier);
    }
  }

  private void name(String spec, String name) throws SQLException {
    if (!name.equals(knownSets.put(spec, name))) {
      sql.update("DELETE FROM driver_set WHERE spec = ?", spec);
      sql.update("INSERT INTO driver_set VALUES (?, ?)", spec, name);
    }
  }

  // The guidelines want the driver set even while nothing is open.
  private void dropEmptySets(Set<String> named) throws SQLException {
    for (String spec : knownSets.keySet()) {
      if (!named.contains(spec)
          && !spec.equals(OaiSet.DRIVER.spec())
          && sql.query("SELECT 1 FROM driver_member WHERE spec = ? LIMIT 1", row -> 1, spec)
              .isEmpty()) {
        sql.update("DELETE FROM driver_set WHERE spec = ?", spec);
      }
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
