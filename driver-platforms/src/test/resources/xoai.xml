<?xml version="1.0" encoding="UTF-8"?>
<metadata xmlns="http://www.lyncode.com/xoai">
  <element name="dc">
    <element name="title"><element name="en_US"><field name="value">Tides</field></element><element name="translated"><element name="de"><field name="value">Gezeiten</field></element></element></element>
    <element name="contributor"><element name="author"><element name="none">
      <field name="value">Harlow, Ann</field><field name="value">Müller, Zoë</field><field name="authority">will be generated::orcid::0000-0002-1825-0097</field><field name="confidence">600</field>
    </element></element></element>
    <element name="description"><element name="provenance"><element name="en"><field name="value">Submitted by zoe@example.org</field></element></element></element>
  </element>
  <element name="bundles">
    <element name="bundle"><field name="name">LICENSE</field><element name="bitstreams"><element name="bitstream"><field name="url">https://dspace.example.org/bitstream/license.txt</field></element></element></element>
    <element name="bundle"><field name="name">ORIGINAL</field><element name="bitstreams"><element name="bitstream">
      <field name="format">application/pdf</field><field name="url">https://dspace.example.org/bitstream/a b.pdf</field>
      <element name="resourcePolicies"><element name="resourcePolicy"><field name="group">Anonymous</field><field name="action">READ</field><field name="start-date">2999-01-02</field></element></element>
    </element></element></element>
  </element>
  <element name="others"><field name="identifier">oai:dspace.example.org:1/7</field><field name="lastModifyDate">2020-01-02 03:04:05.678</field></element>
  <element name="repository"><field name="mail">admin@example.org</field></element>
</metadata>
