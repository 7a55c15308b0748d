package org.driversdk.validate.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.Identifier;
import org.driversdk.model.Syntax;
import org.driversdk.model.W3cDate;
import org.driversdk.normalize.Normalize;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.validate.internal.tally.Tally;
import org.driversdk.vocab.Classification;
import org.driversdk.vocab.Language;
import org.driversdk.vocab.MediaType;
import org.driversdk.vocab.PublicationType;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.Term;

/** The rules about oai_dc values, names aside. */
public final class DcRules {
  private final DcView dc;
  private final Tally tally;

  private DcRules(DcView dc, Tally tally) {
    this.dc = dc;
    this.tally = tally;
  }

  /** Checks a record. */
  public static void check(DcView dc, NameRules names, Tally tally) {
    DcRules rules = new DcRules(dc, tally);
    rules.everyValue();
    tally.check(BuiltIn.DC_TITLE, dc.has(DcElement.TITLE), "");
    names.check(dc, tally);
    rules.dates();
    rules.types();
    rules.identifiers();
    rules.subjects();
    tally.check(
        BuiltIn.DC_DESCRIPTION,
        dc.of(DcElement.DESCRIPTION).stream().anyMatch(text -> !isUrlList(text)),
        dc.first(DcElement.DESCRIPTION));
    tally.check(BuiltIn.DC_PUBLISHER, dc.has(DcElement.PUBLISHER), "");
    rules.languages();
    rules.formats();
    tally.check(BuiltIn.DC_RIGHTS, dc.has(DcElement.RIGHTS), "");
  }

  private void everyValue() {
    tally.pass(BuiltIn.DC_NO_MARKUP);
    tally.pass(BuiltIn.DC_NO_EMPTY);
    for (DcField field : dc.record.fields()) {
      if (field.value().isBlank()) {
        tally.fail(BuiltIn.DC_NO_EMPTY, "<dc:" + field.element().localName() + "/>");
      } else if (Syntax.hasMarkup(field.value())) {
        String shown = fromMarkup(field.value());
        tally.fail(BuiltIn.DC_NO_MARKUP, shown, () -> Normalize.text(field.value()).value());
      }
    }
  }

  // A finding shows only so much of a value, and that should have the markup in it.
  private static String fromMarkup(String value) {
    int start = 0;
    while (start + 150 < value.length() && !Syntax.hasMarkup(value.substring(start, start + 150))) {
      start += 100;
    }
    return start == 0 || !Syntax.hasMarkup(value.substring(start))
        ? value
        : "…" + value.substring(start);
  }

  private void dates() {
    Supplier<Optional<String>> fix =
        () -> dc.fix(DcElement.DATE, date -> !date.startsWith("info:"));
    tally.check(
        BuiltIn.DC_DATE,
        W3cDate.tryParse(dc.first(DcElement.DATE)).isPresent(),
        dc.first(DcElement.DATE),
        fix);
    List<String> dates = new ArrayList<>(dc.of(DcElement.DATE));
    dates.removeIf(date -> date.startsWith(Term.EMBARGO_END));
    String first = dates.isEmpty() ? "" : dates.get(0);
    tally.check(BuiltIn.OPENAIRE_DATE, W3cDate.tryParse(first).isPresent(), first, fix);
    if (!dates.isEmpty()) {
      tally.check(
          BuiltIn.DC_DATE_SINGLE,
          dates.size() == 1,
          dates.size() == 1 ? "" : String.join(" | ", dates),
          fix);
    }
  }

  private void types() {
    List<String> types = dc.of(DcElement.TYPE);
    Optional<PublicationType> type = PublicationType.fromUri(dc.first(DcElement.TYPE));
    // The normalizer falls back on "other", which is a fix only if a label really means that.
    tally.check(
        BuiltIn.DC_TYPE,
        type.isPresent(),
        dc.first(DcElement.TYPE),
        () ->
            dc.normalized()
                .first(DcElement.TYPE)
                .filter(
                    fixed ->
                        !fixed.equals(PublicationType.OTHER.uri())
                            || types.stream()
                                .anyMatch(label -> Normalize.type(label).value().isPresent())));
    String last = types.isEmpty() ? "" : types.get(types.size() - 1);
    tally.check(
        BuiltIn.DC_VERSION,
        version(last).isPresent(),
        types.size() > 1 ? last : "",
        () -> dc.fix(DcElement.TYPE, fixed -> version(fixed).isPresent()));
    if (type.isPresent() && version(last).isPresent()) {
      tally.check(
          BuiltIn.DC_TYPE_VERSION,
          type.get().allowedVersions().contains(version(last).get()),
          type.get().term() + " with " + version(last).get().term());
    }
    if (type.equals(Optional.of(PublicationType.DOCTORAL_THESIS))) {
      tally.check(BuiltIn.DC_THESIS_SUPERVISOR, dc.has(DcElement.CONTRIBUTOR), "");
    }
  }

