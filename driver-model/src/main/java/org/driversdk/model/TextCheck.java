package org.driversdk.model;

import java.util.List;
import java.util.Optional;
import org.driversdk.model.internal.Excerpt;
import org.driversdk.model.internal.Markup;
import org.driversdk.model.internal.XmlChars;

/** Finds the values of a record that are blank or hold markup. */
final class TextCheck {
  private final List<String> problems;

  private TextCheck(List<String> problems) {
    this.problems = problems;
  }

  /** Adds a problem for each such value. */
  static void check(PublicationValues values, List<String> problems) {
    TextCheck check = new TextCheck(problems);
    for (DcField field : values.toDublinCore().fields()) {
      check.text(field.element().localName(), field.value());
    }
    // The rest is what oai_dc has no place for.
    PublicationParts parts = values.parts;
    parts.creators.forEach(check::details);
    parts.contributors.forEach(check::details);
    parts.places.forEach(place -> check.text("a place of publication", place.value()));
    parts.funding.forEach(funding -> check.text("funding", funding.toString()));
    parts.subjects.forEach(subject -> check.markup("a subject's scheme", subject.scheme()));
    parts.files.forEach(
        file ->
            file.license().ifPresent(license -> check.text("a file's licence", license.name())));
    Optional.ofNullable(parts.license)
        .ifPresent(license -> check.text("the licence's name", license.name()));
    values
        .citation()
        .filter(cited -> cited.title().isEmpty())
        .ifPresent(cited -> check.markup("the citation", cited.toString()));
  }

  private void details(Name name) {

    name.affiliations().forEach(text -> markup("an affiliation", text));
    name.roles().forEach(text -> markup("a role", text));
    name.lifeDates().ifPresent(text -> markup("life dates", text));
    name.otherIdentifiers().forEach(id -> markup("a name's identifier", id.value()));
  }

  private void text(String what, String text) {
    if (text.isEmpty()
        || (!Character.isLetterOrDigit(text.charAt(0)) && XmlChars.clean(text).isBlank())) {
      problems.add(what + " is blank");
    }
    if (text.indexOf('<') >= 0 || text.indexOf('&') >= 0) {
      markup(what, XmlChars.clean(text));
    }
  }

  private void markup(String what, String text) {
    if (Markup.occursIn(text)) {
      problems.add(what + " holds markup, which Normalize.text removes: " + Excerpt.of(text));
    }
  }
}
