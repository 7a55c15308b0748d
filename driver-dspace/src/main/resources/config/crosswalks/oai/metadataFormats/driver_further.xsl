<?xml version="1.0" encoding="UTF-8"?>
<!-- Gives out a further format that DriverPlugin stored. Copy this file, and put the format's prefix in place of the word in capitals.
     Each field is named after the first day on which it holds. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:doc="http://www.lyncode.com/xoai" exclude-result-prefixes="#all">
  <xsl:output method="xml" omit-xml-declaration="yes" indent="no"/>
  <xsl:param name="today" select="substring(string(adjust-dateTime-to-timezone(current-dateTime(), xs:dayTimeDuration('PT0H'))), 1, 10)"/>

  <xsl:template match="/">
    <xsl:variable name="stored" select="(/*/doc:element[@name = 'others']/doc:element[@name = 'driver']/doc:element[@name = 'PREFIX']/doc:field[@name le $today])[last()]"/>
    <xsl:choose>
      <xsl:when test="string($stored)">
        <xsl:copy-of select="parse-xml($stored)/*"/>
      </xsl:when>
      <xsl:otherwise>
        <unavailable xmlns="urn:driver-sdk:dspace"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
