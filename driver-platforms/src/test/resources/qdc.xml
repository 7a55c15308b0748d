<?xml version="1.0" encoding="UTF-8"?>
<q:qualifieddc xmlns:q="http://worldcat.org/xmlschemas/qdc-1.0/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/">
  <dc:title>Tides</dc:title><dcterms:alternative>Gezeiten</dcterms:alternative>
  <dc:creator>Müller, Zoë; Brandt, Ute</dc:creator>
  <dc:subject>sea; moon</dc:subject>
  <dcterms:abstract>On tides.</dcterms:abstract>
  <dcterms:issued>2019</dcterms:issued>
  <dc:type>Article</dc:type>
  <dc:identifier>https://repo.example.org/7</dc:identifier>
  <dcterms:isPartOf>https://repo.example.org/series</dcterms:isPartOf>
  <dcterms:accessRights>open access</dcterms:accessRights>
  <dcterms:accrualMethod>Gift</dcterms:accrualMethod>
</q:qualifieddc>
