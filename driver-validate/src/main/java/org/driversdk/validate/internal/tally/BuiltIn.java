package org.driversdk.validate.internal.tally;

import static org.driversdk.validate.Level.MANDATORY;
import static org.driversdk.validate.Level.RECOMMENDED;

import java.util.EnumSet;
import java.util.Set;
import org.driversdk.validate.Level;

/** The guidelines' rules. */
@SuppressWarnings("ImmutableEnumChecker") // The spec of a built-in rule is immutable.
public enum BuiltIn implements RuleSpec.Check {
  XML_WELL_FORMED("xml.well-formed", Scope.XML, MANDATORY, "Serve well-formed XML in UTF-8."),
  XML_STRUCTURE(
      "xml.structure",
      Scope.XML,
      MANDATORY,
      "Keep to the elements, order and patterns of the OAI-PMH, oai_dc and DIDL schemas."),
  XML_NAMESPACES(
      "xml.namespaces",
      Scope.XML,
      RECOMMENDED,
      "Declare every namespace, xsi and xsi:schemaLocation on the metadata's root, so that it stands alone."),
  DC_NO_MARKUP(
      "dc.no-markup",
      Scope.VALUES,
      MANDATORY,
      "Keep HTML and XML markup out of values. LaTeX is allowed."),
  DC_NO_EMPTY("dc.no-empty", Scope.VALUES, RECOMMENDED, "Leave out empty elements."),
  DC_TITLE("dc.title", Scope.VALUES, MANDATORY, "Give a title."),
  DC_CREATOR(
      "dc.creator", Scope.VALUES, MANDATORY, "Give a creator, with one name in each element."),
  DC_NAME_FORM(
      "dc.name-form",
      Scope.VALUES,
      RECOMMENDED,
      "Write persons inverted and without titles, such as Smit, J.H. (John) de."),
  DC_DATE(
      "dc.date",
      Scope.VALUES,
      MANDATORY,
      "Make the first date the publication date, as YYYY, YYYY-MM or YYYY-MM-DD with no time."),
  // The same rule, where an embargo end may stand before the date.
  OPENAIRE_DATE(
      "dc.date",
      Scope.VALUES,
      MANDATORY,
      "Make the first date the publication date, as YYYY, YYYY-MM or YYYY-MM-DD with no time."),
  DC_DATE_SINGLE(
      "dc.date-single",
      Scope.VALUES,
      RECOMMENDED,
      "Give one date only, apart from an embargo end."),
  DC_TYPE(
      "dc.type",
      Scope.VALUES,
      MANDATORY,
      "Make the first type one of the 16 info:eu-repo/semantics terms, spelled exactly."),
  DC_VERSION(
      "dc.version",
      Scope.VALUES,
      RECOMMENDED,
      "Make the last type one of the five info:eu-repo/semantics versions."),
  DC_TYPE_VERSION(
      "dc.type-version", Scope.VALUES, RECOMMENDED, "Give a version that suits the type."),
  DC_IDENTIFIER(
      "dc.identifier",
      Scope.VALUES,
      MANDATORY,
      "Give an http(s) URL that leads to the full text or its landing page."),
  DC_IDENTIFIER_FIRST(
      "dc.identifier-first",
      Scope.VALUES,
      RECOMMENDED,
      "Put URLs before other identifiers, the best one first."),
  DC_IDENTIFIER_PERSISTENT(
      "dc.identifier-persistent",
      Scope.VALUES,
      RECOMMENDED,
      "Give a persistent identifier: a registered Handle, DOI, URN, ARK or PURL."),
  DC_SUBJECT(
      "dc.subject",
      Scope.VALUES,
      RECOMMENDED,
      "Give a subject: a readable keyword first, and each classification URI followed by its caption."),
  DC_DESCRIPTION(
      "dc.description",
      Scope.VALUES,
      RECOMMENDED,
      "Give a description, normally the abstract, and not just file URLs."),
  DC_PUBLISHER("dc.publisher", Scope.VALUES, RECOMMENDED, "Name the publisher."),
  DC_LANGUAGE(
      "dc.language",
      Scope.VALUES,
      RECOMMENDED,
      "Give each language as an ISO 639 code, best 639-3."),
  DC_FORMAT(
      "dc.format", Scope.VALUES, RECOMMENDED, "Give an IANA media type for each file format."),
  DC_RIGHTS("dc.rights", Scope.VALUES, RECOMMENDED, "Give a rights statement, best a licence URL."),
  DC_THESIS_SUPERVISOR(
      "dc.thesis-supervisor",
      Scope.VALUES,
      RECOMMENDED,
      "Name a doctoral thesis's supervisor as a contributor."),
  OAI_PROTOCOL(
      "oai.protocol",
      Scope.REPOSITORY,
      MANDATORY,
      "Answer the six verbs of OAI-PMH 2.0 by GET and POST, with the right error codes."),
  OAI_ADMIN_EMAIL(
      "oai.admin-email",
      Scope.REPOSITORY,
      MANDATORY,
      "Give an adminEmail in Identify that can receive mail."),
  OAI_IDENTIFIER(
      "oai.identifier",
      Scope.REPOSITORY,
      MANDATORY,
      "Describe the oai-identifier scheme in Identify, and use oai:<domain>:<local> identifiers that match it."),
  OAI_DC_FORMAT(
      "oai.dc-format",
      Scope.REPOSITORY,
      MANDATORY,
      "Offer oai_dc, with its reserved namespace and schema URL."),
  OAI_DATESTAMP(
      "oai.datestamp",
      Scope.REPOSITORY,
      MANDATORY,
      "Give UTC datestamps in the declared granularity, none before earliestDatestamp."),
  OAI_SELECTIVE(
      "oai.selective", Scope.REPOSITORY, MANDATORY, "Select rightly by from, until and set."),
  OAI_RESUMPTION(
      "oai.resumption",
      Scope.REPOSITORY,
      MANDATORY,
      "Let tokens lead to the end of the list, and accept the latest token again."),
  OAI_DRIVER_SET(
      "oai.driver-set",
      Scope.REPOSITORY,
      MANDATORY,
      "If not everything is open, offer the flat set driver, named Open Access DRIVERset, with only open-access full texts."),
  OAI_DELETED(
      "oai.deleted",
      Scope.REPOSITORY,
      RECOMMENDED,
      "Track deletions: deletedRecord is transient or persistent."),
  OAI_BATCH_SIZE(
      "oai.batch-size", Scope.REPOSITORY, RECOMMENDED, "Send 100 to 500 records a page."),
  OAI_TOKEN_LIFETIME(
      "oai.token-lifetime",
      Scope.REPOSITORY,
      RECOMMENDED,
      "Keep a token alive for at least 24 hours."),
  OAI_LIST_SIZE(
      "oai.list-size",
      Scope.REPOSITORY,
      RECOMMENDED,
      "Give a completeListSize that agrees with what arrives."),
  OAI_DESCRIPTION(
      "oai.description",
      Scope.REPOSITORY,
      RECOMMENDED,
      "Describe the repository's policies, vocabularies and defaults in Identify."),
  OAI_DIDL_FORMAT("oai.didl-format", Scope.REPOSITORY, RECOMMENDED, "Offer the didl format."),
  OAI_PROVENANCE(
      "oai.provenance",
      Scope.REPOSITORY,
      RECOMMENDED,
      "As an aggregator, give each harvested record its provenance."),
  DIDL_STRUCTURE(
      "didl.structure",
      Scope.DIDL,
      MANDATORY,
      "Use one top Item, whose child Items each have a dip:ObjectType."),
  DIDL_METADATA(
      "didl.metadata", Scope.DIDL, MANDATORY, "Give the metadata by value, with oai_dc first."),
  DIDL_OBJECT_FILE(
      "didl.object-file",
      Scope.DIDL,
      MANDATORY,
      "Give at least one objectFile Item, each with one file, by ref or as base64."),
  DIDL_START_PAGE(
      "didl.start-page",
      Scope.DIDL,
      MANDATORY,
      "Give at most one humanStartPage, without identifier or date."),
  DIDL_DESCRIPTOR(
      "didl.descriptor",
      Scope.DIDL,
      MANDATORY,
      "Put one Statement in each Descriptor; write identifiers as URIs, and times in UTC with Z."),
  DIDL_CHILD_IDENTIFIER(
      "didl.child-identifier",
      Scope.DIDL,
      MANDATORY,
      "Give no child Item the OAI identifier or the DIDLDocumentId."),
  DIDL_MODIFIED(
      "didl.modified",
      Scope.DIDL,
      MANDATORY,
      "Move the top Item's modified whenever a child changes."),
  DIDL_LOCATION(
      "didl.location",
      Scope.DIDL,
      RECOMMENDED,
      "Give the top Item a persistent identifier, a modified, and a Component whose ref is its location."),
  DIDL_NAMESPACES(
      "didl.namespaces",
      Scope.DIDL,
      RECOMMENDED,
      "Declare didl, dii, dip and dcterms on the DIDL element itself."),
  OPENAIRE_ACCESS(
      "openaire.access",
      Scope.OPENAIRE3_VALUES,
      MANDATORY,
      "Give one of the four info:eu-repo/semantics access levels in dc:rights."),
  OPENAIRE_EMBARGO_END(
      "openaire.embargo-end",
      Scope.OPENAIRE3_VALUES,
      MANDATORY,
      "Give an embargoed record a date info:eu-repo/date/embargoEnd/YYYY-MM-DD."),
  OPENAIRE_PROJECT(
      "openaire.project",
      Scope.OPENAIRE3_VALUES,
      MANDATORY,
      "Write a grant as info:eu-repo/grantAgreement/Funder/Programme/ID with the funder's code, optionally with /Jurisdiction/Name/Acronym."),
  OPENAIRE_RELATION(
      "openaire.relation",
      Scope.OPENAIRE3_VALUES,
      RECOMMENDED,
      "Write altIdentifier, reference and dataset relations with a listed scheme and an ID."),
  OPENAIRE_SET(
      "openaire.set",
      Scope.REPOSITORY,
      MANDATORY,
      "Offer the set openaire, named OpenAIRE, with records that are open or name a project."),
  OAIRE_FORMAT(
      "oaire.format",
      Scope.REPOSITORY,
      MANDATORY,
      "Offer a format with OpenAIRE's namespace, best as oai_openaire, and only its records in it."),
  OAIRE_STRUCTURE(
      "oaire.structure",
      Scope.OPENAIRE4_RESOURCE,
      MANDATORY,
      "Keep to the namespaces, elements, attributes and vocabularies of the OpenAIRE 4.0 schema."),
  OAIRE_TITLE("oaire.title", Scope.OPENAIRE4_RESOURCE, MANDATORY, "Give a title."),
  OAIRE_CREATOR("oaire.creator", Scope.OPENAIRE4_RESOURCE, MANDATORY, "Give a creator."),
  OAIRE_NAMES(
      "oaire.names",
      Scope.OPENAIRE4_RESOURCE,
      MANDATORY,
      "Give each creator, contributor and funder a name, and each name identifier a scheme."),
  OAIRE_DATE(
      "oaire.date",
      Scope.OPENAIRE4_RESOURCE,
      MANDATORY,
      "Give one date of the type Issued, as YYYY, YYYY-MM or YYYY-MM-DD with no time."),
  OAIRE_TYPE(
      "oaire.type",
      Scope.OPENAIRE4_RESOURCE,
      MANDATORY,
      "Give one resourceType, with a COAR URI and one of its labels."),
  OAIRE_IDENTIFIER(
      "oaire.identifier",
      Scope.OPENAIRE4_RESOURCE,
      MANDATORY,
      "Give one identifier, of the type that it states."),
  OAIRE_ACCESS(
      "oaire.access",
      Scope.OPENAIRE4_RESOURCE,
      MANDATORY,
      "Give one rights element, with a COAR access right as rightsURI and one of its labels."),
  OAIRE_EMBARGO(
      "oaire.embargo",
      Scope.OPENAIRE4_RESOURCE,
      MANDATORY,
      "Give an embargoed record one Accepted date for the start, and one Available date, as YYYY-MM-DD, for the end."),
  OAIRE_VERSION(
      "oaire.version",
      Scope.OPENAIRE4_RESOURCE,
      MANDATORY,
      "Give a version's COAR URI with one of its labels; only works other than articles and preprints may give a number instead."),
  OAIRE_LANGUAGE(
      "oaire.language",
      Scope.OPENAIRE4_RESOURCE,
      MANDATORY,
      "Write each language as an ISO 639 code or a BCP 47 tag."),
  OAIRE_FILE(
      "oaire.file", Scope.OPENAIRE4_RESOURCE, MANDATORY, "Write each file as an http(s) URL."),
  OAIRE_RELATED(
      "oaire.related",
      Scope.OPENAIRE4_RESOURCE,
      MANDATORY,
      "Give each related identifier a value, and a metadata scheme only with HasMetadata or IsMetadataFor."),
  OAIRE_SINGLE(
      "oaire.single",
      Scope.OPENAIRE4_RESOURCE,
      MANDATORY,
      "Give the licence, the version and each part of the citation at most once."),
  OAIRE_DATES(
      "oaire.dates",
      Scope.OPENAIRE4_RESOURCE,
      RECOMMENDED,
      "Write an embargo's start, a licence's start and a conference's dates as YYYY-MM-DD, and let no embargo end before it starts."),
  OAIRE_EMBARGO_OVER(
      "oaire.embargo-over",
      Scope.OPENAIRE4_RESOURCE,
      RECOMMENDED,
      "Change the access right when an embargo ends."),
  OAIRE_SCHEMA(
      "oaire.schema",
      Scope.OPENAIRE4_RESOURCE,
      RECOMMENDED,
      "Keep to the 4.0 schema also where the guidelines' text, their examples or version 4.1 differ, and in optional attributes."),
  OAIRE_TYPE_GENERAL(
      "oaire.type-general",
      Scope.OPENAIRE4_RESOURCE,
      RECOMMENDED,
      "Give a resourceTypeGeneral that suits the type."),
  OAIRE_OPEN_FILE(
      "oaire.open-file", Scope.OPENAIRE4_RESOURCE, RECOMMENDED, "Give an open record's file."),
  OAIRE_APPLICABLE(
      "oaire.applicable",
      Scope.OPENAIRE4_RESOURCE,
      RECOMMENDED,
      "Give the language, publisher, description and subjects, and each funder's award number; they are mandatory wherever they are known."),
  OAIRE_AWARD(
      "oaire.award", Scope.OPENAIRE4_RESOURCE, RECOMMENDED, "Give each award's URI and title."),
  OAIRE_MEDIA_TYPE(
      "oaire.media-type",
      Scope.OPENAIRE4_RESOURCE,
      RECOMMENDED,
      "Write each format, and each file's mimeType, as an IANA media type."),
  OAIRE_LICENSE(
      "oaire.license", Scope.OPENAIRE4_RESOURCE, RECOMMENDED, "Give the licence, with its URI.");

