<dim xmlns="http://www.dspace.org/xmlns/dspace/dim">
  <field mdschema="dc" element="title">Salt pans of the Odiel</field>
  <field mdschema="dc" element="contributor" qualifier="author">Quintero, Nuria</field>
  <field mdschema="dc" element="date" qualifier="issued">2020</field>
  <field mdschema="dc" element="identifier" qualifier="uri">https://hdl.handle.net/20.500.99999/3</field>
  <field mdschema="dc" element="type">Technical Report</field>
  <field mdschema="dc" element="relation" qualifier="ispartofseries">Fen Reports;FR-2020-4</field>
  <field mdschema="dc" element="relation" qualifier="project">Fen Trust: 7-12</field>
</dim>
