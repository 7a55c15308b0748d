package org.driversdk.cli.console;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.driversdk.oai.harvest.HarvestProgress;
import org.driversdk.oai.harvest.ListEnd;
import org.jspecify.annotations.Nullable;

/** Shows how far a harvest has come, how fast, and how long it will take. */
public final class ProgressBar implements Consumer<HarvestProgress> {
  private static final int WIDTH = 24;
  private static final long LOG_INTERVAL = TimeUnit.SECONDS.toNanos(5);

  private final Console console;
  private final boolean terminal;
  private long firstCount = -1;
  private long firstTime;
  private long lastShown;
  private int pages;
  private @Nullable HarvestProgress last;

  /** Draws on a terminal, and otherwise logs a line now and then. */
  public ProgressBar(Console console, boolean terminal) {
    this.console = console;
    this.terminal = terminal;
  }

  // The rate counts from the first page, because a resumed harvest starts with records that took no
  // time.
  @Override
  public void accept(HarvestProgress progress) {
    last = progress;
    if (progress.end().equals(Optional.of(ListEnd.FAILED))) {
      return;
    }
    long now = System.nanoTime();
    if (firstCount < 0 || progress.received() < firstCount) {
      firstCount = progress.received();
      firstTime = now;
    }
    String line =
        line(
            progress.received(),
            progress.announced(),
            (progress.received() - firstCount) * 1e9 / Math.max(1, now - firstTime));
    if (terminal) {
      console.status(line);
    } else if (++pages <= 2 || now - lastShown > LOG_INTERVAL || progress.end().isPresent()) {
      console.say(line);
      lastShown = now;
    }
  }

  /** Returns the latest progress. */
  public Optional<HarvestProgress> last() {
    return Optional.ofNullable(last);
  }

  /** Returns the bar for a count and a rate in records a second. */
  public static String line(long received, OptionalLong announced, double rate) {
    String speed = rate > 0 ? String.format(Locale.ROOT, ", %.0f records/s", rate) : "";
    if (announced.isEmpty()) {
      return Console.records(received) + speed;
    }
    long total = Math.max(received, announced.getAsLong());
    int filled = (int) (WIDTH * received / total);
    Duration left = Duration.ofSeconds(rate > 0 ? Math.round((total - received) / rate) : 0);
    return "["
        + "#".repeat(filled)
        + "-".repeat(WIDTH - filled)
        + "] "
        + received
        + "/"
        + total
        + speed
        + (rate > 0
            ? String.format(
                Locale.ROOT,
                ", %d:%02d:%02d left",
                left.toHours(),
                left.toMinutesPart(),
                left.toSecondsPart())
            : "");
  }
}
