<dim xmlns="http://www.dspace.org/xmlns/dspace/dim">
  <field mdschema="dc" element="title">Salt pans of the Odiel</field>
  <field mdschema="dc" element="contributor" qualifier="author">Quintero, Nuria</field>
  <field mdschema="dc" element="identifier" qualifier="uri">https://hdl.handle.net/20.500.99999/3</field>
  <field mdschema="dc" element="type">Book</field>
  <field mdschema="oaire" element="citation" qualifier="title">Salt pans of the Odiel</field>
  <field mdschema="dc" element="date" qualifier="created">1836</field>
  <field mdschema="dc" element="date" qualifier="issued">2009-11-02T19:56:25Z</field>
  <field mdschema="dc" element="date" qualifier="accessioned">2009-11-02T19:56:25Z</field>
</dim>
