package org.driversdk.model.internal;

import java.util.function.Function;
import org.driversdk.model.Publication;
import org.driversdk.model.PublicationValues;

/**
 * Makes values from texts that the normalizer has just cleaned. To search them for markup again
 * would take a twenty-fifth of a conversion's time.
 */
public final class CleanValues {
  private static volatile Function<Publication.Builder, PublicationValues> maker =
      Publication.Builder::values;

  private CleanValues() {}

  /** Called by the builder, which is in another package and must not show this way in its API. */
  public static void makeWith(Function<Publication.Builder, PublicationValues> unchecked) {
    maker = unchecked;
  }

  /** Returns a builder's values. None of them may be blank or hold markup. */
  public static PublicationValues of(Publication.Builder builder) {
    return maker.apply(builder);
  }
}
