<DIDL xmlns="urn:mpeg:mpeg21:2002:02-DIDL-NS" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:t="http://purl.org/dc/terms/" xmlns:m="http://www.loc.gov/mods/v3" xmlns:dai="info:eu-repo/dai" xmlns:only="urn:example:in-values">
  <Item>
    <Descriptor><Statement mimeType="text/xml"><t:modified>2018-09-27T10:06:45</t:modified></Statement></Descriptor>
    <Descriptor><Statement mimeType="text/xml"><Identifier xmlns="urn:mpeg:mpeg21:2002:01-DII-NS">URN:NBN:NL:UI:99-7</Identifier></Statement></Descriptor>
    <Item>
      <Descriptor><Statement mimeType="text/xml"><rdf:type rdf:resource="info:eu-repo/semantics/humanStartPage"/></Statement></Descriptor>
      <Component><Resource mimeType="text/html" ref="https://repo.example.org/7/"/></Component>
    </Item>
    <Item>
      <Descriptor><Statement mimeType="text/xml"><rdf:type rdf:resource="info:eu-repo/semantics/descriptiveMetadata"/></Statement></Descriptor>
      <Component><Resource mimeType="application/xml">
        <m:mods>
          <m:titleInfo><m:title>Tides</m:title></m:titleInfo>
          <m:name type="personal" ID="a"><m:namePart type="family">Kolk</m:namePart><m:namePart type="given">Tom van der</m:namePart><m:role><m:roleTerm>aut</m:roleTerm></m:role></m:name>
          <m:name><m:namePart>Brandt, U.</m:namePart><m:role><m:roleTerm>ths</m:roleTerm></m:role></m:name>
          <m:name type="corporate"><m:namePart>Example University</m:namePart><m:role><m:roleTerm>dgg</m:roleTerm></m:role></m:name>
          <m:genre>info:eu-repo/semantics/doctoralThesis</m:genre>
          <m:originInfo><m:dateIssued>2009</m:dateIssued></m:originInfo>
          <m:language><m:languageTerm type="text">Dutch</m:languageTerm><m:languageTerm type="code">nl</m:languageTerm></m:language>
          <m:abstract>On tides.</m:abstract>
          <m:subject><m:topic>sea</m:topic></m:subject>
          <m:identifier type="doi">10.1000/7</m:identifier>
          <m:accessCondition>CC BY 4.0</m:accessCondition>
          <m:extension><dai:daiList><dai:identifier IDref="a" authority="info:eu-repo/dai/nl">123456789</dai:identifier></dai:daiList></m:extension>
        </m:mods>
      </Resource></Component>
    </Item>
    <Item>
      <Descriptor><Statement mimeType="text/xml"><t:available>2030-01-02</t:available></Statement></Descriptor>
      <Descriptor><Statement mimeType="text/xml"><t:accessRights>http://purl.org/eprint/accessRights/closedaccess</t:accessRights></Statement></Descriptor>
      <Descriptor><Statement mimeType="text/xml"><rdf:type rdf:resource="info:eu-repo/semantics/objectFile"/></Statement></Descriptor>
      <Descriptor><Statement mimeType="text/xml"><t:modified>2019-01-01T01:00:00+01:00</t:modified></Statement></Descriptor>
      <Component><Resource mimeType="application/pdf" ref="https://repo.example.org/7/1/tides.pdf"/></Component>
    </Item>
  </Item>
</DIDL>
