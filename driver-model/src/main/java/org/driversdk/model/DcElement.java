package org.driversdk.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The 15 Dublin Core elements and audience, in the guidelines' order. */
public enum DcElement {
  /** The name of the work. */
  TITLE,
  /** An author. */
  CREATOR,
  /** A keyword or classification. */
  SUBJECT,
  /** By default, the abstract. */
  DESCRIPTION,
  /** The publisher. */
  PUBLISHER,
  /** A supervisor, editor or other contributor. */
  CONTRIBUTOR,
  /** By default, the publication date. */
  DATE,
  /** The publication type, a local type or the version. */
  TYPE,
  /** A media type or extent. */
  FORMAT,
  /** A URL or other identifier of the work. */
  IDENTIFIER,
  /** A citation of what the work is from. */
  SOURCE,
  /** A language of the text. */
  LANGUAGE,
  /** Another version, a grant or a related work. */
  RELATION,
  /** A place or period that the work is about. */
  COVERAGE,
  /** An access level, licence or rights statement. */
  RIGHTS,
  /**
   * By default, the education level. The oai_dc schema forbids it, so it is written only on
   * request.
   */
  AUDIENCE;

  private static final Map<String, DcElement> BY_NAME = new HashMap<>();

  static {
    for (DcElement element : values()) {
      BY_NAME.put(element.localName, element);
    }
  }

  // Parsers intern names, so a look-up then needs no comparison of characters.
  private final String localName = name().toLowerCase(Locale.ROOT).intern();

  /** Finds the element with exactly this XML name, without a prefix. */
  public static Optional<DcElement> fromLocalName(String localName) {
    requireNonNull(localName, "localName");
    return Optional.ofNullable(BY_NAME.get(localName));
  }

  /** Returns the XML name without a prefix, such as {@code title}. */
  public String localName() {
    return localName;
  }
}
