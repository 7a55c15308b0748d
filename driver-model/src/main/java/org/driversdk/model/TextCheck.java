package org.driversdk.model;

import java.util.List;
import java.util.Optional;
import org.driversdk.model.internal.Excerpt;
import org.driversdk.model.internal.Markup;
import org.driversdk.model.internal.Uris;
import org.driversdk.model.internal.XmlChars;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.ValueKind;

/** Finds the values of a record that are blank or hold markup. */
final class TextCheck {
  private final PublicationValues values;
  private final List<String> problems;

  private TextCheck(PublicationValues values, List<String> problems) {
    this.values = values;
    this.problems = problems;
  }

  /** Adds a problem for each such value. */
  static void check(PublicationValues values, List<String> problems) {
    TextCheck check = new TextCheck(values, problems);
    for (ValueKind<?> kind : ValueKind.all()) {
      check.values(kind);
    }
  }

  private <T> void values(ValueKind<T> kind) {
    List<T> all = kind.of(values);
    for (int i = 0; i < all.size(); i++) {
      T value = all.get(i);
      String text = value instanceof Name ? value.toString() : kind.text(value);
      // A citation is checked in its parts, which may be anything but markup.
      if (!(value instanceof String)) {
        notBlank(kind.name(), text);
      }
      if (mayBeMarkup(text) && !isCitation(kind, text)) {
        noMarkup(kind.name(), text);
      }
      for (DetailKind<T, ?> detail : kind.details()) {
        details(detail, value);
      }
    }
  }

  private boolean isCitation(ValueKind<?> kind, String text) {
    return kind == ValueKind.SOURCE
        && values.citation().map(Citation::toString).equals(Optional.of(text));
  }

  private <O, T> void details(DetailKind<O, T> kind, O owner) {
    List<T> all = kind.of(owner);
    for (int i = 0; i < all.size(); i++) {
      T detail = all.get(i);
      String text = kind.text(detail);
      if (detail instanceof Text) {
        notBlank(kind.name(), text);
      }
      // The query of a URI may look like a character reference.
      if (mayBeMarkup(text) && !Uris.isAbsolute(text)) {
        noMarkup(kind.name(), text);
      }
    }
  }

  private void notBlank(String what, String text) {
    if (text.isEmpty()
        || (!Character.isLetterOrDigit(text.charAt(0)) && XmlChars.clean(text).isBlank())) {
      problems.add(what + " is blank");
    }
  }

  private static boolean mayBeMarkup(String text) {
    return text.indexOf('<') >= 0 || text.indexOf('&') >= 0;
  }

  private void noMarkup(String what, String text) {
    if (Markup.occursIn(XmlChars.clean(text))) {
      problems.add(what + " holds markup, which Normalize.text removes: " + Excerpt.of(text));
    }
  }
}