  private final RuleSpec spec;

  BuiltIn(String id, Scope scope, Level level, String requirement) {
    spec = new RuleSpec(id, level, requirement, scope, this);
  }

  /** Returns the rule's id, level and wording. */
  public RuleSpec spec() {
    return spec;
  }

  /** Returns the rules of DRIVER. */
  public static Set<BuiltIn> driver() {
    Set<BuiltIn> all = EnumSet.range(XML_WELL_FORMED, DIDL_NAMESPACES);
    all.remove(OPENAIRE_DATE);
    return all;
  }

  /** Returns the rules of OpenAIRE 3. */
  public static Set<BuiltIn> openAire3() {
    Set<BuiltIn> all = EnumSet.range(XML_WELL_FORMED, OPENAIRE_SET);
    all.removeAll(EnumSet.range(DIDL_STRUCTURE, DIDL_NAMESPACES));
    all.removeAll(EnumSet.of(DC_DATE, OAI_DRIVER_SET, OAI_DIDL_FORMAT));
    return all;
  }

  /** Returns the rules of OpenAIRE 4. */
  public static Set<BuiltIn> openAire4() {
    Set<BuiltIn> all = EnumSet.range(OAIRE_FORMAT, OAIRE_LICENSE);
    all.addAll(EnumSet.range(XML_WELL_FORMED, XML_NAMESPACES));
    all.addAll(EnumSet.range(OAI_PROTOCOL, OAI_PROVENANCE));
    all.removeAll(EnumSet.of(OAI_IDENTIFIER, OAI_DRIVER_SET, OAI_DESCRIPTION, OAI_DIDL_FORMAT));
    return all;
  }

  /** Returns the rules of OAI-PMH itself. */
  public static Set<BuiltIn> protocol() {
    return EnumSet.of(
        XML_WELL_FORMED,
        XML_STRUCTURE,
        OAI_PROTOCOL,
        OAI_ADMIN_EMAIL,
        OAI_DC_FORMAT,
        OAI_DATESTAMP,
        OAI_SELECTIVE,
        OAI_RESUMPTION);
  }
}
