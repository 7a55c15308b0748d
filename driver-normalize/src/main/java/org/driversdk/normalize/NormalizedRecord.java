package org.driversdk.normalize;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Publication;

/** A record after normalizing, complete or not, with everything that was changed. */
public final class NormalizedRecord {
  private final Publication.Builder values;
  private final DublinCore dublinCore;
  private final List<DcElement> missing;
  private final List<Change> changes;

  NormalizedRecord(Publication.Builder values, List<Change> changes) {
    this.values = values;
    this.dublinCore = values.toDublinCore();
    this.missing = values.missing();
    this.changes = Collections.unmodifiableList(changes);
  }

  /** Returns the record, even if it is incomplete. */
  public DublinCore dublinCore() {
    return dublinCore;
  }

  /**
   * Returns the same record as a typed publication; empty exactly when something is {@linkplain
   * #missing missing}.
   */
  public synchronized Optional<Publication> publication() {
    return missing.isEmpty() ? Optional.of(values.build()) : Optional.empty();
  }

  /** Returns every change, with its original value. */
  public List<Change> changes() {
    return changes;
  }

  /**
   * Returns the mandatory elements that still have no value. The identifier counts only as a URL.
   */
  public List<DcElement> missing() {
    return missing;
  }

  @Override
  public String toString() {
    return dublinCore + (missing.isEmpty() ? "" : " missing " + missing);
  }
}
