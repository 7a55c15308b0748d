<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:title>Salt pans of the Odiel</dc:title>
  <dc:creator>Quintero, Nuria</dc:creator>
  <dc:date>2020</dc:date>
  <dc:type>Book</dc:type>
  <dc:identifier>https://repo.example.org/3</dc:identifier>
  <dc:description>Includes an index.</dc:description>
  <dc:description>We measured the salt in the pans of the Odiel through two summers, and found that the birds follow it from pan to pan. Made available in DSpace on 2020-03-04T10:11:12Z (GMT). No. of bitstreams: 1</dc:description>
  <dc:description>The field work in both summers was supported by the trust of the salt workers of Huelva and its friends.</dc:description>
  <dc:description>.</dc:description>
  <dc:description>https://repo.example.org/3/thumbnail.jpg</dc:description>
</oai_dc:dc>
