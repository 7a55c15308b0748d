package org.driversdk.model.internal.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.Citation;
import org.driversdk.model.CreativeCommons;
import org.driversdk.model.Funding;
import org.driversdk.model.Grant;
import org.driversdk.model.Identifier;
import org.driversdk.model.License;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Relation;
import org.driversdk.model.Rights;
import org.driversdk.model.Text;
import org.driversdk.model.internal.OpenAireTerms;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.vocab.CoarType;

/** A record holds some statements twice. Where an output has one of them, it has the other too. */
final class SameMeaning {

  private static final List<ValueKind<?>> CITED =
      ValueKind.all().stream()
          .filter(kind -> StandardFields.CITATION.contains(kind.name()) && kind != ValueKind.ISSN)
          .toList();

  private final Holdings holdings;
  private final PublicationValues values;

  private SameMeaning(Holdings holdings) {
    this.holdings = holdings;
    values = holdings.values;
  }

  static void apply(Holdings holdings) {
    SameMeaning same = new SameMeaning(holdings);
    holdings.values.coarType().ifPresent(same::types);
    holdings.values.citation().ifPresent(same::citation);
    holdings.values.license().ifPresent(same::license);
    holdings.of(ValueKind.FUNDING).forEach(same::funding);
    holdings.of(ValueKind.CREATOR).forEach(SameMeaning::roles);
    holdings.of(ValueKind.CONTRIBUTOR).forEach(SameMeaning::roles);
    holdings.of(ValueKind.FILE).forEach(same::file);
    for (Held grantor : holdings.of(ValueKind.DEGREE_GRANTOR)) {
      same.takeIf(
          same.isWritten(ValueKind.PUBLISHER, Text.of(grantor.key.text())), List.of(grantor));
    }
  }

  private <T> boolean isWritten(ValueKind<T> kind, T value) {
    return holdings.isWritten(Key.of(kind, value));
  }

  private boolean isAnyWritten(ValueKind<?> kind) {
    return Holdings.isAnyWritten(holdings.of(kind));
  }

  private void takeIf(boolean condition, List<Held> held) {
    if (condition) {
      held.forEach(Held::imply);
    }
  }

  private void types(CoarType coar) {
    List<Held> labels = new ArrayList<>(0);
    for (Held local : holdings.of(ValueKind.LOCAL_TYPE)) {
      if (local.key.text().replace(" ", "").equalsIgnoreCase(coar.label().replace(" ", ""))) {
        labels.add(local);
      }
    }
    boolean noFiner = values.publicationType().map(CoarType::of).equals(Optional.of(coar));
    takeIf(
        (noFiner && isAnyWritten(ValueKind.TYPE)) || Holdings.isAnyWritten(labels),
        holdings.of(ValueKind.COAR_TYPE));
    takeIf(isAnyWritten(ValueKind.COAR_TYPE), holdings.of(ValueKind.TYPE));
    takeIf(isAnyWritten(ValueKind.COAR_TYPE), labels);
  }

  // The text is made from the parts, so any part that is missing is listed as that part.
  private void citation(Citation citation) {
    Text whole = Text.of(citation.toString());
    boolean written = isWritten(ValueKind.SOURCE, whole);
    CITED.forEach(kind -> takeIf(written, holdings.of(kind)));
    takeIf(written, holdings.find(Key.of(ValueKind.ISSN, citation.issn())));
    for (String issn : citation.issns()) {
      Key identifier = Key.of(ValueKind.IDENTIFIER, Identifier.issn(issn));
      takeIf(isWritten(ValueKind.ISSN, issn), holdings.find(identifier));
      takeIf(holdings.isWritten(identifier), holdings.find(Key.of(ValueKind.ISSN, issn)));
    }
    takeIf(isAnyWritten(ValueKind.SOURCE_TITLE), holdings.find(Key.of(ValueKind.SOURCE, whole)));
  }

