<?xml version="1.0" encoding="UTF-8"?>
<mods xmlns="http://www.loc.gov/mods/v3">
  <titleInfo><nonSort>The</nonSort><title>Tides</title><partNumber>Part 2</partNumber><partName>Neap</partName></titleInfo>
  <name type="personal"><namePart>Wang, Y.</namePart></name>
  <name type="personal"><namePart>Wang, Y.</namePart></name>
  <name type="personal"><namePart type="family">Müller</namePart><namePart type="given">Zoë</namePart><description>orcid.org=0000-0002-1825-0097</description><affiliation>zoe@example.org</affiliation><role><roleTerm valueURI="http://id.loc.gov/vocabulary/relators/ths"/></role></name>
  <originInfo displayLabel="digitization"><dateIssued>2015</dateIssued></originInfo>
  <originInfo><dateCreated keyDate="yes">1901</dateCreated><dateOther type="embargo">2999-01-02</dateOther></originInfo>
  <subject><name><namePart>Newton, Isaac</namePart></name></subject>
  <tableOfContents>Moon -- Sun</tableOfContents>
  <location><url access="preview">https://repo.example.org/small.png</url><url access="raw object">https://repo.example.org/a.pdf</url></location>
</mods>
