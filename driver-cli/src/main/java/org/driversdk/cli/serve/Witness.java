package org.driversdk.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.harvest.Harvester;
import org.driversdk.oai.internal.file.AtomicFile;

/**
 * Decides whether a record that a repository no longer lists has gone. It must be missed at two
 * refreshes, and GetRecord must deny it. The identifiers that were missed last are kept in a file.
 */
final class Witness implements Predicate<String> {
  private static final int MOST_FAILURES_IN_A_ROW = 10;

  private final Harvester harvester;
  private final String prefix;
  private final Path file;
  private final boolean atOnce;
  private final Set<String> missedBefore;
  private final Set<String> missedNow = new TreeSet<>();
  private int failures;

  Witness(Harvester harvester, String prefix, Path file, boolean atOnce) throws IOException {
    this.harvester = harvester;
    this.prefix = prefix;
    this.file = file;
    this.atOnce = atOnce;
    missedBefore = Files.exists(file) ? Set.copyOf(Files.readAllLines(file)) : Set.of();
  }

  @Override
  public boolean test(String identifier) {
    String line = URLEncoder.encode(identifier, UTF_8);
    boolean gone =
        (atOnce || missedBefore.contains(line))
            && failures < MOST_FAILURES_IN_A_ROW
            && isDenied(identifier);
    if (!gone) {
      missedNow.add(line);
    }
    return gone;
  }

  // A repository that cannot answer has denied nothing.
  private boolean isDenied(String identifier) {
    try {
      boolean denied =
          harvester
              .getRecord(identifier, prefix)
              .filter(record -> !record.header().isDeleted())
              .isEmpty();
      failures = 0;
      return denied;
    } catch (IOException e) {
      boolean otherFormat =
          e instanceof OaiException refusal
              && refusal.code().equals(Optional.of(ErrorCode.CANNOT_DISSEMINATE_FORMAT));
      failures = otherFormat ? 0 : failures + 1;
      return otherFormat;
    }
  }

  /** Writes down the records that are missed and still served. */
  void finish() throws IOException {
    if (!missedNow.equals(missedBefore)) {
      AtomicFile.write(file, String.join("\n", missedNow).getBytes(UTF_8));
    }
  }
}
