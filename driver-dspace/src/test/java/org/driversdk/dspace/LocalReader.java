package org.driversdk.dspace;

import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundRecord;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.RecordReader;

/**
 * A stranger's reader, which the tests declare as a service. It takes the trees that have a schema
 * of its own.
 */
public final class LocalReader implements RecordReader {
  @Override
  public boolean matches(XmlNode root) {
    return root.at("element").anyMatch(schema -> schema.attribute("name").equals("house"));
  }

  @Override
  public FoundRecord read(XmlNode root) {
    return FoundRecord.builder().add(FieldNames.TITLE, "Read in our own way").build();
  }
}
