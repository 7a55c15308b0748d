<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:title>Salt pans of the Odiel</dc:title>
  <dc:creator>Quintero, Nuria</dc:creator>
  <dc:date>2020</dc:date>
  <dc:type>Article</dc:type>
  <dc:identifier>https://repo.example.org/3</dc:identifier>
  <dc:rights>Attribution 4.0 International</dc:rights>
  <dc:rights>http://creativecommons.org/licenses/by/4.0/</dc:rights>
  <dc:rights>https://creativecommons.org/licenses/by/4.0/</dc:rights>
</oai_dc:dc>
