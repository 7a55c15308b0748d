package org.driversdk.oai.provider;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Grant;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.internal.OpenAireTerms;
import org.driversdk.model.internal.access.Openness;
import org.driversdk.oai.OaiSet;
import org.driversdk.vocab.AccessLevel;

/**
 * Decides which records belong to the {@code driver} and {@code openaire} sets. Apply it when
 * indexing; and when an embargo ends, apply it again and move the record's datestamp, or no
 * harvester will notice.
 */
public final class SetRules {
  private final Clock clock;

  private SetRules(Clock clock) {
    this.clock = clock;
  }

  /** Returns the rules, with the clock whose date ends embargoes. */
  public static SetRules of(Clock clock) {
    return new SetRules(requireNonNull(clock, "clock"));
  }

  /** Tells whether a record is in the {@code driver} set: it has a full text that is open now. */
  public boolean isDriver(DublinCore record, boolean hasFullText) {
    requireNonNull(record, "record");
    return hasFullText && isOpen(record);
  }

  /** Tells whether a record is in the {@code openaire} set: it is open now, or names a project. */
  public boolean isOpenAire(DublinCore record) {
    requireNonNull(record, "record");
    return isOpen(record) || namesProject(record);
  }

  /**
   * Returns the specs of those of the two sets that a record is in. Use this if your platform knows
   * whether it holds a full text: an open record without one stays out of {@code driver}.
   */
  public List<String> setsOf(DublinCore record, boolean hasFullText) {
    requireNonNull(record, "record");
    return specs(isDriver(record, hasFullText), isOpenAire(record));
  }

  /**
   * Returns the specs of those of the two sets that values are in, as they stand. A URL counts as a
   * full text, because many sources list no files. If yours does, use {@link #setsOf(DublinCore,
   * boolean)}.
   */
  public static List<String> setsOf(PublicationValues values) {
    requireNonNull(values, "values");
    boolean open =
        values.accessLevel().equals(Optional.of(AccessLevel.OPEN)) && values.embargoEnd().isEmpty();
    return specs(
        open && !values.missing().contains(DcElement.IDENTIFIER),
        open || namesProject(values.toDublinCore()));
  }

  private static List<String> specs(boolean driver, boolean openAire) {
    return Stream.of(driver ? OaiSet.DRIVER.spec() : "", openAire ? OaiSet.OPENAIRE.spec() : "")
        .filter(spec -> !spec.isEmpty())
        .toList();
  }

  private static boolean namesProject(DublinCore record) {
    return record.values(DcElement.RELATION).stream()
        .anyMatch(relation -> Grant.fromUri(relation.strip()).isPresent());
  }

  // A record that does not state its access level is not taken to be open.
  private boolean isOpen(DublinCore record) {
    Optional<AccessLevel> level =
        record.values(DcElement.RIGHTS).stream()
            .flatMap(rights -> AccessLevel.fromUri(rights.strip()).stream())
            .max(Comparator.naturalOrder());
    Optional<LocalDate> end =
        record.values(DcElement.DATE).stream()
            .flatMap(date -> OpenAireTerms.embargoEnd(date.strip()).stream())
            .max(Comparator.naturalOrder());
    return new Openness(level.orElse(null), end.orElse(null)).on(LocalDate.now(clock)).level()
        == AccessLevel.OPEN;
  }
}
