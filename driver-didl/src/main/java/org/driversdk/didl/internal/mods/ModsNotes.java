package org.driversdk.didl.internal.mods;

import java.util.Locale;
import java.util.Set;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundRecord;
import org.driversdk.oai.format.SourceNode;
import org.driversdk.vocab.CoarVersion;
import org.driversdk.vocab.PublicationVersion;

/** Reads the abstracts and notes of a MODS record. */
final class ModsNotes {
  // The Library of Congress's types of note that speak of the work. Systems use others for their
  // bookkeeping.
  private static final Set<String> ABOUT_THE_WORK =
      Set.of(
          "|additional physical form|bibliographic history|bibliography|biographical/historical|citation/reference|content|creation/production credits|date|date/sequential designation|exhibitions|general|language|numbering|original version|performers|preferred citation|publications|reproduction|source characteristics|statement of responsibility|system details|thesis|venue|version identification"
              .split("\\|", 0));

  private ModsNotes() {}

  static void read(SourceNode node, FoundRecord.Builder out) {
    if (isForStaff(node)) {
      node.rename(node.name() + ".private");
      return;
    }
    switch (node.name()) {
      case "abstract" -> {
        if (!node.take().isEmpty()) {
          out.add(
              node.takeField(FieldNames.DESCRIPTION, "")
                  .with(DetailKeys.KIND, DetailKeys.ABSTRACT));
        }
      }
      case "tableOfContents" -> node.addTo(out, FieldNames.TABLE_OF_CONTENTS);
      default -> note(node, out);
    }
  }

  private static void note(SourceNode note, FoundRecord.Builder out) {
    String type = note.attribute("type");
    String text = note.text();
    // A version that is one word is a term, and otherwise a remark.
    if (PublicationVersion.fromUri(text).isPresent()
        || CoarVersion.fromUri(text).isPresent()
        || (type.equals("version identification") && !text.contains(" "))) {
      note.addTo(out, FieldNames.VERSION);
      return;
    }
    switch (type) {
      case "funder" -> note.addTo(out, FieldNames.FUNDING);
      case "funding" -> note.addTo(out, FieldNames.FUNDING_NOTE);
      case "restriction" -> note.addTo(out, FieldNames.RIGHTS);
      default -> note.addTo(out, ABOUT_THE_WORK.contains(type) ? FieldNames.NOTE : "mods.note");
    }
  }

  private static boolean isForStaff(SourceNode node) {
    String label =
        (node.attribute("type") + " " + node.attribute("displayLabel")).toLowerCase(Locale.ROOT);
    return label.matches("(?s).*\\b(?:admin|intern(?!ation|et)|private|staff|confidential).*");
  }
}
