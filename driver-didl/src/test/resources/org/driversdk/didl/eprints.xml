<didl:DIDL xmlns:didl="urn:mpeg:mpeg21:2002:02-DIDL-NS" xmlns:dii="urn:mpeg:mpeg21:2002:01-DII-NS"
    xmlns:dip="urn:mpeg:mpeg21:2002:01-DIP-NS" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <didl:Item>
    <didl:Descriptor><didl:Statement mimeType="application/xml"><dii:Identifier>https://repo.example.org/id/eprint/7</dii:Identifier></didl:Statement></didl:Descriptor>
    <didl:Component><didl:Resource mimeType="application/xml" ref="https://repo.example.org/cgi/export/7/DIDL"/></didl:Component>
    <didl:Item>
      <didl:Descriptor><didl:Statement mimeType="application/xml"><dip:ObjectType>info:eu-repo/semantics/descriptiveMetadata</dip:ObjectType></didl:Statement></didl:Descriptor>
      <didl:Component><didl:Resource mimeType="application/xml">
        <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"><dc:title>Tides</dc:title></oai_dc:dc>
      </didl:Resource></didl:Component>
    </didl:Item>
    <didl:Item>
      <didl:Descriptor><didl:Statement mimeType="application/xml"><dip:ObjectType> INFO:EU-REPO/semantics/OBJECTFILE
      </dip:ObjectType></didl:Statement></didl:Descriptor>
      <didl:Component><didl:Resource mimeType="text" ref="https://repo.example.org/7/1/tides.pdf"/></didl:Component>
    </didl:Item>
    <didl:Item>
      <didl:Descriptor><didl:Statement mimeType="application/xml"><dip:ObjectType>info:eu-repo/semantics/humanStartPage</dip:ObjectType></didl:Statement></didl:Descriptor>
      <didl:Component><didl:Resource mimeType="application/html" ref="https://repo.example.org/7/"/></didl:Component>
    </didl:Item>
  </didl:Item>
</didl:DIDL>
