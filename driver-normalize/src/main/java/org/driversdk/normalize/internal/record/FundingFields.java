package org.driversdk.normalize.internal.record;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.Funding;
import org.driversdk.model.Grant;
import org.driversdk.model.NameIdentifier;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Funder;
import org.driversdk.model.internal.OpenAireTerms;
import org.driversdk.model.internal.Uris;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.code.LooseGrants;
import org.driversdk.normalize.internal.code.NameIdentifiers;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.normalize.internal.text.TextNormalizer;

/** Settles the funders and the grants of one record. */
final class FundingFields {
  private static final int LONGEST_FUNDER = 200;
  // "Research Council: 123456", and a sentence of thanks.
  private static final Pattern FUNDER_AND_NUMBER =
      Pattern.compile("([^:/]{2,100}): (\\S{0,30}\\d\\S{0,30})");
  private static final Pattern SENTENCE =
      Pattern.compile("\\b(?:is|was|were|are|has|have|by|por|pel[ao]|von|par|thanks?)\\b");

  private final RecordDraft draft;
  private final Map<Funding, Field> funders = new HashMap<>(0);

  FundingFields(RecordDraft draft) {
    this.draft = draft;
  }

  /** Adds the funders that have fields of their own. */
  void addFields() {
    for (Field field : draft.parts(FieldNames.FUNDING)) {
      field.keep();
      StandardFields.funding(field.found(), TextNormalizer::clean)
          .map(FundingFields::withUrl)
          .ifPresent(funding -> add(field, funding));
    }
  }

  private static Funding withUrl(Funding funding) {
    String id = funding.funderIdentifier();
    return Syntax.isWebUrl(id)
        ? funding
        : funding.withFunderIdentifier(
            NameIdentifiers.ofOrganization(id).map(NameIdentifier::value).orElse(id));
  }

  /** Adds a note about funding as a funder, if it may be no more than a name. */
  void addNote(Field note) {
    String text = note.clean();
    if (Funder.named(text).isEmpty()) {
      if (text.length() > LONGEST_FUNDER || SENTENCE.matcher(text).find()) {
        return;
      }
      note.line().note(Reason.MEANING_ASSUMED, "the name of one funder");
    }
    // A funder that has a field of its own says more there.
    if (funders.keySet().stream().noneMatch(known -> known.funder().equals(text))) {
      add(note, Funding.of(text));
    }
  }

  /** Adds a project that is given as a funder and a number; false for any other text. */
  boolean addProject(Field project) {
    Matcher parts = FUNDER_AND_NUMBER.matcher(project.clean());
    if (!parts.matches()) {
      return false;
    }
    Funding funding = Funding.of(parts.group(1)).withAwardNumber(parts.group(2));
    draft.out.funding(project.gives(ValueKind.FUNDING, funding));
    project
        .line()
        .gives(ValueKind.FUNDING, funding, DetailKind.AWARD_NUMBER, funding.awardNumber())
        .note(Reason.DOUBTFUL, "read as a funder and the number of an award");
    return true;
  }

  private void add(Field field, Funding funding) {
    Field first = funders.putIfAbsent(funding, field);
    if (first != null) {
      field.line().repeats(first.line(), Reason.REPEATED, "");
      return;
    }
    draft.out.funding(field.gives(ValueKind.FUNDING, funding));
    field.detail(DetailKeys.IDENTIFIER).givesDetail(DetailKind.FUNDER_ID, funding);
    field.detail(DetailKeys.FUNDING_STREAM).givesDetail(DetailKind.FUNDING_STREAM, funding);
    field.detail(DetailKeys.AWARD_NUMBER).givesDetail(DetailKind.AWARD_NUMBER, funding);
    field.detail(DetailKeys.AWARD_URI).givesDetail(DetailKind.AWARD_URI, funding);
    field.detail(DetailKeys.AWARD_TITLE).givesDetail(DetailKind.AWARD_TITLE, funding);
    if (funding.funderIdentifier().isEmpty()) {
      // Outside a grant, a few letters may stand for other funders too.
      Funder.named(funding.funder())
          .filter(
              known ->
                  known.hasCode(funding.funder())
                      && known.programme(funding.stream()).equals(funding.stream())
                      && !known.programmes().containsValue(funding.stream()))
          .ifPresent(
              known -> field.line().note(Reason.DOUBTFUL, "read as the code of " + known.name()));
    }
    if (!Funder.named(funding.funder()).stream()
        .allMatch(
            named ->
                Funder.of(funding.funder(), funding.funderIdentifier())
                    .orElse(named)
                    .equals(named))) {
      field.line().note(Reason.DOUBTFUL, "the name and the identifier are those of two funders");
    }
    funding
        .toGrant()
        .filter(grant -> !grant.hasFunderCode())
        .ifPresent(grant -> field.line().note(Reason.FUNDER_WITHOUT_CODE));
  }

  /**
   * Returns the grant that a relation is, with the codes of its funder and its programme; empty if
   * it is none or is right.
   */
  static Optional<Grant> mendGrant(Field field) {
    String text = field.clean();
    // A field for projects needs no namespace before a grant.
    boolean bare =
        field.is(FieldNames.PROJECT)
            && text.split("/", 4).length > 2
            && Funder.isCode(text.substring(0, text.indexOf('/')));
    String uri = bare ? OpenAireTerms.GRANT + text : text;
    Optional<Grant> mended = LooseGrants.mend(uri);
    mended.ifPresent(grant -> field.line().note(Reason.GRANT_MENDED));
    Grant given = mended.or(() -> Grant.fromUri(uri)).orElse(null);
    if (given == null) {
      return Optional.empty();
    }
    Grant coded =
        Funder.named(Uris.decode(given.funder()))
            .map(
                known ->
                    Grant.of(known.code(), known.programme(given.program()), given.projectId())
                        .withDetails(given.jurisdiction(), given.name(), given.acronym()))
            .orElse(given);
    if (!coded.hasFunderCode()) {
      field.line().note(Reason.FUNDER_WITHOUT_CODE);
    }
    boolean changed = bare || mended.isPresent() || !coded.equals(given);
    if (changed) {
      field
          .line()
          .note(Reason.REFORMATTED, "a grant with the codes of its funder and its programme");
    }
    return changed ? Optional.of(coded) : Optional.empty();
  }
}
