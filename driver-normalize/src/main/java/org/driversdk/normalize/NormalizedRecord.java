package org.driversdk.normalize;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;
import org.driversdk.normalize.internal.record.Edit;
import org.driversdk.normalize.internal.record.RecordSteps;

/** A record after normalizing, complete or not, with everything that was changed. */
public final class NormalizedRecord {
  private final Publication.Builder values;
  private final DublinCore dublinCore;
  private final List<DcElement> missing;
  private final List<Edit> edits;
  private final List<String> unmappedFields;

  NormalizedRecord(RecordSteps.Result result, List<String> unmappedFields) {
    this.unmappedFields = unmappedFields;
    this.values = result.values();
    this.dublinCore = values.toDublinCore();
    this.missing = values.missing();
    this.edits = result.edits();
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

  /**
   * Returns the typed values, even if they are incomplete. Every format can be written from them.
   */
  public synchronized PublicationValues values() {
    return values.values();
  }

  /** Returns the names of the fields that were left out because nothing maps them. */
  public List<String> unmappedFields() {
    return unmappedFields;
  }

  /** Returns every change, with its original value. */
  public List<Change> changes() {
    return edits.stream().sorted(Comparator.comparing(Edit::element)).map(Change::new).toList();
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
