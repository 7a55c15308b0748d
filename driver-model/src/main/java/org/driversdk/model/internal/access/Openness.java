package org.driversdk.model.internal.access;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import org.driversdk.model.ObjectFile;
import org.driversdk.vocab.AccessLevel;
import org.jspecify.annotations.Nullable;

/** An access level and the end of an embargo, either of which may be unknown. */
public record Openness(@Nullable AccessLevel level, @Nullable LocalDate embargoEnd) {
  /** Nothing is known. */
  public static final Openness UNKNOWN = new Openness(null, null);

  /** Open, then the embargo that ends first, then restricted, closed and unknown. */
  static final Comparator<Openness> MOST_OPEN_FIRST =
      Comparator.comparing(Openness::level, Comparator.nullsLast(Comparator.naturalOrder()))
          .thenComparing(Openness::embargoEnd, Comparator.nullsLast(Comparator.naturalOrder()));

  /**
   * Returns how it stands on a day; with no day, as it was stated. Before its end, an embargo holds
   * whatever the level. From then on, what was only embargoed is open, and what is locked stays
   * locked.
   */
  public Openness on(@Nullable LocalDate day) {
    if (day == null || embargoEnd == null) {
      return this;
    }
    if (embargoEnd.isAfter(day)) {
      return new Openness(AccessLevel.EMBARGOED, embargoEnd);
    }
    return new Openness(level == AccessLevel.EMBARGOED ? AccessLevel.OPEN : level, null);
  }

  /** Tells whether the level is one that no date opens. */
  public boolean isLocked() {
    return level == AccessLevel.RESTRICTED || level == AccessLevel.CLOSED;
  }

  /** Tells whether it is an embargo that no day ends. */
  public boolean isEndless() {
    return level == AccessLevel.EMBARGOED && embargoEnd == null;
  }

  /** Tells whether both levels are known, and this is the less open one. */
  public boolean isLessOpenThan(Openness other) {
    return level != null && other.level != null && level.compareTo(other.level) > 0;
  }

  /** Returns a file that says this, and no more, about its access. */
  ObjectFile applyTo(ObjectFile file) {
    ObjectFile.Builder copy = file.toBuilder().removeAccess();
    Optional.ofNullable(level).ifPresent(copy::accessLevel);
    Optional.ofNullable(embargoEnd).ifPresent(copy::embargoEnd);
    file.leaseEnd().filter(end -> level == AccessLevel.OPEN).ifPresent(copy::leaseEnd);
    file.openSince()
        .filter(since -> level == null || level == AccessLevel.OPEN)
        .ifPresent(copy::openSince);
    return copy.build();
  }
}
