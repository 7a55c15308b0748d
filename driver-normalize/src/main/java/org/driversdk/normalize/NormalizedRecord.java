package org.driversdk.normalize;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Omission;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Outcome;
import org.driversdk.normalize.internal.record.RecordSteps;
import org.jspecify.annotations.Nullable;

/**
 * A record after normalizing, complete or not, with everything that was changed or left out. It is
 * thread-safe.
 */
public final class NormalizedRecord {
  private final RecordSteps.Result result;
  // Racing threads at worst each make the same list.
  private volatile @Nullable List<LedgerEntry> entries;

  NormalizedRecord(RecordSteps.Result result) {
    this.result = result;
  }

  /** Returns the record as Dublin Core, even if it is incomplete. */
  public DublinCore dublinCore() {
    return values().toDublinCore();
  }

  /**
   * Returns the same record as a typed publication; empty exactly when something is {@linkplain
   * #missing missing}.
   */
  public Optional<Publication> publication() {
    return missing().isEmpty() ? Optional.of(values().toBuilder().build()) : Optional.empty();
  }

  /** Returns the typed values, even if they are incomplete. Every format is written from them. */
  public PublicationValues values() {
    return result.values();
  }

  /** Returns the names of the fields that were left out because nothing maps them. */
  public List<String> unmappedFields() {
    return result.mapping().unmapped();
  }

  /** Returns every change, with its original value. */
  public List<Change> changes() {
    return ledger().stream()
        .filter(entry -> entry.outcome() != Outcome.LEFT_OUT)
        .map(Change::new)
        .sorted(Comparator.comparing(Change::element))
        .toList();
  }

  /**
   * Returns the source's values that are neither among the {@link #values} nor among the {@link
   * #changes}.
   */
  public List<Omission> omissions() {
    return ledger().stream()
        .filter(entry -> entry.outcome() == Outcome.LEFT_OUT)
        .map(LedgerEntry::toOmission)
        .toList();
  }

  /**
   * Returns the changes and the omissions in the order of the source, each with its place and its
   * reason. No format is chosen yet, so all of the {@link #values} count as written.
   */
  public List<LedgerEntry> ledger() {
    List<LedgerEntry> known = entries;
    if (known == null) {
      known = List.copyOf(result.mapping().ledger().entries(values()));
      entries = known;
    }
    return known;
  }

  /**
   * Returns the ledger of one output: the changes that it shows, and each value of the source that
   * it leaves out. The account may be of an edited copy of the values.
   */
  public List<LedgerEntry> ledger(Account account) {
    return Collections.unmodifiableList(
        result.mapping().ledger().entries(values(), requireNonNull(account, "account")));
  }

  /** Says, for people, which file, field or setting decided the access level. */
  public String accessReason() {
    return result.accessReason();
  }

  /**
   * Returns the mandatory elements that still have no value. The identifier counts only as a URL.
   */
  public List<DcElement> missing() {
    return values().missing();
  }

  @Override
  public String toString() {
    return dublinCore() + (missing().isEmpty() ? "" : " missing " + missing());
  }
}
