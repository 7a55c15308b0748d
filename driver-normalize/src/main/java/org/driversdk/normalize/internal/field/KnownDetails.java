package org.driversdk.normalize.internal.field;

import static java.util.Objects.requireNonNull;
import static org.driversdk.model.DetailKeys.AFFILIATION;
import static org.driversdk.model.DetailKeys.AWARD_NUMBER;
import static org.driversdk.model.DetailKeys.AWARD_TITLE;
import static org.driversdk.model.DetailKeys.AWARD_URI;
import static org.driversdk.model.DetailKeys.END;
import static org.driversdk.model.DetailKeys.FAMILY;
import static org.driversdk.model.DetailKeys.FUNDING_STREAM;
import static org.driversdk.model.DetailKeys.GIVEN;
import static org.driversdk.model.DetailKeys.IDENTIFIER;
import static org.driversdk.model.DetailKeys.KIND;
import static org.driversdk.model.DetailKeys.LIFE_DATES;
import static org.driversdk.model.DetailKeys.ROLE;
import static org.driversdk.model.DetailKeys.SCHEME;
import static org.driversdk.model.DetailKeys.SCHEME_URI;
import static org.driversdk.model.DetailKeys.START;
import static org.driversdk.model.DetailKeys.SUFFIX;
import static org.driversdk.model.DetailKeys.URL;

import java.util.List;
import java.util.Map;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;

/** The details that the normalizer reads for each field. It lists any other as left out. */
public final class KnownDetails {
  private static final List<String> OF_NAMES =
      List.of(GIVEN, FAMILY, SUFFIX, KIND, LIFE_DATES, ROLE, AFFILIATION, IDENTIFIER);
  private static final Map<String, List<String>> BY_FIELD =
      Map.of(
          FieldNames.FUNDING,
              List.of(IDENTIFIER, FUNDING_STREAM, AWARD_NUMBER, AWARD_URI, AWARD_TITLE),
          FieldNames.LICENSE, List.of(URL, START),
          FieldNames.SUBJECT, List.of(SCHEME, SCHEME_URI, URL),
          FieldNames.FILE_ACCESS, List.of(END));

  // A name that stands as a subject, a funder or a publisher has these in its text, or in its
  // place.
  private static final List<String> IN_THE_VALUE = List.of(GIVEN, FAMILY, SUFFIX, KIND, ROLE);

  private KnownDetails() {}

  /** Tells whether a field's detail is read. */
  public static boolean of(Field field, String key) {
    boolean name = field.is(FieldNames.CREATOR) || field.element() == DcElement.CONTRIBUTOR;
    return (name ? OF_NAMES : BY_FIELD.getOrDefault(field.name(), List.of()))
            .stream().anyMatch(key::equalsIgnoreCase)
        || (IN_THE_VALUE.contains(key) && !field.found().detail(KIND).isEmpty());
  }

  /** Tells whether a key is that of a funder's detail. */
  public static boolean ofFunding(String key) {
    return requireNonNull(BY_FIELD.get(FieldNames.FUNDING)).stream()
        .anyMatch(key::equalsIgnoreCase);
  }
}
