<dim xmlns="http://www.dspace.org/xmlns/dspace/dim">
  <field mdschema="dc" element="title">Salt pans of the Odiel</field>
  <field mdschema="dc" element="contributor" qualifier="author">Quintero, Nuria</field>
  <field mdschema="dc" element="date" qualifier="issued">2020</field>
  <field mdschema="dc" element="identifier" qualifier="uri">https://hdl.handle.net/20.500.99999/3</field>
  <field mdschema="dc" element="type">Doctoral thesis</field>
  <field mdschema="thesis" element="degree" qualifier="grantor">Sluice College</field>
  <field mdschema="dc" element="publisher">Tide Press</field>
  <field mdschema="dcterms" element="dateAccepted">2019-11-02</field>
  <field mdschema="dc" element="date" qualifier="accessioned">2020-03-04T10:11:12Z</field>
  <field mdschema="dc" element="date" qualifier="accessioned">2022-01-01T09:08:07Z</field>
  <field mdschema="dc" element="date" qualifier="available">2022-01-01T09:08:07Z</field>
</dim>
