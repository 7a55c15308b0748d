package org.driversdk.oai;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.driversdk.model.Coverage;
import org.driversdk.model.Funding;
import org.driversdk.model.Grant;
import org.driversdk.model.Identifier;
import org.driversdk.model.Name;
import org.driversdk.model.NameStyle;
import org.driversdk.model.PersonName;
import org.driversdk.model.PublicationValues;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.LedgerEntry;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.oai.internal.xml.WrittenTexts;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.CoarVersion;
import org.driversdk.vocab.ContributorRole;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.Term;

/**
 * The fall-back of {@link XmlFragment#omitted}, for XML whose writer has not said what it wrote.
 */
final class TextSearch {
  private final PublicationValues values;
  private final Account account;
  private final Map<String, Integer> texts;

  private TextSearch(XmlFragment xml, PublicationValues values) {
    this.values = values;
    account = Account.of(values);
    texts = WrittenTexts.of(xml);
  }

  static List<LedgerEntry> notFound(XmlFragment xml, PublicationValues values) {
    TextSearch search = new TextSearch(xml, values);
    // A text that stands once counts for the commonest kind of value that has it.
    ValueKind.all().stream()
        .sorted(Comparator.comparing(kind -> !kind.isInDublinCore()))
        .forEach(search::values);
    ValueKind.all().forEach(search::details);
    return search.account.rest().stream()
        .map(entry -> LedgerEntry.of(entry.name(), entry.text(), Reason.NOT_FOUND))
        .toList();
  }

  private <T> void values(ValueKind<T> kind) {
    account.take(kind, value -> isFound(kind.text(value), value));
  }

  private <T> void details(ValueKind<T> kind) {
    kind.of(values).forEach(owner -> kind.details().forEach(detail -> details(detail, owner)));
  }

  private <O, T> void details(DetailKind<O, T> kind, O owner) {
    account.take(
        kind, owner, detail -> isFound(kind.text(detail), detail) || isInOwner(kind, owner));
  }

  private boolean isInOwner(DetailKind<?, ?> kind, Object owner) {
    return owner instanceof Funding funding
        ? kind != DetailKind.FUNDER_ID
            && kind != DetailKind.AWARD_URI
            && spellings("", funding).anyMatch(texts::containsKey)
        : kind == DetailKind.KNOWN_AS && texts.containsKey(owner.toString());
  }

  private boolean isFound(String text, Object value) {
    Integer left = texts.computeIfPresent(text, (same, count) -> count - 1);
    return (left != null && left >= 0)
        || spellings(text, value).filter(other -> !other.equals(text)).anyMatch(texts::containsKey);
  }

  private Stream<String> spellings(String text, Object value) {
    if (value instanceof Name name) {
      return Stream.of(
          name.toString(),
          name.format(NameStyle.APA),
          name instanceof PersonName person ? person.familyWithParticle() : text);
    } else if (value instanceof Title) {
      return values.titles().stream()
          .map(Text::value)
          .filter(joined -> joined.startsWith(text + ":") || joined.contains(":" + text));
    } else if (value instanceof Language language) {
      return Stream.concat(language.part1Code().stream(), language.part2BCode().stream());
    } else if (value instanceof CoarType type) {
      return Stream.of(type.uri());
    } else if (value instanceof CoarVersion version) {
      return version.publicationVersion().map(Term::uri).stream();
    } else if (value instanceof AccessLevel level) {
      return Stream.of(level.coarUri());
    } else if (value instanceof LocalDate) {
      return Stream.of(Term.EMBARGO_END + text);
    } else if (value instanceof Coverage coverage) {
      return coverage.components().values().stream();
    } else if (value instanceof Funding funding) {
      return funding.toGrant().map(Grant::uri).stream();
    }
    // An identifier may lose its resolver or its label to an attribute.
    return Syntax.isAbsoluteUri(text)
        ? Stream.of(
                Syntax.toAnyUri(text),
                text.substring(Math.max(text.lastIndexOf('/'), text.lastIndexOf(':')) + 1),
                Identifier.tryParse(text).map(Identifier::value).orElse(text))
            .filter(bare -> !bare.isEmpty())
        : ContributorRole.fromLabel(text).map(ContributorRole::term).stream();
  }
}
