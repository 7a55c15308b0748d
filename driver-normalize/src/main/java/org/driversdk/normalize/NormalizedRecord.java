package org.driversdk.normalize;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Omission;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.normalize.internal.record.Edit;
import org.driversdk.normalize.internal.record.RecordSteps;

/**
 * A record after normalizing, complete or not, with everything that was changed or left out. It is
 * thread-safe.
 */
public final class NormalizedRecord {
  private final RecordSteps.Result result;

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
    return result.edits().stream()
        .sorted(Comparator.comparing(Edit::element))
        .map(Change::new)
        .toList();
  }

  /**
   * Returns the source's values that are neither among the {@link #values} nor among the {@link
   * #changes}.
   */
  public List<Omission> omissions() {
    return Collections.unmodifiableList(result.mapping().omissions());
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
