<?xml version="1.0" encoding="UTF-8"?>
<!-- Two made-up records. The second has no place of publication. -->
<collection xmlns="http://www.loc.gov/MARC21/slim">
  <record>
    <controlfield tag="001">7</controlfield>
    <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Harlow, Ann</subfield><subfield code="u">Fen College</subfield></datafield>
    <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Tides &amp; reeds</subfield></datafield>
    <datafield tag="264" ind1=" " ind2="1"><subfield code="a">Berlin</subfield><subfield code="c">May 2013</subfield></datafield>
    <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Gift of the author</subfield></datafield>
    <datafield tag="653" ind1=" " ind2=" "><subfield code="a">Berlin</subfield></datafield>
    <datafield tag="655" ind1=" " ind2="4"><subfield code="a">Book</subfield></datafield>
    <datafield tag="856" ind1="4" ind2="0"><subfield code="u">https://repo.example.org/7</subfield></datafield>
  </record>
  <record>
    <controlfield tag="001">8</controlfield>
    <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Salt marshes</subfield></datafield>
  </record>
</collection>
