package org.driversdk.oai.internal.pmh;

import java.util.List;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.internal.xml.XmlNode;
import org.jspecify.annotations.Nullable;

/**
 * A record as it was read, with what a validator needs beside the values.
 *
 * @param node the {@code record} or {@code header} element, or bare metadata
 * @param notices what was mended or left out in this record
 */
public record ReadRecord(OaiRecord record, XmlNode node, List<Notice> notices) {
  /** Returns the header's element, or null for bare metadata. */
  public @Nullable XmlNode headerNode() {
    return node.name().equals("header")
        ? node
        : node.name().equals("record") ? node.child("header") : null;
  }
}
