package org.driversdk.oai.internal.store;

import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.driversdk.model.Syntax;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.internal.client.Fingerprints;
import org.driversdk.oai.internal.pmh.Claim;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Collects a refresh in a table of its own, where each input has left at most one row for an
 * identifier.
 */
public final class Staging implements AutoCloseable {
  /** What a refresh changed. */
  public record Counts(
      long added,
      long changed,
      long deleted,
      long overridden,
      Map<String, Long> shrunk,
      Map<String, Long> leftSets,
      Map<String, Long> lostFormats,
      List<String> refused,
      Optional<Instant> ahead) {}

  // A staged record is the same as the stored one, differs only in what is not served, changes it,
  // or is new.
  static final int SAME = 0;
  static final int RELABELLED = 1;
  static final int CHANGED = 2;
  static final int NEW = 3;

  private static final Logger LOG = LoggerFactory.getLogger(Staging.class);
  private static final int ROWS_IN_TRANSACTION = 5000;
  private static final int MOST_REFUSED = 1000;

  private final Tables tables;
  private final Sql sql;
  private final long run = UUID.randomUUID().getMostSignificantBits();
  private final long generation;

  // Then nothing need be looked up. If another instance fills it meanwhile, the commit is refused.
  private final boolean wasEmpty;
  private final Map<String, String> setNames = new HashMap<>();
  private final List<Turn> turns = new ArrayList<>();
  private final Fingerprints staged = new Fingerprints();
  private final List<String> refused = new ArrayList<>();
  private long rows;
  private boolean published;

  /** Starts. It writes nothing yet, so it cannot harm a refresh of another instance. */
  public Staging(Tables tables) throws SQLException {
    this.tables = tables;
    sql = new Sql(tables.database);
    try {
      sql.expectGrowth();
      generation = sql.number("SELECT generation FROM driver_generation");
      wasEmpty = sql.query("SELECT 1 FROM driver_record LIMIT 1", row -> 1).isEmpty();
      sql.commit();
    } catch (SQLException e) {
      sql.close();
      throw e;
    }
  }

  /** Begins an input. */
  public Turn begin(String input) {
    if (!sql.dialect.canIndex(input) || turns.stream().anyMatch(turn -> turn.input.equals(input))) {
      throw new IllegalArgumentException(
          "the input "
              + input
              + (sql.dialect.canIndex(input) ? " is given twice" : " has too long a name"));
    }
    turns.add(new Turn(input, turns.size()));
    return turns.get(turns.size() - 1);
  }

  /** Stages a record or a deletion. */
  public void put(Turn turn, Row row, Origin origin, byte[] later) throws SQLException {
    String identifier = row.header().identifier();
    if (!sql.dialect.canIndex(identifier)
        || !row.header().sets().stream().allMatch(sql.dialect::canIndex)) {
      refuse(turn, identifier);
      return;
    }
    if (makeRoom(turn, identifier, Claim.of(row.header()))) {
      int state = wasEmpty ? NEW : state(turn, row, origin, later, Stored.find(sql, identifier));
      if (state == SAME) {
        stageAsItIs(turn, identifier, Claim.of(row.header()));
        return;
      }
      stage(sql, run, turn.number, state, row, origin, later);
    }
  }

  static void stage(Sql sql, long run, int turn, int state, Row row, Origin origin, byte[] later)
      throws SQLException {
    sql.update(
        "INSERT INTO driver_staged VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        run,
        row.header().identifier(),
        turn,
        state,
        row.header().isDeleted() ? 1 : 0,
        origin.stated(),
        origin.version(),
        origin.validUntil(),
        origin.labels(),
        Row.join(new LinkedHashSet<>(row.header().sets())),
        Row.join(row.prefixes()),
        row.fingerprint(),
        row.note(),
        row.provenance(),
        state >= CHANGED ? row.content() : new byte[0],
        later);
  }

  private int state(Turn turn, Row row, Origin origin, byte[] later, @Nullable Stored old)
      throws SQLException {
    if (old == null) {
      return NEW;
    }
    if (!old.fingerprint().equals(row.fingerprint())) {
      return CHANGED;
    }
    boolean same =
        old.input().equals(turn.input)
            && old.origin().equals(origin)
            && Arrays.equals(later, Later.stored(sql, row.header().identifier()))
            && Arrays.equals(
                row.note(),
                sql.query(
                        "SELECT note FROM driver_record WHERE identifier = ?",
                        found -> Row.bytes(found, 1),
                        row.header().identifier())
                    .get(0));
    return same ? SAME : RELABELLED;
  }

  private void refuse(Turn turn, String identifier) throws SQLException {
    LOG.warn(
        "Refusing record {}: its identifier or a set's spec is longer than {} bytes",
        Syntax.excerpt(identifier),
        Dialect.LONGEST_KEY);
    if (refused.size() < MOST_REFUSED) {
      refused.add(identifier);
    }
    keep(turn, identifier);
  }

