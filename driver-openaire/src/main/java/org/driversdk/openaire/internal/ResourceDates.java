package org.driversdk.openaire.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundRecord;
import org.driversdk.oai.format.SourceNode;

/** Reads the dates of a resource. */
final class ResourceDates {
  private record Dated(String type, SourceNode node) {}

  private final List<Dated> dates = new ArrayList<>();
  private final boolean dataCite;
  private final boolean embargoed;

  /** Takes the {@code date} elements, and whether the record calls itself embargoed. */
  ResourceDates(List<SourceNode> nodes, boolean dataCite, boolean embargoed) {
    this.dataCite = dataCite;
    this.embargoed = embargoed;
    for (SourceNode date : nodes) {
      // LA Referencia has an element for each type.
      date.children()
          .forEach(typed -> dates.add(new Dated(typed.name().toLowerCase(Locale.ROOT), typed)));
      if (date.children().isEmpty()) {
        dates.add(new Dated(date.attribute("dateType").toLowerCase(Locale.ROOT), date));
      }
    }
  }

  void read(SourceNode year, FoundRecord.Builder out) {
    String issued =
        dates.stream()
            .filter(date -> date.type().equals("issued"))
            .map(date -> date.node().text())
            .findFirst()
            .orElse("");
    // DataCite's year is mandatory, and its other dates are often those of a later registration.
    boolean byYear = !issued.startsWith(year.take());
    out.add(FieldNames.DATE, byYear ? year.text() : "");
    String published = byYear ? year.text() : issued;
    for (Dated date : dates) {
      // Where the start of an embargo is not known, the guidelines repeat the publication date.
      if (!dataCite && date.type().equals("accepted") && date.node().text().equals(published)) {
        date.node().take();
      } else {
        date.node().addTo(out, name(date.type(), !published.isEmpty()));
      }
    }
  }

  private String name(String type, boolean dated) {
    return switch (type) {
      case "issued" -> FieldNames.DATE;
      case "available" -> embargoed ? FieldNames.EMBARGO_END : FieldNames.AVAILABLE_DATE;
      case "accepted" -> {
        if (embargoed && dated) {
          yield FieldNames.EMBARGO_START;
        }
        yield dataCite ? FieldNames.ACCEPTANCE_DATE : FieldNames.OTHER_DATE;
      }
      case "", "created", "copyrighted", "submitted" -> FieldNames.OTHER_DATE;
      default -> (dataCite ? "datacite" : "oaire") + ".date." + type;
    };
  }
}
