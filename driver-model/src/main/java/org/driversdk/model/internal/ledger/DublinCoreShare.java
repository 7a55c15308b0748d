package org.driversdk.model.internal.ledger;

import java.util.List;
import org.driversdk.model.DcElement;
import org.driversdk.model.Funding;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.internal.Funder;
import org.driversdk.model.internal.Uris;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.vocab.CoarVersion;
import org.driversdk.vocab.Term;

/** Takes what oai_dc holds of a record, as Dublin Core spells it. */
final class DublinCoreShare {
  private DublinCoreShare() {}

  static void take(Holdings holdings) {
    holdings.hasDublinCore = true;
    PublicationValues values = holdings.values;
    for (ValueKind<?> kind : ValueKind.all()) {
      if (kind.isInDublinCore() && isShown(kind, values)) {
        holdings.of(kind).forEach(Held::take);
      }
    }
    names(holdings.of(ValueKind.CREATOR), values.toDublinCore().values(DcElement.CREATOR));
    names(holdings.of(ValueKind.CONTRIBUTOR), values.toDublinCore().values(DcElement.CONTRIBUTOR));
    holdings.of(ValueKind.ISSN).forEach(Held::take);
    holdings.of(ValueKind.SUBJECT).forEach(subject -> subject.take(DetailKind.CAPTION));
    holdings.of(ValueKind.EMBARGO_END).forEach(day -> day.spell(Term.EMBARGO_END + day.value));
    values.version().ifPresent(plain -> holdings.of(ValueKind.VERSION).get(0).spell(plain.uri()));
    for (Held file : holdings.of(ValueKind.FILE)) {
      if (Uris.isWebUrl(file.key.text())) {
        file.take();
      }
    }
    for (Held funder : holdings.of(ValueKind.FUNDING)) {
      if (((Funding) funder.value).toGrant().isPresent()) {
        funder.take();
        funder.take(DetailKind.AWARD_NUMBER);
        // The code of a known funder says all that its Crossref Funder ID does.
        if (Funder.of("", ((Funding) funder.value).funderIdentifier()).isPresent()) {
          funder.take(DetailKind.FUNDER_ID);
        }
        // A grant among the relations stands for the award, and may say less about it.
        if (isOnlyGrant((Funding) funder.value, values)) {
          funder.take(DetailKind.FUNDING_STREAM, DetailKind.AWARD_TITLE);
        }
      }
    }
  }

  private static boolean isShown(ValueKind<?> kind, PublicationValues values) {
    return kind == ValueKind.COAR_TYPE
        ? values.localTypes().isEmpty()
        : kind != ValueKind.VERSION
            || values.coarVersion().equals(values.version().map(CoarVersion::of));
  }

  private static void names(List<Held> names, List<String> spellings) {
    for (int i = 0; i < names.size(); i++) {
      Held name = names.get(i);
      name.spell(spellings.get(i));
      if (spellings.get(i).equals(name.value.toString())) {
        name.take(DetailKind.KNOWN_AS);
      }
    }
  }

  private static boolean isOnlyGrant(Funding funding, PublicationValues values) {
    return SameMeaning.grants(values.relations().stream())
        .noneMatch(grant -> grant.projectId().equals(funding.awardNumber()));
  }
}
