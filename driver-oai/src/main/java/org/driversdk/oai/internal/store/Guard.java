package org.driversdk.oai.internal.store;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Turns the records that their input no longer has into deletions, unless so many went that the
 * input is more likely to be broken.
 */
final class Guard {
  private static final int BATCH = 1000;
  private static final String LIVE =
      " FROM driver_record r WHERE r.input = ? AND r.fingerprint <> ''";
  // A count, because a database may turn NOT EXISTS into a join that is slow on wrong statistics.
  private static final String ABSENT =
      LIVE
          + " AND (SELECT COUNT(*) FROM driver_staged s WHERE s.run = ? AND s.identifier = r.identifier) = 0";

  private final Sql sql;
  private final long run;
  private final List<Turn> turns;
  private final boolean shrinkAllowed;

  Guard(Sql sql, long run, List<Turn> turns, boolean shrinkAllowed) {
    this.sql = sql;
    this.run = run;
    this.turns = turns;
    this.shrinkAllowed = shrinkAllowed;
  }

  /**
   * Returns the inputs against which the guard holds, each with the number of its absent records.
   */
  Map<String, Long> stageAbsences() throws SQLException {
    Map<String, Long> shrunk = new TreeMap<>();
    List<String> owners =
        sql.query("SELECT DISTINCT input FROM driver_record", row -> row.getString(1));
    for (String input : owners) {
      Turn turn =
          turns.stream().filter(begun -> begun.input.equals(input)).findFirst().orElse(null);
      boolean whole =
          turn != null
              ? turn.complete
              : !turns.isEmpty() && turns.stream().allMatch(begun -> begun.complete);
      long gone = whole ? sql.number("SELECT COUNT(*)" + ABSENT, input, run) : 0;
      if (gone == 0) {
        continue;
      }
      long before = sql.number("SELECT COUNT(*)" + LIVE, input);
      if (shrinkAllowed || !(2 * gone > before || (gone > 10 && 4 * gone > before))) {
        delete(input, turn == null ? null : turn.isGone);
      } else {
        shrunk.put(input, gone);
        // An input that is no longer given may have come back under a new name.
        hold(
            turn != null
                ? List.of(turn)
                : turns.stream().filter(begun -> !owners.contains(begun.input)).toList(),
            gone,
            turn != null && gone == before);
        if (turn != null) {
          turn.shrunk = true;
        }
      }
    }
    sql.commit();
    return shrunk;
  }

  // When about as many came as went, the identifiers have changed, and each new record would be a
  // twin.
  private void hold(List<Turn> suspects, long gone, boolean allWent) throws SQLException {
    for (Turn turn : suspects) {
      turn.renamed |=
          allWent
              || 2
                      * sql.number(
                          "SELECT COUNT(*) FROM driver_staged WHERE run = ? AND turn = ? AND state = ? AND deleted = 0",
                          run,
                          turn.number,
                          Staging.NEW)
                  > gone;
    }
  }

  private void delete(String input, @Nullable Predicate<String> isGone) throws SQLException {
    for (List<String> batch = absent(input, "");
        !batch.isEmpty();
        batch = absent(input, batch.get(batch.size() - 1))) {
      // To ask may take long, so no transaction is open meanwhile.
      sql.commit();
      for (String identifier :
          batch.stream().filter(absent -> isGone == null || isGone.test(absent)).toList()) {
        sql.update(
            "INSERT INTO driver_staged (run, identifier, turn, state, deleted, stated, sets, prefixes, fingerprint) VALUES (?, ?, ?, ?, 1, 0, '', '', '')",
            run,
            identifier,
            turns.size(),
            Staging.CHANGED);
      }
    }
  }

  private List<String> absent(String input, String after) throws SQLException {
    return sql.query(
        "SELECT r.identifier"
            + ABSENT
            + " AND r.identifier > ? ORDER BY r.identifier LIMIT "
            + BATCH,
        row -> row.getString(1),
        input,
        run,
        after);
  }
}
