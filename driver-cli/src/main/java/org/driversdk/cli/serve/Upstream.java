package org.driversdk.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.driversdk.oai.DeletedRecords;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.harvest.HarvestFolder;
import org.driversdk.oai.harvest.HarvestProgress;
import org.driversdk.oai.harvest.HarvestQuery;
import org.driversdk.oai.harvest.Harvester;
import org.driversdk.oai.store.Refresh;

/** A repository that is an INPUT, and the harvest folder that holds its last good state. */
public final class Upstream {
  private static final Duration BETWEEN_FULL_HARVESTS = Duration.ofDays(7);

  private final Harvester harvester;
  private final String name;
  private final String prefix;
  private Instant nextFull = Instant.MIN;

  /** Names a repository by its URL, without any password. */
  public Upstream(Harvester harvester, String url, String prefix) {
    this.harvester = harvester;
    this.name = url;
    this.prefix = prefix;
  }

  String name() {
    return name;
  }

  Path folder(Path parent) {
    return parent.resolve(UUID.nameUUIDFromBytes((name + " " + prefix).getBytes(UTF_8)).toString());
  }

  /**
   * A full harvest marks what it no longer finds as deleted, which the store must take as absence
   * for as long as this file is there.
   */
  Path absenceMark(Path parent) {
    return Path.of(folder(parent) + ".absences");
  }

  /**
   * Brings the copy up to date, and returns why it may be incomplete, if it may. Only a full list
   * shows what went without a trace.
   */
  Optional<String> harvest(Path parent, Instant now, Refresh refresh)
      throws IOException, SQLException {
    boolean full =
        harvester.identify().deletedRecords() == DeletedRecords.NO || !now.isBefore(nextFull);
    Files.createDirectories(parent);
    boolean marked = Files.exists(absenceMark(parent));
    Files.write(absenceMark(parent), new byte[0]);
    HarvestFolder copy = HarvestFolder.at(folder(parent));
    HarvestProgress progress =
        full
            ? copy.updateFully(harvester, HarvestQuery.of(prefix), page -> {})
            : copy.update(harvester, HarvestQuery.of(prefix), page -> {});
    nextFull = full && progress.isComplete() ? now.plus(BETWEEN_FULL_HARVESTS) : nextFull;
    if (!marked && progress.gone() == 0) {
      Files.delete(absenceMark(parent));
    }
    for (OaiSet set : sets()) {
      refresh.set(set);
    }
    return progress.isComplete()
        ? Optional.empty()
        : Optional.of("the end of its list is in doubt (" + progress.doubt().orElse("") + ")");
  }

  // The sets keep the names that they had, and ours keep those that the guidelines prescribe.
  private List<OaiSet> sets() {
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
