package org.driversdk.oai.provider;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.driversdk.model.InvalidRecordException;
import org.driversdk.model.Syntax;

/**
 * Tells bad records from an outage, within one request. A failure that says nothing of its record's
 * values could be either, so it is held back until a later record maps; a run of them is an outage.
 */
final class BadRecords {
  private final Repository<?> repository;
  private final List<Map.Entry<String, Throwable>> held = new ArrayList<>();

  BadRecords(Repository<?> repository) {
    this.repository = repository;
  }

  void failed(String identifier, Throwable failure) {
    if (failure instanceof OutageException outage) {
      throw outage;
    }
    if (failure instanceof InvalidRecordException
        || failure instanceof IllegalArgumentException
        || failure instanceof DateTimeException
        || isEmptyOptional(failure)) {
      report(identifier, failure);
      return;
    }
    held.add(Map.entry(identifier, failure));
    if (held.size() >= repository.outageAfter()) {
      throw outage();
    }
  }

  /** Tells whether failures are held back, so that a list must not move past them yet. */
  boolean isUndecided() {
    return !held.isEmpty();
  }

  /** Passes the failures so far over as bad records. */
  void passOver() {
    held.forEach(failure -> report(failure.getKey(), failure.getValue()));
    held.clear();
  }

  /** At the end of a list, a shorter run is an outage too if no record has mapped at all. */
  void finish(boolean anyMapped) {
    if (!anyMapped && held.size() > 1 && repository.outageAfter() < Integer.MAX_VALUE) {
      throw outage();
    }
    passOver();
  }

  private OutageException outage() {
    return new OutageException(
        held.size()
            + " records in a row cannot be mapped, from "
            + Syntax.excerpt(held.get(0).getKey())
            + " on",
        held.get(0).getValue());
  }

  private void report(String identifier, Throwable failure) {
    Repository.LOG.warn("Passing over record {}", Syntax.excerpt(identifier), failure);
    try {
      repository.onBadRecord().accept(identifier, failure);
    } catch (RuntimeException e) {
      Repository.LOG.warn("The listener for bad records failed", e);
    }
  }

  // A mapper's value().orElseThrow() meets a value that the normalizer could not read. A failing
  // database or search engine throws something else.
  private static boolean isEmptyOptional(Throwable failure) {
    return failure instanceof NoSuchElementException
        && "No value present".equals(failure.getMessage());
  }
}
