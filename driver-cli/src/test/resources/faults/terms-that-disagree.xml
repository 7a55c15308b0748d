<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:title>Salt pans of the Odiel</dc:title>
  <dc:creator>Quintero, Nuria</dc:creator>
  <dc:date>2020</dc:date>
  <dc:type>info:eu-repo/semantics/article</dc:type>
  <dc:type>Doctoral thesis</dc:type>
  <dc:identifier>https://repo.example.org/3</dc:identifier>
  <dc:rights>CC BY 4.0</dc:rights>
  <dc:rights>CC BY-NC 4.0</dc:rights>
  <dc:rights>info:eu-repo/semantics/openAccess</dc:rights>
  <dc:rights>Access is restricted to the campus.</dc:rights>
</oai_dc:dc>
