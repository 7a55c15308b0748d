package org.driversdk.didl.internal.mods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundRecord;
import org.driversdk.oai.format.SourceNode;

/** Reads the dates of a MODS record. */
final class ModsDates {
  static final String ACCEPTED = "accepted";
  static final String DEPOSITED = "deposited";
  static final String OPEN_SINCE = "available";
  private static final List<String> DATES =
      List.of("dateIssued", "copyrightDate", "dateCreated", "dateOther");
  // The types of a dateOther, or of its event, in lower case.
  private static final Map<String, String> BY_TYPE =
      Map.of(
          ACCEPTED,
          FieldNames.ACCEPTANCE_DATE,
          "approved",
          FieldNames.ACCEPTANCE_DATE,
          DEPOSITED,
          FieldNames.DEPOSIT_DATE,
          "accessioned",
          FieldNames.DEPOSIT_DATE,
          "openaccess",
          FieldNames.AVAILABLE_DATE,
          OPEN_SINCE,
          FieldNames.AVAILABLE_DATE,
          "availablefrom",
          FieldNames.AVAILABLE_DATE,
          "",
          FieldNames.OTHER_DATE,
          "defence",
          FieldNames.OTHER_DATE,
          "defense",
          FieldNames.OTHER_DATE);

  private ModsDates() {}

  static void read(SourceNode mods, FoundRecord.Builder out) {
    List<SourceNode> dates = new ArrayList<>();
    for (SourceNode origin : mods.at("originInfo")) {
      String event = origin.attribute("eventType").toLowerCase(Locale.ROOT);
      boolean digitized =
          (event + origin.attribute("displayLabel")).matches("(?is).*(?:digiti[sz]|capture).*");
      for (SourceNode date : origin.children()) {
        String type = date.attribute("type").toLowerCase(Locale.ROOT);
        if (date.name().startsWith("date") && (type + event).contains("embargo")) {
          boolean start =
              date.attribute("point").equals("start") || (type + event).contains("start");
          date.addTo(out, start ? FieldNames.EMBARGO_START : FieldNames.EMBARGO_END);
        } else if (date.name().equals("dateOther") && !isKey(date) && !digitized) {
          Optional.ofNullable(
                  BY_TYPE.get(type.isEmpty() && BY_TYPE.containsKey(event) ? event : type))
              .ifPresent(name -> date.addTo(out, name));
        } else if (DATES.contains(date.name())
            && !date.text().isEmpty()
            && !date.attribute("point").equals("end")
            && (isKey(date) || !digitized)) {
          dates.add(date);
        }
      }
    }
    dates.sort(Comparator.comparing(date -> DATES.indexOf(date.name())));
    boolean hasKey = dates.stream().anyMatch(ModsDates::isKey);
    for (SourceNode date : dates) {
      boolean published = hasKey ? isKey(date) : date.name().equals("dateIssued");
      // The cataloguer says that it is approximate, inferred or questionable.
      out.add(
          date.takeField(published ? FieldNames.DATE : FieldNames.OTHER_DATE, "")
              .with(
                  DetailKeys.GUESSED_FROM,
                  published && !date.attribute("qualifier").isEmpty() ? date.text() : ""));
    }
  }

  private static boolean isKey(SourceNode date) {
    return date.attribute("keyDate").equals("yes");
  }
}
