<dim xmlns="http://www.dspace.org/xmlns/dspace/dim">
  <field mdschema="dc" element="title">Salt pans of the Odiel</field>
  <field mdschema="dc" element="contributor" qualifier="author">Quintero, Nuria</field>
  <field mdschema="dc" element="date" qualifier="issued">2020</field>
  <field mdschema="dc" element="type">Article</field>
  <field mdschema="dc" element="identifier" qualifier="doi">10.1000/salt.9</field>
  <field mdschema="dc" element="identifier" qualifier="doi">10.5555/REPO.3</field>
  <field mdschema="dc" element="identifier" qualifier="doi">10.55551/other</field>
  <field mdschema="dc" element="type" qualifier="version">acceptedVersion</field>
  <field mdschema="dc" element="identifier" qualifier="url">https://repo.example.org/bitstream/3/a.pdf</field>
</dim>
