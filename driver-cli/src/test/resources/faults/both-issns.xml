<dim xmlns="http://www.dspace.org/xmlns/dspace/dim">
  <field mdschema="dc" element="title">Salt pans of the Odiel</field>
  <field mdschema="dc" element="contributor" qualifier="author">Quintero, Nuria</field>
  <field mdschema="dc" element="date" qualifier="issued">2020</field>
  <field mdschema="dc" element="type">Article</field>
  <field mdschema="dc" element="identifier" qualifier="uri">https://hdl.handle.net/20.500.99999/3</field>
  <field mdschema="dc" element="source" qualifier="journal">Marsh Letters</field>
  <field mdschema="dc" element="identifier" qualifier="issn">1461-023X</field>
  <field mdschema="dc" element="identifier" qualifier="eissn">1461-0248</field>
</dim>
