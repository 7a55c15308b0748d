package org.driversdk.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.harvest.Harvest;
import org.driversdk.oai.harvest.HarvestFolder;
import org.driversdk.oai.harvest.HarvestProgress;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.oai.harvest.Harvester;
import org.driversdk.oai.internal.client.Fingerprints;
import org.jspecify.annotations.Nullable;

/** A repository that is an INPUT, and the harvest folder that holds its last good state. */
public final class Upstream {
  private static final Duration BETWEEN_FULL_HARVESTS = Duration.ofDays(7);

  private static final int IDENTIFIERS_FOR_A_REFRESH = 20_000;
  private static final int MOST_REPEATS = 3;

  private final Harvester harvester;
  final String name;
  private final String prefix;
  private final ReadOptions limits;
  private Instant nextFull = Instant.MIN;
  private @Nullable Witness witness;
  private long credit;
  private long lastDifference;
  private int repeats;

  /** Names a repository by its URL, without any password. */
  public Upstream(Harvester harvester, String url, String prefix, ReadOptions limits) {
    this.limits = limits;
    this.harvester = harvester;
    this.name = url;
    this.prefix = prefix;
  }

  /** Brings the copy up to date, and returns why it may be incomplete, if it may. */
  Optional<String> harvest(Path parent, Instant now) throws IOException {
    Files.createDirectories(parent);
    discardIfMarked(folder(parent));
    HarvestFolder copy = HarvestFolder.at(folder(parent));
    HarvestProgress progress =
        now.isBefore(nextFull) ? copy.update(harvester, HarvestQuery.of(prefix), page -> {}) : null;
    if (progress == null || (progress.isComplete() && differs(copy))) {
      progress = copy.updateFully(harvester, HarvestQuery.of(prefix), page -> {});
      nextFull = progress.isComplete() ? now.plus(BETWEEN_FULL_HARVESTS) : Instant.MIN;
    }
    return progress.isComplete()
        ? Optional.empty()
        : Optional.of("the end of its list is in doubt (" + progress.doubt().orElse("") + ")");
  }

  // Release 1.1.0 left this mark beside a copy whose deletions may be mere absences.
  private static void discardIfMarked(Path folder) throws IOException {
    Path mark = Path.of(folder + ".absences");
    if (Files.exists(mark)) {
      StoreFile.deleteTree(folder);
      Files.delete(mark);
    }
  }

  /**
   * Compares the copy with the repository's identifiers, which shows the records that went or came
   * back without a trace. A large repository is asked less often.
   */
  private boolean differs(HarvestFolder copy) throws IOException {
    credit += IDENTIFIERS_FOR_A_REFRESH;
    if (credit <= 0) {
      return false;
    }
    // A record that cannot be had differs for a known reason.
    Set<String> owed = Set.copyOf(copy.owed());
    LongSummaryStatistics listed;
    try (Harvest list = harvester.listIdentifiers(HarvestQuery.of(prefix))) {
      listed = digest(list.records(), owed);
    } catch (UncheckedIOException e) {
      // A repository whose ListIdentifiers fails still has its weekly full harvest.
      return false;
    }
    LongSummaryStatistics held;
    try (Stream<OaiRecord> records =
        copy.records(limits.toBuilder().listener(notice -> {}).build())) {
      held = digest(records, owed);
    }
    credit = -listed.getCount();
    long difference = listed.getSum() - held.getSum();
    // If a full harvest could not get some listed records, another will not either.
    boolean known =
        difference == lastDifference
            && listed.getCount() > held.getCount()
            && ++repeats > MOST_REPEATS;
    repeats = difference == lastDifference ? repeats : 0;
    lastDifference = difference;
    return difference != 0 && !known;
  }

  private static LongSummaryStatistics digest(Stream<OaiRecord> records, Set<String> owed) {
    return records
        .map(OaiRecord::header)
        .filter(header -> !header.isDeleted() && !owed.contains(header.identifier()))
        .mapToLong(Fingerprints::of)
        .summaryStatistics();
  }

  /** Returns who is asked before an absent record is deleted. */
  Witness witness(Path parent, boolean atOnce) throws IOException {
    witness = new Witness(harvester, prefix, Path.of(folder(parent) + ".missed"), atOnce);
    return witness;
  }

  /**
   * Remembers what a committed refresh has missed. One that did not read the whole list has not
   * looked.
   */
  void finish(boolean whole) throws IOException {
    if (witness != null && whole) {
      witness.finish();
    }
    witness = null;
  }

  Path folder(Path parent) {
    return parent.resolve(UUID.nameUUIDFromBytes((name + " " + prefix).getBytes(UTF_8)).toString());
  }

  // The sets keep the names that they had, and ours keep those that the guidelines prescribe.
  List<OaiSet> sets() {
    try {
      return harvester.listSets().stream()
          .filter(
              set ->
                  !set.spec().equals(OaiSet.DRIVER.spec())
                      && !set.spec().equals(OaiSet.OPENAIRE.spec()))
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }
}
