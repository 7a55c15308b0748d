package org.driversdk.cli.serve;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.console.Failures;
import org.driversdk.cli.console.Inputs;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.provider.RecordSource;
import org.driversdk.oai.store.Refresh;
import org.driversdk.oai.store.RefreshResult;
import org.driversdk.oai.store.StoredRecord;

/** Records in a store, which each refresh brings up to date with the inputs. */
public final class StoredCatalogue implements Catalogue {
  /** Gives the settings as they are now, so that a refresh sees an edited file. */
  public interface Settings {
    /** Returns what prepares the records. */
    Preparer preparer() throws IOException;
  }

  /**
   * What to read.
   *
   * @param upstreams the repositories, by their arguments
   */
  public record Sources(List<String> arguments, Map<String, Upstream> upstreams, Inputs reader) {}

  private final StoreFile file;
  private final Sources sources;
  private final Settings settings;
  private final Console console;
  private final Preparer first;
  private volatile Health health = Health.STARTING;

  /** Serves what the store has, until the first refresh. */
  public StoredCatalogue(StoreFile file, Sources sources, Settings settings, Console console)
      throws IOException {
    this.file = file;
    this.sources = sources;
    this.settings = settings;
    this.console = console;
    first = settings.preparer();
  }

  /**
   * Reads every input again, and says how that went. The arguments are what the operator has
   * allowed for this one refresh.
   */
  public void refresh(boolean allowShrink, boolean resetDatestamps) {
    List<Health.Problem> problems = new ArrayList<>();
    Optional<RefreshResult> result = Optional.empty();
    LeftOut leftOut = new LeftOut(console);
    try (Refresh refresh = file.store().refresh()) {
      result =
          Optional.of(
              new Round(
                      file,
                      sources,
                      settings.preparer(),
                      resetDatestamps ? refresh.resetFutureDatestamps() : refresh,
                      leftOut,
                      problems)
                  .run(allowShrink));
    } catch (IOException | SQLException | RuntimeException | OutOfMemoryError e) {
      problems.add(new Health.Problem(Health.Kind.FAILED, 0, 0, Failures.describe(e)));
      endLeases();
    }
    health = health.after(first.clock().instant(), result, problems);
    leftOut.summarize();
    console.finishRound();
    problems.forEach(problem -> console.say(problem.words()));
    console.say("Refreshed: " + health.outcome());
  }

  // A commit without inputs changes nothing else.
  private void endLeases() {
    try (Refresh refresh = file.store().refresh()) {
      RefreshResult result = refresh.commit();
      if (result.changed() > 0) {
        console.say(
            "The lease of " + Console.records(result.changed()) + " has ended all the same");
      }
    } catch (SQLException | RuntimeException e) {
      console.say("No lease can end, because the store fails: " + Failures.describe(e));
    }
  }

  @Override
  public RecordSource<StoredRecord> source() {
    return new WhenFilled(file.store(), () -> health.lastGood().isPresent());
  }

  @Override
  public List<OaiSet> declaredSets() {
    return List.of();
  }

  @Override
  public List<MetadataFormat<StoredRecord>> formats() {
    return first.served();
  }

  @Override
  public long count(Mark mark) throws SQLException {
    return file.store().countLabelled(mark.label());
  }

  @Override
  public List<StoredRecord> marked(Mark mark, String after, int limit) throws SQLException {
    return file.store().labelled(mark.label(), after, limit);
  }

  @Override
  public Health health() {
    return health;
  }
}
