<DIDL xmlns="urn:mpeg:mpeg21:2002:02-DIDL-NS">
  <Container>
    <Item>
      <Descriptor><Statement mimeType="text/plain">metadata</Statement></Descriptor>
      <Component><Resource mimeType="application/xml">
        <dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/"><title xmlns="http://purl.org/dc/elements/1.1/">Tides</title></dc>
      </Resource></Component>
    </Item>
    <Item>
      <Descriptor><Statement mimeType="text/plain">object</Statement></Descriptor>
      <Component><Resource mimeType="application/pdf">https://repo.example.org/7/1/tides.pdf</Resource></Component>
    </Item>
    <Item>
      <Descriptor><Statement mimeType="text/plain">Jump-off-Page</Statement></Descriptor>
      <Component><Resource mimeType="text/html" ref="https://repo.example.org/7/"/></Component>
    </Item>
  </Container>
</DIDL>
