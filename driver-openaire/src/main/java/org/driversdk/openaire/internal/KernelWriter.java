package org.driversdk.openaire.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.driversdk.model.AuthorId;
import org.driversdk.model.Funding;
import org.driversdk.model.LiteralName;
import org.driversdk.model.Name;
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.NameStyle;
import org.driversdk.model.PersonName;
import org.driversdk.model.Subject;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.driversdk.model.Title;
import org.driversdk.model.ledger.Account;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.oai.format.Tags;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.ContributorRole;

/** Writes the lists that DataCite and OpenAIRE share. */
final class KernelWriter {
  private static final List<Map.Entry<String, String>> FUNDER_TYPES =
      List.of(
          Map.entry("10.13039/", "Crossref Funder ID"),
          Map.entry("ror.org/", "ROR"),
          Map.entry("grid.", "GRID"),
          Map.entry("isni", "ISNI"));
  private static final int MOST_NAMES_IN_DATACITE = 10_000;

  private final Tags out;
  private final Account account;
  private final boolean dataCite;
  private int names;

  KernelWriter(Tags out, Account account, boolean dataCite) {
    this.out = out;
    this.account = account;
    this.dataCite = dataCite;
  }

  private String tag(Kernel element) {
    return dataCite ? element.inDataCite : element.inOpenAire;
  }

  // A reader gives a subtitle to the main title, so that of a lesser title is written as a part of
  // it.
  void titles() {
    List<Title> titles = new ArrayList<>();
    for (Title title : account.take(ValueKind.TITLE)) {
      Title last = titles.isEmpty() ? title : titles.get(titles.size() - 1);
      if (title.kind() == Title.Kind.SUBTITLE
          && (last.kind() == Title.Kind.ALTERNATIVE || last.kind() == Title.Kind.OTHER)) {
        titles.set(
            titles.size() - 1,
            new Title(last.kind(), last.text().withValue(last.text() + ": " + title.text())));
      } else {
        titles.add(title);
      }
    }
    out.wrapped(tag(Kernel.TITLES), titles, this::title);
  }

  private void title(Title title) {
    String type =
        switch (title.kind()) {
          case MAIN -> "";
          case SUBTITLE -> "Subtitle";
          case ALTERNATIVE -> "AlternativeTitle";
          case TRANSLATED -> "TranslatedTitle";
          case OTHER -> "Other";
        };
    out.leaf(tag(Kernel.TITLE), title.text(), "titleType", type);
  }

  // Neither format has a role for the institution that grants a degree.
  void names() {
    out.wrapped(tag(Kernel.CREATORS), takeNames(ValueKind.CREATOR), this::creator);
    List<Name> contributors = new ArrayList<>(takeNames(ValueKind.CONTRIBUTOR));
    contributors.addAll(
        account.take(
            ValueKind.DEGREE_GRANTOR,
            grantor ->
                account.values().publishers().stream()
                        .noneMatch(name -> name.value().equals(grantor.toString()))
                    && hasRoom()));
    out.wrapped(tag(Kernel.CONTRIBUTORS), contributors, this::contributor);
  }

  private List<Name> takeNames(ValueKind<Name> kind) {
    if (dataCite && names + kind.of(account.values()).size() > MOST_NAMES_IN_DATACITE) {
      return account.take(kind, name -> hasRoom());
    }
    List<Name> all = account.take(kind);
    names += all.size();
    return all;
  }

  private boolean hasRoom() {
    return !dataCite || names++ < MOST_NAMES_IN_DATACITE;
  }

  private void creator(Name name) {
    out.open(tag(Kernel.CREATOR));
    name(tag(Kernel.CREATOR_NAME), name).close();
  }

  private void contributor(Name name) {
    ContributorRole role = name.role().orElse(ContributorRole.OTHER);
    boolean translator =
        dataCite
            && role == ContributorRole.OTHER
            && !account
                .take(DetailKind.ROLE, name, label -> label.matches("(?i)translator|trl"))
                .isEmpty();
    account.take(
        DetailKind.ROLE, name, label -> ContributorRole.fromLabel(label).equals(Optional.of(role)));
    out.open(tag(Kernel.CONTRIBUTOR), "contributorType", translator ? "Translator" : role.term());
    name(tag(Kernel.CONTRIBUTOR_NAME), name).close();
  }

  private Tags name(String element, Name name) {
    String text = name.format(NameStyle.FAMILY_GIVEN);
    if (name instanceof PersonName person) {
      out.leaf(element, text, "nameType", "Personal")
          .leaf(
              tag(Kernel.GIVEN_NAME),
              person.givenNames().size() == 1
                  ? person.givenNames().get(0)
                  : String.join(" ", person.givenNames()))
          .leaf(tag(Kernel.FAMILY_NAME), person.familyWithParticle());
    } else {
      out.leaf(element, text, "nameType", name instanceof LiteralName ? "" : "Organizational");
    }
    account.take(DetailKind.AUTHOR_ID, name).forEach(this::authorId);
    account
        .take(DetailKind.OTHER_NAME_ID, name)
        .forEach(id -> nameIdentifier(id.scheme(), "", id.value()));
    account.take(DetailKind.AFFILIATION_ID, name);
    for (String affiliation : account.take(DetailKind.AFFILIATION, name)) {
      Optional<NameIdentifier> id = name.affiliationIdentifier(affiliation);
      out.leaf(
          tag(Kernel.AFFILIATION),
          affiliation,
          "affiliationIdentifier",
          id.map(NameIdentifier::value).orElse(""),
          "affiliationIdentifierScheme",
          id.map(NameIdentifier::scheme).orElse(""));
    }
    return out;
  }

