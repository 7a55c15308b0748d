package org.driversdk.openaire.internal;

/** The elements that DataCite and OpenAIRE share, with the name that each of the two gives them. */
enum Kernel {
  TITLES("datacite:titles"),
  TITLE("datacite:title"),
  CREATORS("datacite:creators"),
  CREATOR("datacite:creator"),
  CREATOR_NAME("datacite:creatorName"),
  CONTRIBUTORS("datacite:contributors"),
  CONTRIBUTOR("datacite:contributor"),
  CONTRIBUTOR_NAME("datacite:contributorName"),
  GIVEN_NAME("datacite:givenName"),
  FAMILY_NAME("datacite:familyName"),
  NAME_IDENTIFIER("datacite:nameIdentifier"),
  AFFILIATION("datacite:affiliation"),
  SUBJECTS("datacite:subjects"),
  SUBJECT("datacite:subject"),
  SIZES("datacite:sizes"),
  SIZE("datacite:size"),
  ALTERNATE_IDENTIFIERS("datacite:alternateIdentifiers"),
  ALTERNATE_IDENTIFIER("datacite:alternateIdentifier"),
  RELATED_IDENTIFIERS("datacite:relatedIdentifiers"),
  RELATED_IDENTIFIER("datacite:relatedIdentifier"),
  FUNDING_REFERENCES("oaire:fundingReferences"),
  FUNDING_REFERENCE("oaire:fundingReference"),
  FUNDER_NAME("oaire:funderName"),
  FUNDER_IDENTIFIER("oaire:funderIdentifier"),
  AWARD_NUMBER("oaire:awardNumber"),
  AWARD_TITLE("oaire:awardTitle");

  final String inOpenAire;
  final String inDataCite;

  Kernel(String prefixed) {
    inOpenAire = prefixed;
    inDataCite = prefixed.substring(prefixed.indexOf(':') + 1);
  }
}
