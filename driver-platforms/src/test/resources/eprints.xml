<?xml version="1.0" encoding="utf-8"?>
<eprints xmlns="http://eprints.org/ep2/data/2.0">
  <eprint id="https://eprints.example.org/id/eprint/7">
    <eprintid>7</eprintid>
    <documents>
      <document>
        <files><file><filename>style.css</filename><url>https://eprints.example.org/7/1/style.css</url></file><file><filename>a.pdf</filename><url>https://eprints.example.org/7/1/a.pdf</url></file></files>
        <mime_type>application/pdf</mime_type><security>staffonly</security><date_embargo>2999-01-02</date_embargo><content>accepted</content><license>cc_by_4</license><main>a.pdf</main>
      </document>
      <document>
        <files><file><filename>data.csv</filename><url>https://eprints.example.org/7/2/data.csv</url></file></files>
        <security>public</security><content>supplemental</content><main>data.csv</main>
      </document>
      <document>
        <files><file><filename>small.jpg</filename><url>https://eprints.example.org/7/3/small.jpg</url></file></files>
        <security>public</security><main>small.jpg</main>
        <relation><item><type>http://eprints.org/relation/isVolatileVersionOf</type></item></relation>
      </document>
    </documents>
    <eprint_status>archive</eprint_status>
    <lastmod>2020-01-02 03:04:05</lastmod>
    <source>/opt/eprints3/import.csv</source>
    <type>article</type>
    <creators><item><name><family>Müller</family><given>Zoë</given></name><id>zoe@example.org</id><orcid>0000-0002-1825-0097</orcid></item></creators>
    <contributors><item><type>http://www.loc.gov/loc.terms/relators/THS</type><name><family>Brandt</family><given>Ute</given></name><email>ute@example.org</email></item></contributors>
    <title>Tides</title>
    <ispublished>pub</ispublished>
    <keywords>sea, moon</keywords>
    <date>2019</date>
    <publication>Ecology Letters</publication><volume>4</volume><pagerange>37-44</pagerange>
    <funders><item><agency>A Trust</agency><grant_number>12</grant_number></item></funders>
    <contact_email>zoe@example.org</contact_email>
    <suggestions>Ask ute@example.org</suggestions>
    <shelf>B2</shelf>
  </eprint>
  <eprint id="https://eprints.example.org/id/eprint/8"><eprint_status>buffer</eprint_status><title>Not yet approved</title></eprint>
  <eprint id="https://eprints.example.org/id/eprint/9"><eprint_status>deletion</eprint_status><title>Withdrawn</title></eprint>
</eprints>
