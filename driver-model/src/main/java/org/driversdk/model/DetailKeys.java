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

  /**
   * What a value is: {@link #PERSON}, {@link #ORGANIZATION}, {@link #ABSTRACT} or {@link
   * #CONTROLLED}.
   */
  public static final String KIND = "kind";

  /** The {@link #KIND} of a person's name. */
  public static final String PERSON = "person";

  /** The {@link #KIND} of an organisation's name. */
  public static final String ORGANIZATION = "organization";

  /** The {@link #KIND} of a description that its source calls an abstract. */
  public static final String ABSTRACT = "abstract";

  /** The {@link #KIND} of a type that is a term of a vocabulary. It beats a type in free text. */
  public static final String CONTROLLED = "controlled";

  /** A person's life dates. */
  public static final String LIFE_DATES = "dates";

  /** A role of a name. It may be repeated. */
  public static final String ROLE = "role";

  /** An affiliation of a name. It may be repeated. */
  public static final String AFFILIATION = "affiliation";

  /** The identifier of the {@link #AFFILIATION} before it, in the forms of {@link #IDENTIFIER}. */
  public static final String AFFILIATION_IDENTIFIER = "affiliationIdentifier";

  /**
   * An identifier of a name, a publisher or a funder: an ORCID iD, a URL, or a scheme and a value
   * such as {@code scopus:123}. A name may have several.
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

  /**
   * The URL of a licence or of the file that a {@link FieldNames#FILE_ACCESS} describes, or the URI
   * of a subject.
   */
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
   * The whole text from which a reader has guessed the field's name, value or details. The
   * normalizer lists such a field as a guess.
   */
  public static final String GUESSED_FROM = "guessedFrom";

  private DetailKeys() {}
}
