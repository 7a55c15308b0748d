package org.driversdk.model;

/**
 * The keys of a {@link FoundField}'s details. Their case does not matter. The normalizer lists any
 * other detail as left out.
 */
public final class DetailKeys {
  /** A person's given names. */
  public static final String GIVEN = "given";

  /** A person's family name. */
  public static final String FAMILY = "family";

  /** A person's suffix, such as "Jr." */
  public static final String SUFFIX = "suffix";

  /** What a name stands for: {@link #PERSON} or {@link #ORGANIZATION}. */
  public static final String KIND = "kind";

  /** The {@link #KIND} of a person's name. */
  public static final String PERSON = "person";

  /** The {@link #KIND} of an organisation's name. */
  public static final String ORGANIZATION = "organization";

  /** A person's life dates. */
  public static final String LIFE_DATES = "dates";

  /** A role of a name. It may be repeated. */
  public static final String ROLE = "role";

  /** An affiliation of a name. It may be repeated. */
  public static final String AFFILIATION = "affiliation";

  /**
   * An identifier of a name or a funder: an ORCID iD, a URL, or a scheme and a value such as {@code
   * scopus:123}. A name may have several.
   */
  public static final String IDENTIFIER = "identifier";

  /** DSpace's authority key. Values that share a key such as {@code virtual::7} belong together. */
  public static final String AUTHORITY = "authority";

  /** DSpace's confidence in the authority key. */
  public static final String CONFIDENCE = "confidence";

  /** A funder's programme. */
  public static final String FUNDING_STREAM = "stream";

  /** The number of a funder's award. */
  public static final String AWARD_NUMBER = "awardNumber";

  /** The URI of a funder's award. */
  public static final String AWARD_URI = "awardUri";

  /** The title of the funded project. */
  public static final String AWARD_TITLE = "awardTitle";

  /** The URL of a licence, or the URI of a subject. */
  public static final String URL = "url";

  /** The day from which a licence holds. */
  public static final String START = "start";

  /** The day on which the embargo of a {@link FieldNames#FILE_ACCESS} ends. */
  public static final String END = "end";

  /** The name of a subject's vocabulary. */
  public static final String SCHEME = "scheme";

  /** The URI of a subject's vocabulary. */
  public static final String SCHEME_URI = "schemeUri";

  /**
   * The whole text from which a reader has guessed the field's value and details. The normalizer
   * lists such a field as a guess.
   */
  public static final String GUESSED_FROM = "guessedFrom";

  private DetailKeys() {}
}
