<dim xmlns="http://www.dspace.org/xmlns/dspace/dim">
  <field mdschema="dc" element="title">Salt pans of the Odiel</field>
  <field mdschema="dc" element="contributor" qualifier="author">Quintero, Nuria</field>
  <field mdschema="dc" element="date" qualifier="issued">2020</field>
  <field mdschema="dc" element="type">Article</field>
  <field mdschema="dc" element="identifier" qualifier="uri">https://hdl.handle.net/20.500.99999/3</field>
  <field mdschema="dc" element="contributor" qualifier="author" authority="virtual::4">Okoro, Ben</field>
  <field mdschema="person" element="affiliation" qualifier="name" authority="virtual::4">Sluice College</field>
  <field mdschema="organization" element="identifier" qualifier="ror" authority="virtual::4">00k4n6c32</field>
  <field mdschema="dc" element="contributor" qualifier="author">Harlow, Ann; Fen Institute; https://ror.org/027bh9e22</field>
</dim>
