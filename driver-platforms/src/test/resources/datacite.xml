<?xml version="1.0" encoding="UTF-8"?>
<oai_datacite xmlns="http://schema.datacite.org/oai/oai-1.1/"><schemaVersion>4.4</schemaVersion><payload>
<resource xmlns="http://datacite.org/schema/kernel-4">
  <identifier identifierType="DOI">10.1000/tides</identifier>
  <creators>
    <creator><creatorName nameType="Personal">Müller, Zoë</creatorName><givenName>Zoë</givenName><familyName>Müller</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID">0000-0002-1825-0097</nameIdentifier><affiliation>Leiden</affiliation></creator>
    <creator><creatorName nameType="Organizational">Mud Watch</creatorName></creator>
  </creators>
  <titles><title>Tides</title><title titleType="Subtitle">and time</title></titles>
  <publisher>Tide Press</publisher><publicationYear>2019</publicationYear>
  <subjects><subject subjectScheme="Sea terms" valueURI="https://terms.example.org/1">sea</subject></subjects>
  <contributors><contributor contributorType="Funder"><contributorName>A Trust</contributorName></contributor></contributors>
  <language>en</language>
  <resourceType resourceTypeGeneral="JournalArticle"/>
  <relatedIdentifiers><relatedIdentifier relatedIdentifierType="DOI" relationType="IsPartOf">10.1000/series</relatedIdentifier></relatedIdentifiers>
  <rightsList><rights rightsURI="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</rights><rights rightsURI="info:eu-repo/semantics/openAccess">Open Access</rights></rightsList>
  <descriptions><description descriptionType="Abstract">On tides.</description></descriptions>
  <relatedItems><relatedItem relatedItemType="Journal" relationType="IsPublishedIn"><titles><title>Marsh Letters</title></titles><volume>4</volume><firstPage>37</firstPage><lastPage>44</lastPage></relatedItem></relatedItems>
</resource></payload></oai_datacite>
