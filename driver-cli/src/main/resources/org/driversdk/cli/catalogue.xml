<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented records with the faults that real repositories have. -->
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
    xmlns:dc="http://purl.org/dc/elements/1.1/">
  <responseDate>2024-06-01T00:00:00Z</responseDate>
  <request verb="ListRecords" metadataPrefix="oai_dc">https://repo.example.org/oai</request>
  <ListRecords>
    <record>
      <header><identifier>oai:repo.example.org:1</identifier><datestamp>2024-03-14T17:30:49Z</datestamp><setSpec>theses</setSpec></header>
      <metadata><oai_dc:dc>
        <dc:title>Growth of &lt;i>Zostera&lt;/i> in brackish water</dc:title>
        <dc:creator>Dr. John H. de Smit Jr.</dc:creator>
        <dc:contributor>Prof. Dr.-Ing. Ute Brandt</dc:contributor>
        <dc:subject>seagrass</dc:subject>
        <dc:description>How salinity limits the spread of eelgrass.</dc:description>
        <dc:publisher>Example University</dc:publisher>
        <dc:date>2024-03-14T17:30:49Z</dc:date>
        <dc:date>Sept. 3rd, 2014</dc:date>
        <dc:type>Thesis</dc:type>
        <dc:type>PhD</dc:type>
        <dc:format>PDF</dc:format>
        <dc:identifier>https://repo.example.org/files/1.pdf</dc:identifier>
        <dc:identifier>hdl:20.500.99999/1</dc:identifier>
        <dc:language>en_US</dc:language>
        <dc:rights>Open Access</dc:rights>
      </oai_dc:dc></metadata>
    </record>
    <record>
      <header><identifier>oai:repo.example.org:2</identifier><datestamp>2024-04-02T08:00:00Z</datestamp></header>
      <metadata><oai_dc:dc>
        <dc:title>EducaciÃ³n pÃºblica y territorio</dc:title>
        <dc:creator>María García López; Luis Ortega y Ferrer</dc:creator>
        <dc:subject>educación</dc:subject>
        <dc:date>3 de marzo de 2008</dc:date>
        <dc:type>Postprint</dc:type>
        <dc:type>Artículo de revista</dc:type>
        <dc:identifier>doi:10.5555/2008.2</dc:identifier>
        <dc:language>castellano</dc:language>
        <dc:rights>Atribución-NoComercial 4.0 Internacional</dc:rights>
        <dc:rights>Acceso abierto</dc:rights>
      </oai_dc:dc></metadata>
    </record>
    <record>
      <header><identifier>oai:repo.example.org:3</identifier><datestamp>2024-05-20T12:00:00Z</datestamp></header>
      <metadata><oai_dc:dc>
        <dc:title>Dijken &amp;amp; duinen</dc:title>
        <dc:creator>van der Kolk, Tom</dc:creator>
        <dc:description/>
        <dc:date>ca. 1920</dc:date>
        <dc:type>book_section</dc:type>
        <dc:format>image/pdf</dc:format>
        <dc:identifier>https://repo.example.org/3/1/dijken.pdf</dc:identifier>
        <dc:relation>https://repo.example.org/3/</dc:relation>
        <dc:language>dut</dc:language>
        <dc:rights>Restricted</dc:rights>
      </oai_dc:dc></metadata>
    </record>
    <record>
      <header status="deleted"><identifier>oai:repo.example.org:4</identifier><datestamp>2024-05-21T09:00:00Z</datestamp></header>
    </record>
  </ListRecords>
</OAI-PMH>
