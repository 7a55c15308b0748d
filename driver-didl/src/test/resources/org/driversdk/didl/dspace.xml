<d:DIDL xmlns:d="urn:mpeg:mpeg21:2002:02-DIDL-NS">
  <d:DIDLInfo><created xmlns="http://purl.org/dc/terms/">2020-01-01T00:00:00Z</created></d:DIDLInfo>
  <d:Item id="hdl_1_7">
    <d:Descriptor><d:Statement mimeType="application/xml; charset=utf-8"><Identifier xmlns="urn:mpeg:mpeg21:2002:01-DII-NS">urn:hdl:1/7</Identifier></d:Statement></d:Descriptor>
    <d:Descriptor><d:Statement mimeType="application/xml; charset=utf-8">
      <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
        <dc:title>Tides</dc:title>
        <dc:identifier>https://repo.example.org/7/</dc:identifier>
      </oai_dc:dc>
    </d:Statement></d:Descriptor>
    <d:Component id="f1"><d:Resource ref="https://repo.example.org/7/1/tides.pdf" mimeType="application/pdf"/></d:Component>
  </d:Item>
</d:DIDL>
