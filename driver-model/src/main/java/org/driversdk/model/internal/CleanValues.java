package org.driversdk.model.internal;

import java.time.LocalDate;
import java.util.function.BiFunction;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;

/**
 * Makes values from texts that the normalizer has just cleaned. To search them for markup again
 * would take a twenty-fifth of a conversion's time.
 */
public final class CleanValues {
  private static volatile BiFunction<Publication.Builder, LocalDate, PublicationValues> maker =
      (builder, day) -> builder.values().asOf(day);

  private CleanValues() {}

  /** Called by the builder, which is in another package and must not show this way in its API. */
  public static void makeWith(
      BiFunction<Publication.Builder, LocalDate, PublicationValues> unchecked) {
    maker = unchecked;
  }

  /** Returns a builder's values as they stand on a day. None may be blank or hold markup. */
  public static PublicationValues of(Publication.Builder builder, LocalDate day) {
    return maker.apply(builder, day);
  }
}
