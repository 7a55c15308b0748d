package org.driversdk.examples.marc;

import java.util.Map;
import java.util.stream.Stream;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundField;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.oai.format.SourceNode;

/** Reads the commonest fields of MARCXML. Any other is listed under a place such as marc.500.a. */
public final class MarcReader implements RecordReader {
  private static final Map<String, String> FIELDS =
      Map.of(
          "041a",
          FieldNames.LANGUAGE,
          "245a",
          FieldNames.TITLE,
          "245b",
          FieldNames.SUBTITLE,
          "264a",
          FieldNames.PUBLICATION_PLACE,
          "264b",
          FieldNames.PUBLISHER,
          "264c",
          FieldNames.DATE,
          "520a",
          FieldNames.DESCRIPTION,
          "653a",
          FieldNames.SUBJECT,
          "655a",
          FieldNames.TYPE,
          "856u",
          FieldNames.IDENTIFIER);
  private static final Map<String, String> NAMES =
      Map.of(
          "100",
          DetailKeys.PERSON,
          "700",
          DetailKeys.PERSON,
          "110",
          DetailKeys.ORGANIZATION,
          "710",
          DetailKeys.ORGANIZATION);

  /** Makes the reader. A service needs this constructor. */
  public MarcReader() {}

  @Override
  public boolean matches(XmlNode root) {
    return root.is(MarcFormat.INFO.namespace(), "record");
  }

  @Override
  public FoundRecord read(XmlNode root) {
    return SourceNode.read(
        root,
        "marc",
        MarcReader::nameOf,
        (record, out) -> record.children().forEach(field -> read(field, out)));
  }

  private static void read(SourceNode field, FoundRecord.Builder out) {
    Stream.of("tag", "ind1", "ind2").forEach(field::takeAttribute);
    if (NAMES.containsKey(field.name())) {
      out.add(
          FoundField.of(FieldNames.CREATOR, field.take("a"))
              .with(DetailKeys.KIND, NAMES.get(field.name()))
              .with(DetailKeys.AFFILIATION, field.take("u")));
    }
    for (SourceNode subfield : field.children()) {
      String name = FIELDS.get(field.name() + subfield.takeAttribute("code"));
      if (name != null) {
        subfield.addTo(out, name);
      }
    }
  }

  /** Names a field by its tag, and a subfield by its code. */
  private static String nameOf(XmlNode node) {
    String name = node.attribute("tag") + node.attribute("code");
    return name.isEmpty() ? node.name() : name;
  }

  // With its control number, a record keeps its identifier when it is edited.
  @Override
  public OaiHeader header(XmlNode root, OaiHeader madeUp, String identifierPrefix) {
    return root.at("controlfield")
        .filter(field -> field.attribute("tag").equals("001") && !identifierPrefix.isEmpty())
        .map(number -> OaiHeader.of(identifierPrefix + number.text().strip(), madeUp.datestamp()))
        .findFirst()
        .orElse(madeUp);
  }
}