  /**
   * Tells whether the input's stored record was made from this version, and still holds. One from
   * the future was made by a wrong clock.
   */
  public boolean isCurrent(Turn turn, String identifier, String version) throws SQLException {
    long now = tables.clock.instant().getEpochSecond();
    return !wasEmpty
        && !version.isEmpty()
        && sql.number(
                "SELECT COUNT(*) FROM driver_source s JOIN driver_record r ON r.identifier = s.identifier WHERE s.identifier = ? AND s.version = ? AND s.valid_until > ? AND r.input = ? AND r.datestamp <= ?",
                identifier,
                version,
                now,
                turn.input,
                now)
            > 0;
  }

  /** Stages a stored record as it is. */
  public void keep(Turn turn, String identifier) throws SQLException {
    List<Claim> old =
        sql.query(
            "SELECT r.fingerprint, s.stated FROM driver_record r LEFT JOIN driver_source s ON s.identifier = r.identifier WHERE r.identifier = ?",
            row -> new Claim(row.getString(1).isEmpty(), row.getLong(2)),
            identifier);
    if (!old.isEmpty() && makeRoom(turn, identifier, old.get(0))) {
      stageAsItIs(turn, identifier, old.get(0));
    }
  }

  private void stageAsItIs(Turn turn, String identifier, Claim claim) throws SQLException {
    sql.update(
        "INSERT INTO driver_staged (run, identifier, turn, state, deleted, stated) VALUES (?, ?, ?, ?, ?, ?)",
        run,
        identifier,
        turn.number,
        SAME,
        claim.deleted() ? 1 : 0,
        claim.stated());
  }

  /**
   * Drops what the input said before about an identifier; false if that holds against the new
   * claim.
   */
  private boolean makeRoom(Turn turn, String identifier, Claim claim) throws SQLException {
    if (++rows % ROWS_IN_TRANSACTION == 0) {
      sql.commit();
    }
    if (staged.add(Fingerprints.of(identifier))) {
      return true;
    }
    String earlier = " FROM driver_staged WHERE run = ? AND identifier = ? AND turn = ?";
    if (!sql
        .query(
            "SELECT deleted, stated" + earlier,
            row -> new Claim(row.getInt(1) == 1, row.getLong(2)),
            run,
            identifier,
            turn.number)
        .stream()
        .allMatch(claim::replaces)) {
      return false;
    }
    sql.update("DELETE" + earlier, run, identifier, turn.number);
    return true;
  }

  /**
   * Returns the identifier that an alias stands for, or the text itself if a live record has that.
   */
  public Optional<String> identifierOf(String alias) throws SQLException {
    return sql
        .query(
            "SELECT identifier FROM driver_alias WHERE alias = ? UNION ALL SELECT identifier FROM driver_record WHERE identifier = ? AND fingerprint <> ''",
            row -> row.getString(1),
            alias,
            alias)
        .stream()
        .min(Comparator.comparing(alias::equals));
  }

  /** Remembers an alias. */
  public void alias(String alias, String identifier) throws SQLException {
    if (sql.dialect.canIndex(alias) && sql.dialect.canIndex(identifier)) {
      sql.update("DELETE FROM driver_alias WHERE alias = ?", alias);
      sql.update("INSERT INTO driver_alias VALUES (?, ?)", alias, identifier);
    }
  }

  /** Gives a set its name. */
  public void name(OaiSet set) {
    if (sql.dialect.canIndex(set.spec())) {
      setNames.put(set.spec(), set.name());
    }
  }

  /** Settles which records win and which have gone, and publishes them. */
  public Counts publish(boolean shrinkAllowed, boolean resetDatestamps) throws SQLException {
    sql.commit();
    long overridden =
        turns.size() < 2
            ? 0
            : sql.number(
                "SELECT COUNT(*) - COUNT(DISTINCT identifier) FROM driver_staged WHERE run = ?",
                run);
    Map<String, Long> shrunk = new Guard(sql, run, turns, shrinkAllowed).stageAbsences();
    Publisher publisher = new Publisher(tables, sql, run, turns, generation);
    publisher.publish(setNames, resetDatestamps);
    published = true;
    publisher
        .ahead()
        .ifPresent(
            time ->
                LOG.warn(
                    "The store has datestamps up to {}, which is ahead of the clock, so changes get that time",
                    time));
    return new Counts(
        publisher.added,
        publisher.changed,
        publisher.deleted,
        overridden,
        shrunk,
        publisher.leftSets,
        publisher.lostFormats,
        List.copyOf(refused),
        publisher.ahead());
  }

  /** Rows that cannot be dropped now are dropped by the next commit. */
  @Override
  public void close() throws SQLException {
    try (sql) {
      if (!published && rows > 0) {
        sql.update("DELETE FROM driver_staged WHERE run = ?", run);
        sql.commit();
      }
    } catch (SQLException e) {
      LOG.debug("The staged records were left", e);
    }
  }
}
