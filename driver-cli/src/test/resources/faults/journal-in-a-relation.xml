<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:title>Salt pans of the Odiel</dc:title>
  <dc:creator>Quintero, Nuria</dc:creator>
  <dc:date>2020-03-04T10:11:12Z</dc:date>
  <dc:date>2020-03-04T10:11:12Z</dc:date>
  <dc:date>2019</dc:date>
  <dc:type>Article</dc:type>
  <dc:identifier>https://repo.example.org/3</dc:identifier>
  <dc:identifier>Quintero, N. 2019. Salt pans. Marsh Letters, 4 (2).</dc:identifier>
  <dc:relation>Marsh Letters</dc:relation>
</oai_dc:dc>
