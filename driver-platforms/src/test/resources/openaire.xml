<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://namespace.openaire.eu/schema/oaire" xmlns:datacite="http://datacite.org/schema/kernel-4">
  <datacite:title titleType="Subtitle">and time</datacite:title>
  <datacite:title>Tides</datacite:title>
  <datacite:creators><datacite:creator><datacite:creatorName>Müller, Zoë</datacite:creatorName><datacite:affiliation>Leiden</datacite:affiliation><datacite:nameIdentifier nameIdentifierScheme="e-mail">zoe@example.org</datacite:nameIdentifier><datacite:nameIdentifier nameIdentifierScheme="ORCID">0000-0002-1825-0097</datacite:nameIdentifier></datacite:creator></datacite:creators>
  <datacite:date dateType="Accepted">2005-06-16</datacite:date>
  <datacite:date dateType="Available">2005-06-16</datacite:date>
  <datacite:date dateType="Issued">2004</datacite:date>
  <datacite:identifier identifierType="Handle">1/7</datacite:identifier>
  <datacite:rights uri="https://purl.org/coar/access_right/c_abf2">open access</datacite:rights>
  <resourceType resourceTypeGeneral="publication" uri="http://purl.org/coar/resource_type/c_5794">paper</resourceType>
  <licenseCondition uri="">CC BY 4.0</licenseCondition>
</resource>
