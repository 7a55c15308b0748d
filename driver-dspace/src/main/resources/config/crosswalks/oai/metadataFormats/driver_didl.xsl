<?xml version="1.0" encoding="UTF-8"?>
<!-- Gives out the didl that DriverPlugin stored. Each field is named after the first day on which it holds. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:doc="http://www.lyncode.com/xoai" exclude-result-prefixes="#all">
  <xsl:output method="xml" omit-xml-declaration="yes" indent="no"/>
  <xsl:param name="today" select="substring(string(adjust-dateTime-to-timezone(current-dateTime(), xs:dayTimeDuration('PT0H'))), 1, 10)"/>

  <xsl:template match="/">
    <xsl:variable name="stored" select="(/*/doc:element[@name = 'others']/doc:element[@name = 'driver']/doc:element[@name = 'didl']/doc:field[@name le $today])[last()]"/>
    <xsl:choose>
      <xsl:when test="string($stored)">
        <xsl:copy-of select="parse-xml($stored)/*"/>
      </xsl:when>
      <xsl:otherwise>
        <!-- An item without a file has no compound object, so it gets its description alone. -->
        <DIDL xmlns="urn:mpeg:mpeg21:2002:02-DIDL-NS">
          <Item>
            <xsl:for-each select="(/*/doc:element[@name = 'others']/doc:element[@name = 'driver']/doc:element[@name = 'oai_dc']/doc:field[@name le $today])[last()]">
              <Item>
                <Descriptor>
                  <Statement mimeType="application/xml">
                    <ObjectType xmlns="urn:mpeg:mpeg21:2005:01-DIP-NS">info:eu-repo/semantics/descriptiveMetadata</ObjectType>
                  </Statement>
                </Descriptor>
                <Component>
                  <Resource mimeType="application/xml"><xsl:copy-of select="parse-xml(.)/*"/></Resource>
                </Component>
              </Item>
            </xsl:for-each>
          </Item>
        </DIDL>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
