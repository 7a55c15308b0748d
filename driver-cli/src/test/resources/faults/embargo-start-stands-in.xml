<dim xmlns="http://www.dspace.org/xmlns/dspace/dim">
  <field mdschema="dc" element="title">Salt pans of the Odiel</field>
  <field mdschema="dc" element="contributor" qualifier="author">Quintero, Nuria</field>
  <field mdschema="dc" element="date" qualifier="issued">2020</field>
  <field mdschema="dc" element="type">Article</field>
  <field mdschema="dc" element="identifier" qualifier="uri">https://hdl.handle.net/20.500.99999/3</field>
  <field mdschema="dc" element="rights">info:eu-repo/semantics/embargoedAccess</field>
  <field mdschema="dc" element="date" qualifier="embargoEnd">2041-01-05</field>
</dim>
