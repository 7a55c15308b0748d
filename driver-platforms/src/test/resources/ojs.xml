<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:title>Tides</dc:title><dc:creator>Müller, Zoë; University of Leiden</dc:creator><dc:date>2013-05-06</dc:date>
  <dc:type>info:eu-repo/semantics/article</dc:type><dc:format>application/pdf</dc:format><dc:format>text/html</dc:format>
  <dc:identifier>https://ojs.example.org/mud/article/view/7</dc:identifier>
  <dc:source xml:lang="en">Marsh Letters; Vol. 1 No. 2 (2013): Spring; 37-59</dc:source><dc:source>1234-5679</dc:source>
  <dc:relation>https://ojs.example.org/mud/article/view/7/9</dc:relation><dc:relation>https://ojs.example.org/mud/article/view/7/10</dc:relation>
</oai_dc:dc>
