package org.driversdk.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.driversdk.model.internal.Uris;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.Term;

/** Lays a publication's values out as Dublin Core, in the guidelines' order. */
final class DcLayout {
  private final PublicationParts parts;
  private final DublinCore.Builder dc = DublinCore.builder();

  private DcLayout(PublicationParts parts) {
    this.parts = parts;
  }

  static DublinCore of(PublicationParts parts) {
    return new DcLayout(parts).layOut();
  }

  private DublinCore layOut() {
    addTexts(DcElement.TITLE, parts.joinedTitles());
    addNames(DcElement.CREATOR, parts.creators);
    for (Subject subject : parts.subjects) {
      subject.classification().ifPresent(code -> dc.add(DcElement.SUBJECT, code.uri()));
      subject.text().ifPresent(text -> dc.add(DcElement.SUBJECT, text));
    }
    parts.descriptions.forEach(one -> dc.add(DcElement.DESCRIPTION, one.text()));
    addTexts(DcElement.PUBLISHER, parts.publishers);
    addNames(DcElement.CONTRIBUTOR, parts.contributors);
    if (parts.date != null) {
      dc.add(DcElement.DATE, parts.date.toString());
    }
    if (parts.embargoEnd != null) {
      dc.add(DcElement.DATE, Term.EMBARGO_END + parts.embargoEnd);
    }
    addTypes();
    parts.formats.forEach(format -> dc.add(DcElement.FORMAT, format.toString()));
    addTexts(DcElement.FORMAT, parts.extents);
    addIdentifiers();
    addTexts(DcElement.SOURCE, parts.sources);
    parts.languages.forEach(language -> dc.add(DcElement.LANGUAGE, language.code()));
    addRelations();
    addGrants();
    parts.coverage.forEach(place -> dc.add(DcElement.COVERAGE, place.text()));
    addRights();
    addTexts(DcElement.AUDIENCE, parts.audiences);
    return dc.build();
  }

  private void addTexts(DcElement element, List<Text> texts) {
    for (Text text : texts) {
      dc.add(element, text);
    }
  }

  private void addNames(DcElement element, List<Name> names) {
    for (Name name : names) {
      dc.add(element, name.format(parts.nameStyle));
    }
  }

  private void addTypes() {
    if (parts.type != null) {
      dc.add(DcElement.TYPE, parts.type.uri());
    }
    addTexts(DcElement.TYPE, parts.localTypes);
    if (parts.coarType != null
        && parts.type != null
        && parts.localTypes.isEmpty()
        && !parts.coarType.equals(CoarType.of(parts.type))) {
      dc.add(DcElement.TYPE, parts.coarType.label());
    }
    if (parts.version != null) {
      parts.version.publicationVersion().ifPresent(plain -> dc.add(DcElement.TYPE, plain.uri()));
    }
  }

  private void addRelations() {
    // Dublin Core has no types of relation, so two may look the same.
    Set<Text> typed = new HashSet<>();
    for (Relation relation : parts.relations) {
      if (relation.type().isEmpty() || typed.add(relation.text())) {
        dc.add(DcElement.RELATION, relation.text());
      }
    }
    if (parts.citation != null) {
      StandardFields.furtherIssns(parts.citation).stream()
          .filter(
              issn ->
                  Stream.concat(parts.relations.stream(), parts.identifiers.stream())
                      .noneMatch(
                          other ->
                              other
                                  .toString()
                                  .endsWith(issn.substring(issn.length() - "1234-5679".length()))))
          .forEach(issn -> dc.add(DcElement.RELATION, issn));
    }
  }

  private void addGrants() {
    for (Funding award : parts.funding) {
      if (parts.relations.stream()
          .flatMap(relation -> relation.grant().stream())
          .map(Funding::of)
          .noneMatch(award::isSameAward)) {
        award.toGrant().ifPresent(grant -> dc.add(DcElement.RELATION, grant.uri()));
      }
    }
  }

  private void addRights() {
    if (parts.access != null) {
      dc.add(DcElement.RIGHTS, parts.access.uri());
    }
    if (parts.license != null) {
      String written = parts.license.toString();
      if (parts.rights.stream().noneMatch(statement -> statement.toString().equals(written))) {
        dc.add(DcElement.RIGHTS, written);
      }
    }
    parts.rights.forEach(statement -> dc.add(DcElement.RIGHTS, statement.text()));
  }

  // The files' URLs follow the other URLs.
  private void addIdentifiers() {
    Collection<String> all = parts.files.isEmpty() ? new ArrayList<>() : new LinkedHashSet<>();
    int next = 0;
    while (next < parts.identifiers.size() && parts.identifiers.get(next).isUrl()) {
      all.add(parts.identifiers.get(next++).toString());
    }
    for (ObjectFile file : parts.files) {
      file.url().filter(url -> !all.contains(url) && Uris.isWebUrl(url)).ifPresent(all::add);
    }
    while (next < parts.identifiers.size()) {
      all.add(parts.identifiers.get(next++).toString());
    }
    String number = parts.reportNumber;
    // A series may end in it.
    if (number != null
        && !all.contains(number)
        && parts.relations.stream().noneMatch(series -> series.toString().endsWith(number))) {
      all.add(number);
    }
    for (String identifier : all) {
      dc.add(DcElement.IDENTIFIER, identifier);
    }
  }
}
