package org.driversdk.oai.harvest;

import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.driversdk.oai.internal.harvest.Progress;

/** How far a harvest has come, and how it ended. */
public final class HarvestProgress {
  private final Progress state;

  HarvestProgress(Progress state) {
    this.state = state;
  }

  /** Returns how many records have arrived, deleted and {@linkplain #skipped skipped} ones too. */
  public long received() {
    return state.position().received();
  }

  /** Returns how many of them could not be read or had. A notice names each. */
  public long skipped() {
    return state.position().skipped();
  }

  /**
   * Returns how many records a folder marked as deleted, because the repository no longer has them.
   */
  public long gone() {
    return state.gone();
  }

  /**
   * Returns the largest {@code completeListSize} that the repository gave, which may be an
   * estimate.
   */
  public OptionalLong announced() {
    return state.position().announced() > 0
        ? OptionalLong.of(state.position().announced())
        : OptionalLong.empty();
  }

  /** Returns how the list ended; empty while it goes on. */
  public Optional<ListEnd> end() {
    return Optional.ofNullable(state.end());
  }

  /** Returns why the list may not be whole, in words. */
  public Optional<String> doubt() {
    return Optional.of(state.position().doubt()).filter(why -> !why.isEmpty());
  }

  /** Tells whether the list has been harvested to an end that is proven or settled. */
  public boolean isComplete() {
    return state.end() == ListEnd.PROVEN || state.end() == ListEnd.SETTLED;
  }

  /**
   * Returns the {@code from} of the next incremental harvest: the server's time on the first page,
   * less the overlap, and never after {@code until}. It is empty unless the list is complete; then
   * ask for the same range again.
   */
  public Optional<Instant> nextFrom() {
    return Optional.ofNullable(state.nextFrom());
  }

  @Override
  public String toString() {
    return received()
        + (received() == 1 ? " record" : " records")
        + (skipped() > 0 ? ", " + skipped() + " skipped" : "")
        + end()
            .map(end -> ", end " + end.name().toLowerCase(Locale.ROOT).replace('_', ' '))
            .orElse(" so far");
  }
}
