<?xml version="1.0" encoding="UTF-8"?>
<dim:dim xmlns:dim="http://www.dspace.org/xmlns/dspace/dim">
  <dim:field mdschema="dc" element="title" lang="en">Tides</dim:field>
  <dim:field mdschema="dc" element="contributor" qualifier="advisor" authority="0000-0002-1825-0097" confidence="600">Müller, Zoë</dim:field>
  <dim:field mdschema="dc" element="description" qualifier="provenance" language="en">Submitted by zoe@example.org</dim:field>
  <dim:field mdschema="dc" element="identifier" qualifier="uri">http://hdl.handle.net/1/7</dim:field>
</dim:dim>
