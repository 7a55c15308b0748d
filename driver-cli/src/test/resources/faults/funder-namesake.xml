<dim xmlns="http://www.dspace.org/xmlns/dspace/dim">
  <field mdschema="dc" element="title">Salt pans of the Odiel</field>
  <field mdschema="dc" element="contributor" qualifier="author">Quintero, Nuria</field>
  <field mdschema="dc" element="date" qualifier="issued">2020</field>
  <field mdschema="dc" element="type">Article</field>
  <field mdschema="dc" element="identifier" qualifier="uri">https://hdl.handle.net/20.500.99999/3</field>
  <field mdschema="project" element="funder" qualifier="name">National Science Foundation</field>
  <field mdschema="project" element="funder" qualifier="identifier">https://doi.org/10.13039/501100008982</field>
  <field mdschema="oaire" element="awardNumber">RG-7</field>
</dim>