  // The guidelines' own table has the short forms, such as "accepted".
  private static Optional<PublicationVersion> version(String type) {
    return PublicationVersion.fromUri(type).or(() -> PublicationVersion.fromUri(type + "Version"));
  }

  private void identifiers() {
    int urls = 0;
    int leadingUrls = 0;
    boolean persistent = false;
    List<String> identifiers = dc.of(DcElement.IDENTIFIER);
    for (int i = 0; i < identifiers.size(); i++) {
      boolean url = Syntax.isWebUrl(identifiers.get(i));
      leadingUrls += url && leadingUrls == i ? 1 : 0;
      urls += url ? 1 : 0;
      persistent =
          persistent
              || Identifier.tryParse(identifiers.get(i))
                  .filter(Identifier::isPersistent)
                  .isPresent();
    }
    Supplier<Optional<String>> best = () -> dc.fix(DcElement.IDENTIFIER, Syntax::isWebUrl);
    tally.check(BuiltIn.DC_IDENTIFIER, urls > 0, dc.first(DcElement.IDENTIFIER), best);
    if (urls > 0) {
      tally.check(
          BuiltIn.DC_IDENTIFIER_FIRST,
          leadingUrls == urls,
          leadingUrls == urls ? "" : identifiers.get(leadingUrls),
          best);
    }
    tally.check(
        BuiltIn.DC_IDENTIFIER_PERSISTENT,
        persistent,
        dc.first(DcElement.IDENTIFIER),
        () ->
            dc.fix(
                DcElement.IDENTIFIER,
                fixed -> Identifier.tryParse(fixed).filter(Identifier::isPersistent).isPresent()));
  }

  private void subjects() {
    List<String> subjects = dc.of(DcElement.SUBJECT);
    tally.check(BuiltIn.DC_SUBJECT, !subjects.isEmpty(), "");
    for (int i = 0; i < subjects.size(); i++) {
      if (isClass(subjects.get(i))
          && (i == 0 || i == subjects.size() - 1 || isClass(subjects.get(i + 1)))) {
        tally.fail(BuiltIn.DC_SUBJECT, subjects.get(i));
      }
    }
  }

  private static boolean isClass(String subject) {
    return subject.startsWith(Classification.NAMESPACE);
  }

  private static boolean isUrlList(String text) {
    return text.startsWith("http")
        && Arrays.stream(text.split("[\\s;,]+", 0)).allMatch(Syntax::isWebUrl);
  }

  private void languages() {
    tally.check(BuiltIn.DC_LANGUAGE, dc.has(DcElement.LANGUAGE), "");
    for (String code : dc.of(DcElement.LANGUAGE)) {
      boolean pair =
          code.length() == 7
              && code.charAt(3) == '/'
              && Language.fromCode(code.substring(0, 3))
                  .filter(first -> Language.fromCode(code.substring(4)).equals(Optional.of(first)))
                  .isPresent();
      tally.check(
          BuiltIn.DC_LANGUAGE,
          pair || Language.fromCode(code).isPresent() || Language.isCollectiveCode(code),
          code,
          () -> Normalize.languages(code).value().map(NameRules::joined));
    }
  }

  // Extents such as "10 pages" may stand beside the media types.
  private void formats() {
    boolean any = false;
    for (String format : dc.of(DcElement.FORMAT)) {
      Optional<MediaType> type =
          format.indexOf('/') > 0 ? MediaType.fromName(format) : Optional.empty();
      any |= type.isPresent();
      if (type.isPresent()) {
        tally.check(
            BuiltIn.DC_FORMAT,
            type.get().isRegistered(),
            format,
            () -> Normalize.format(format).value().map(MediaType::toString));
      }
    }
    tally.check(
        BuiltIn.DC_FORMAT,
        any,
        dc.first(DcElement.FORMAT),
        () -> dc.fix(DcElement.FORMAT, fixed -> MediaType.fromName(fixed).isPresent()));
  }
}