  // Each follows its own examples: DataCite has the URL, and OpenAIRE the number alone.
  private void authorId(AuthorId id) {
    String value =
        dataCite
            ? id.toUrl().orElse("")
            : id.uri()
                .substring(Math.max(id.uri().lastIndexOf('/'), id.uri().lastIndexOf(':')) + 1);
    switch (id.scheme()) {
      case ORCID -> nameIdentifier("ORCID", "https://orcid.org", value);
      case ISNI -> nameIdentifier("ISNI", "https://isni.org", value);
      case DAI -> nameIdentifier("DAI", "", id.uri());
    }
  }

  private void nameIdentifier(String scheme, String uri, String value) {
    out.leaf(tag(Kernel.NAME_IDENTIFIER), value, "nameIdentifierScheme", scheme, "schemeURI", uri);
  }

  void funding() {
    out.wrapped(tag(Kernel.FUNDING_REFERENCES), account.take(ValueKind.FUNDING), this::funding);
  }

  private void funding(Funding funding) {
    account.take(DetailKind.FUNDER_ID, funding);
    Funding standard = funding.standardized();
    String id = standard.funderIdentifier();
    String type =
        FUNDER_TYPES.stream()
            .filter(mark -> id.contains(mark.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("Other");
    out.open(tag(Kernel.FUNDING_REFERENCE))
        .leaf(tag(Kernel.FUNDER_NAME), funding.funder())
        .leaf(tag(Kernel.FUNDER_IDENTIFIER), id, "funderIdentifierType", type);
    if (!dataCite) {
      account.take(DetailKind.FUNDING_STREAM, funding);
      out.leaf("oaire:fundingStream", standard.stream());
    }
    String number = account.takeText(DetailKind.AWARD_NUMBER, funding);
    String uri = account.takeText(DetailKind.AWARD_URI, funding);
    if (!number.isEmpty() || !uri.isEmpty()) {
      out.leaf(tag(Kernel.AWARD_NUMBER), Text.of(number), "awardURI", uri);
    }
    out.leaf(tag(Kernel.AWARD_TITLE), account.takeText(DetailKind.AWARD_TITLE, funding)).close();
  }

  void subjects() {
    out.wrapped(tag(Kernel.SUBJECTS), account.take(ValueKind.SUBJECT), this::subject);
  }

  private void subject(Subject subject) {
    // Most are plain keywords.
    if (subject.classification().isEmpty()
        && subject.scheme().isEmpty()
        && subject.schemeUri().isEmpty()
        && subject.uri().isEmpty()) {
      out.leaf(tag(Kernel.SUBJECT), subject.text().orElseThrow());
      return;
    }
    account.take(DetailKind.CAPTION, subject);
    Optional<Classification> code = subject.classification();
    Text text = subject.text().orElseGet(() -> Text.of(code.orElseThrow().code()));
    out.leaf(
        tag(Kernel.SUBJECT),
        text,
        "subjectScheme",
        code.map(known -> known.scheme().toUpperCase(Locale.ROOT))
            .orElseGet(() -> account.takeText(DetailKind.SCHEME, subject)),
        "schemeURI",
        account.takeText(DetailKind.SCHEME_URI, subject),
        "valueURI",
        code.map(known -> Syntax.toAnyUri(known.uri()))
            .orElseGet(() -> account.takeText(DetailKind.SUBJECT_URI, subject)),
        "classificationCode",
        dataCite && code.isPresent() ? Syntax.toAnyUri(code.get().code()) : "");
  }

  // A format in words alone is a medium, and no size.
  void sizes() {
    List<Text> sizes =
        account.take(
            ValueKind.EXTENT, extent -> extent.value().chars().anyMatch(Character::isDigit));
    out.wrapped(tag(Kernel.SIZES), sizes, size -> out.leaf(tag(Kernel.SIZE), size.value()));
  }

  void alternates(Set<TypedId> others) {
    out.wrapped(
        tag(Kernel.ALTERNATE_IDENTIFIERS),
        others,
        id ->
            out.leaf(
                tag(Kernel.ALTERNATE_IDENTIFIER),
                id.value(),
                "alternateIdentifierType",
                id.type()));
  }

  void related(Set<Links.Related> related) {
    out.wrapped(
        tag(Kernel.RELATED_IDENTIFIERS),
        related,
        link ->
            out.leaf(
                tag(Kernel.RELATED_IDENTIFIER),
                link.id().value(),
                "relatedIdentifierType",
                link.id().type(),
                "relationType",
                link.relation()));
  }
}
