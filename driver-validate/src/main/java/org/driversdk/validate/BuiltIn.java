package org.driversdk.validate;

import static org.driversdk.validate.Level.MANDATORY;
import static org.driversdk.validate.Level.RECOMMENDED;

/** The guidelines' rules. A constant's name gives its id: DC_NO_MARKUP is dc.no-markup. */
@SuppressWarnings("ImmutableEnumChecker") // Rule is immutable.
enum BuiltIn {
  XML_WELL_FORMED(MANDATORY, "Serve well-formed XML in UTF-8."),
  XML_STRUCTURE(
      MANDATORY,
      "Keep to the elements, order and patterns of the OAI-PMH, oai_dc and DIDL schemas."),
  XML_NAMESPACES(
      RECOMMENDED,
      "Declare every namespace, xsi and xsi:schemaLocation on the metadata's root, so that it stands alone."),
  DC_NO_MARKUP(MANDATORY, "Keep HTML and XML markup out of values. LaTeX is allowed."),
  DC_NO_EMPTY(RECOMMENDED, "Leave out empty elements."),
  DC_TITLE(MANDATORY, "Give a title."),
  DC_CREATOR(MANDATORY, "Give a creator, with one name in each element."),
  DC_NAME_FORM(
      RECOMMENDED, "Write persons inverted and without titles, such as Smit, J.H. (John) de."),
  DC_DATE(
      MANDATORY,
      "Make the first date the publication date, as YYYY, YYYY-MM or YYYY-MM-DD with no time."),
  DC_DATE_SINGLE(RECOMMENDED, "Give one date only, apart from an embargo end."),
  DC_TYPE(
      MANDATORY,
      "Make the first type one of the 16 info:eu-repo/semantics terms, spelled exactly."),
  DC_VERSION(RECOMMENDED, "Make the last type one of the five info:eu-repo/semantics versions."),
  DC_TYPE_VERSION(RECOMMENDED, "Give a version that suits the type."),
  DC_IDENTIFIER(MANDATORY, "Give an http(s) URL that leads to the full text or its landing page."),
  DC_IDENTIFIER_FIRST(RECOMMENDED, "Put URLs before other identifiers, the best one first."),
  DC_IDENTIFIER_PERSISTENT(
      RECOMMENDED, "Give a persistent identifier: a registered Handle, DOI, URN, ARK or PURL."),
  DC_SUBJECT(
      RECOMMENDED,
      "Give a subject: a readable keyword first, and each classification URI followed by its caption."),
  DC_DESCRIPTION(RECOMMENDED, "Give a description, normally the abstract, and not just file URLs."),
  DC_PUBLISHER(RECOMMENDED, "Name the publisher."),
  DC_LANGUAGE(RECOMMENDED, "Give each language as an ISO 639 code, best 639-3."),
  DC_FORMAT(RECOMMENDED, "Give an IANA media type for each file format."),
  DC_RIGHTS(RECOMMENDED, "Give a rights statement, best a licence URL."),
  DC_THESIS_SUPERVISOR(RECOMMENDED, "Name a doctoral thesis's supervisor as a contributor."),
  OAI_PROTOCOL(
      MANDATORY,
      "Answer the six verbs of OAI-PMH 2.0 by GET and POST, with the right error codes."),
  OAI_ADMIN_EMAIL(MANDATORY, "Give an adminEmail in Identify."),
  OAI_IDENTIFIER(
      MANDATORY,
      "Describe the oai-identifier scheme in Identify, and use oai:<domain>:<local> identifiers that match it."),
  OAI_DC_FORMAT(MANDATORY, "Offer oai_dc, with its reserved namespace and schema URL."),
  OAI_DATESTAMP(
      MANDATORY, "Give UTC datestamps in the declared granularity, none before earliestDatestamp."),
  OAI_SELECTIVE(MANDATORY, "Select rightly by from, until and set."),
  OAI_RESUMPTION(
      MANDATORY, "Let tokens lead to the end of the list, and accept the latest token again."),
  OAI_DRIVER_SET(
      MANDATORY,
      "If not everything is open, offer the flat set driver, named Open Access DRIVERset, with only open-access full texts."),
  OAI_DELETED(RECOMMENDED, "Track deletions: deletedRecord is transient or persistent."),
  OAI_BATCH_SIZE(RECOMMENDED, "Send 100 to 500 records a page."),
  OAI_TOKEN_LIFETIME(RECOMMENDED, "Keep a token alive for at least 24 hours."),
  OAI_LIST_SIZE(RECOMMENDED, "Give a completeListSize that agrees with what arrives."),
  OAI_DESCRIPTION(
      RECOMMENDED, "Describe the repository's policies, vocabularies and defaults in Identify."),
  OAI_DIDL_FORMAT(RECOMMENDED, "Offer the didl format."),
  OAI_PROVENANCE(RECOMMENDED, "As an aggregator, give each harvested record its provenance."),
  DIDL_STRUCTURE(MANDATORY, "Use one top Item, whose child Items each have a dip:ObjectType."),
  DIDL_METADATA(MANDATORY, "Give the metadata by value, with oai_dc first."),
  DIDL_OBJECT_FILE(
      MANDATORY, "Give at least one objectFile Item, each with one file, by ref or as base64."),
  DIDL_START_PAGE(MANDATORY, "Give at most one humanStartPage, without identifier or date."),
  DIDL_DESCRIPTOR(
      MANDATORY,
      "Put one Statement in each Descriptor; write identifiers as URIs, and times in UTC with Z."),
  DIDL_CHILD_IDENTIFIER(MANDATORY, "Give no child Item the OAI identifier or the DIDLDocumentId."),
  DIDL_MODIFIED(MANDATORY, "Move the top Item's modified whenever a child changes."),
  DIDL_LOCATION(
      RECOMMENDED,
      "Give the top Item a persistent identifier, a modified, and a Component whose ref is its location."),
  DIDL_NAMESPACES(RECOMMENDED, "Declare didl, dii, dip and dcterms on the DIDL element itself."),
  OPENAIRE_ACCESS(
      MANDATORY, "Give one of the four info:eu-repo/semantics access levels in dc:rights."),
  OPENAIRE_EMBARGO_END(
      MANDATORY, "Give an embargoed record a date info:eu-repo/date/embargoEnd/YYYY-MM-DD."),
  OPENAIRE_PROJECT(
      MANDATORY,
      "Write a grant as info:eu-repo/grantAgreement/Funder/Programme/ID, optionally with /Jurisdiction/Name/Acronym."),
  OPENAIRE_RELATION(
      RECOMMENDED,
      "Write altIdentifier, reference and dataset relations with a listed scheme and an ID."),
  OPENAIRE_SET(
      MANDATORY,
      "Offer the set openaire, named OpenAIRE, with records that are open or name a project.");

  final Rule rule;

  BuiltIn(Level level, String requirement) {
    rule = new Rule(Wording.code(this).replaceFirst("-", "."), level, requirement, null);
  }

  boolean isIn(Profile profile) {
    return profile == Profile.DRIVER
        ? !name().startsWith("OPENAIRE")
        : !name().contains("DIDL") && this != OAI_DRIVER_SET;
  }

  /**
   * Returns why the rule says nothing if nothing touched it; empty if it then just does not apply.
   */
  String whyUntouched(boolean repository, boolean dublinCore, boolean didl) {
    if (name().startsWith("OAI") || this == OPENAIRE_SET) {
      return repository ? "" : "needs the repository's base URL";
    }
    return name().startsWith("DIDL")
        ? didl ? "" : "no DIDL record was read"
        : dublinCore ? "" : "no oai_dc record was read";
  }
}