  private void license(License license) {
    if (holdings.justTheLicense == null) {
      Optional<String> commons = commons(license);
      holdings.justTheLicense =
          holdings.of(ValueKind.RIGHTS).stream()
              .filter(held -> isJust(license, commons, (Rights) held.value))
              .toList();
    }
    List<Held> statements = holdings.justTheLicense;
    Held own = holdings.of(ValueKind.LICENSE).get(0);
    boolean written = own.isWritten() || Holdings.isAnyWritten(statements);
    takeIf(written, List.of(own));
    takeIf(written, statements);
    // Where the licence stands for them, they are shown as that.
    for (Held held : statements) {
      if (held.isImplied() && !own.isImplied()) {
        held.spell(own.shown());
      }
    }
    // The URL of a Creative Commons licence says all that its name does.
    if (!own.details.isEmpty()
        && ((written && commons(license).isPresent())
            || holdings.isWritten(new Key(ValueKind.RIGHTS, null, license.name())))) {
      own.take(DetailKind.LICENSE_NAME);
    }
  }

  private static Optional<String> commons(License license) {
    return license.url().flatMap(CreativeCommons::fromUrl).map(known -> License.of(known).name());
  }

  private static boolean isJust(License license, Optional<String> commons, Rights statement) {
    String text = statement.toString();
    return text.equals(license.toString())
        || (!text.contains(" ")
            && statement
                .license()
                .map(known -> License.of(known).name())
                .filter(commons.orElse(license.name())::equals)
                .isPresent());
  }

  static Stream<Grant> grants(Stream<Relation> relations) {
    return relations.flatMap(relation -> relation.grant().stream());
  }

  private void funding(Held funder) {
    Funding funding = (Funding) funder.value;
    for (Held relation : holdings.of(ValueKind.RELATION)) {
      if (!funding.awardNumber().isEmpty() && relation.key.text().startsWith(OpenAireTerms.GRANT)) {
        ((Relation) relation.value)
            .grant()
            .map(Funding::of)
            .filter(
                award ->
                    award.awardNumber().equals(funding.awardNumber())
                        && award
                            .toGrant()
                            .map(Grant::funder)
                            .equals(funding.toGrant().map(Grant::funder)))
            .ifPresent(award -> award(funder, relation, award));
      }
    }
  }

  private static void award(Held funder, Held relation, Funding award) {
    if (relation.isWritten()) {
      funder.take();
      List<String> said = List.of(award.stream(), award.awardNumber(), award.awardTitle());
      funder.details.stream()
          .filter(detail -> said.contains(detail.key.text()))
          .forEach(Held::take);
    } else if (funder.details.stream()
        .anyMatch(detail -> detail.key.kind() == DetailKind.AWARD_NUMBER && detail.isWritten())) {
      relation.take();
    }
  }

  private static void roles(Held name) {
    for (Held detail : name.details) {
      if (name.isWritten()
          && detail.key.kind() == DetailKind.ROLE
          && StandardFields.isPlainRole(detail.key.text())) {
        detail.take();
      }
    }
  }

  // What is written for the work holds for each file that says the same.
  private void file(Held held) {
    ObjectFile file = (ObjectFile) held.value;
    Key link = new Key(ValueKind.IDENTIFIER, null, held.key.text());
    takeIf(holdings.isWritten(link), List.of(held));
    takeIf(held.isWritten(), holdings.find(link));
    if (file.accessLevel().filter(level -> isWritten(ValueKind.ACCESS, level)).isPresent()) {
      held.take(DetailKind.FILE_ACCESS);
    }
    if (file.embargoEnd().filter(day -> isWritten(ValueKind.EMBARGO_END, day)).isPresent()) {
      held.take(DetailKind.FILE_EMBARGO_END);
    }
    if (file.openSince().filter(day -> isWritten(ValueKind.OPEN_SINCE, day)).isPresent()) {
      held.take(DetailKind.FILE_OPEN_SINCE);
    }
    if (file.version().equals(values.version()) && isAnyWritten(ValueKind.VERSION)) {
      held.take(DetailKind.FILE_VERSION);
    }
    if (file.license().filter(license -> isWritten(ValueKind.LICENSE, license)).isPresent()) {
      held.take(DetailKind.FILE_LICENSE);
    }
  }
}
