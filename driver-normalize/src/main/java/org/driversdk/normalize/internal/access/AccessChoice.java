package org.driversdk.normalize.internal.access;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.internal.access.Access;
import org.driversdk.model.internal.access.Openness;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.model.internal.ledger.Line;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.normalize.internal.draft.Settings;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.CoarType;
import org.jspecify.annotations.Nullable;

/** Gathers what a source says about access, lets {@link Access} decide, and lists who decided. */
public final class AccessChoice {
  private final RecordDraft draft;
  private final RightsFields rights;
  private final LocalDate today;
  private String reason = "";

  /** Prepares the step for one record. */
  public AccessChoice(RecordDraft draft, RightsFields rights, LocalDate today) {
    this.draft = draft;
    this.rights = rights;
    this.today = today;
  }

  /** Returns the decision for the present day, for a work of a type. */
  public Access.Decision apply(Settings settings, @Nullable CoarType type) {
    for (int i = 0; i < draft.files.size(); i++) {
      draft.files.set(i, rights.withKnownLicense(draft.files.get(i), draft.fileLine(i)));
    }
    Access access = new Access(List.copyOf(draft.files), type, today);
    RightsFields.Stated stated =
        rights.apply(draft, access.decidingFile().flatMap(ObjectFile::license).orElse(null));
    AccessLevel level = stated == null ? null : stated.level();
    boolean embargoed =
        access.decidingFile().flatMap(ObjectFile::accessLevel).orElse(level)
            == AccessLevel.EMBARGOED;
    EmbargoDates embargo = EmbargoDates.read(draft, settings.dateOrder, today, embargoed);
    Field status = status();
    Field unclear =
        settings.defaultAccess == null ? null : Silence.brokenBy(draft, rights, today).orElse(null);
    Access.Heard heard =
        access.hear(
            status == null ? Openness.UNKNOWN : StandardFields.status(status.found()),
            status == null ? "" : status.found().detail(DetailKeys.URL),
            new Openness(
                embargo.endless() && (level == null || level == AccessLevel.OPEN)
                    ? AccessLevel.EMBARGOED
                    : level,
                embargo.end()),
            unclear == null ? settings.defaultAccess : null);
    Access.Decision decision = new Access(heard.files(), type, today).decide(heard.statement());
    // OpenAIRE's ingest makes an embargo without an end open.
    boolean endless = decision.openness().isEndless();
    if (endless) {
      heard = heard.withoutEndlessEmbargo();
      decision = new Access(heard.files(), type, today).decide(heard.statement());
    }
    Optional.ofNullable(heard.statement().level()).ifPresent(draft.out::accessLevel);
    Optional.ofNullable(heard.statement().embargoEnd()).ifPresent(draft.out::embargoEnd);
    draft.files.clear();
    draft.files.addAll(heard.files());

    Field speaker =
        heard.voice() != Access.Voice.RECORD
            ? status
            : Optional.ofNullable(stated).map(RightsFields.Stated::field).orElse(embargo.field());
    reason =
        reason(heard.voice(), decision, speaker)
            + (endless ? "; an embargo without a known end counts as a restriction" : "");
    if (heard.voice() == Access.Voice.NONE && unclear != null) {
      reason +=
          "; default-access does not hold, because " + unclear.source() + " may be about access";
      draft
          .added(DcElement.RIGHTS, unclear.isPrivate() ? null : unclear.value())
          .note(Reason.ACCESS_UNCLEAR, unclear.source());
    }
    noteOverruled(
        endless && heard.voice() == Access.Voice.RECORD ? null : stated,
        embargo,
        decision.openness());
    noteSpeaker(heard.voice(), decision, speaker, endless);
    noteOpening(embargo, decision);
    FileLines.note(draft, decision);
    return decision;
  }

  /** Says, for people, who decided. */
  public String reason() {
    return reason;
  }

  /**
   * Keeps the day on which the work became open. A file knows it best, and then the end of an
   * embargo.
   */
  private void noteOpening(EmbargoDates embargo, Access.Decision decision) {
    if (decision.openness().isLessOpenThan(new Openness(AccessLevel.OPEN, null))) {
      return;
    }
    LocalDate opened =
        Stream.concat(
                Stream.of(decision.opened(), embargo.end()), embargo.available().values().stream())
            .filter(day -> day != null && !day.isAfter(today))
            .findFirst()
            .orElse(null);
    if (opened == null) {
      return;
    }
    draft.out.openSince(opened);
    if (opened.equals(embargo.end())) {
      embargo.ends().forEach(end -> end.line().instead(ValueKind.OPEN_SINCE, opened));
    }
    embargo
        .available()
        .forEach(
            (field, day) -> {
              if (day.equals(opened)) {
                field.line().gives(ValueKind.OPEN_SINCE, opened).checked(field.value());
              }
            });
  }

  /**
   * Returns the platform's status. A flat export may give one for each file, and then the first
   * file's holds.
   */
  private @Nullable Field status() {
    Field first = null;
    for (Field field : draft.parts(FieldNames.FILE_ACCESS)) {
      Openness status = StandardFields.status(field.found());
      if (status.level() == null) {
        field.unreadable("not an access level");
      } else if (first == null) {
        first = field;
        field.detail(DetailKeys.URL).line().used();
        field.line().gives(ValueKind.ACCESS, status.level()).checked(field.value());
        Optional.ofNullable(status.embargoEnd())
            .ifPresent(end -> field.detail(DetailKeys.END).gives(ValueKind.EMBARGO_END, end));
      } else if (first.value().equals(field.value())) {
        field.line().repeats(first.line(), Reason.REPEATED, "");
      } else {
        field
            .line()
            .gives(ValueKind.ACCESS, AccessLevel.fromUri(first.value()).orElseThrow())
            .note(Reason.FILES_DIFFER);
      }
    }
    return first;
  }

  private static String reason(
      Access.Voice voice, Access.Decision decision, @Nullable Field speaker) {
    String file =
        decision.file() == null ? "" : decision.file().url().orElse("that the record holds");
    return switch (voice) {
          case FILE -> "decided by the file " + file;
          case STATUS ->
              "decided by the platform's status in "
                  + requireNonNull(speaker).source()
                  + (isWithoutLevel(decision) ? "" : ", which speaks for the file " + file);
          case SIDE_FILES -> "the platform shows side files, and no full text";
          case RECORD -> "decided by the field " + requireNonNull(speaker).source();
          case DEFAULT -> "decided by the setting default-access";
          case NONE -> "no file and no field gives an access level";
        }
        + (decision.doubtful()
            ? "; the files have no labels and differ, so the first one decides"
            : "");
  }

  private static boolean isWithoutLevel(Access.Decision decision) {
    return decision.file() == null || decision.file().accessLevel().isEmpty();
  }

  private Reason certainty(Access.Voice voice, Access.Decision decision, boolean endless) {
    if (endless) {
      return Reason.ENDLESS_EMBARGO;
    }
    // The status may be that of a side file.
    boolean ofAnotherFile =
        voice == Access.Voice.STATUS
            && decision.file() != null
            && isWithoutLevel(decision)
            && draft.files.stream()
                .anyMatch(file -> !file.role().equals(draft.files.get(0).role()));
    return decision.doubtful() || ofAnotherFile ? Reason.FILES_DIFFER : Reason.ACCESS_DECIDED;
  }

  private void noteSpeaker(
      Access.Voice voice, Access.Decision decision, @Nullable Field speaker, boolean endless) {
    AccessLevel level = decision.openness().level();
    Reason why = certainty(voice, decision, endless);
    if (voice == Access.Voice.RECORD && level == AccessLevel.OPEN) {
      draft.found(DcElement.RIGHTS).stream()
          .filter(field -> !rights.isUnderstood(field) && Silence.restricts(field))
          .findFirst()
          .ifPresent(
              field ->
                  requireNonNull(speaker)
                      .line()
                      .note(Reason.CONTESTED, "a statement in " + field.source()));
    }
    // A record that states its level in the standard place needs no explanation.
    if (level == null
        || (voice == Access.Voice.RECORD
            && requireNonNull(speaker).source().equals(FieldNames.RIGHTS)
            && why == Reason.ACCESS_DECIDED)) {
      return;
    }
    Line line;
    if (voice == Access.Voice.FILE) {
      ObjectFile file = requireNonNull(decision.file());
      line =
          draft
              .fileLine(draft.files.indexOf(file))
              .addDetail("access", file.accessLevel().orElseThrow().uri())
              .in(DcElement.RIGHTS);
    } else if (speaker != null && speaker.element() == DcElement.RIGHTS) {
      line = speaker.line();
    } else {
      line = draft.added(DcElement.RIGHTS, speaker == null ? null : speaker.value());
    }
    line.instead(ValueKind.ACCESS, level).note(why, reason);
  }

  private void noteOverruled(
      RightsFields.@Nullable Stated stated, EmbargoDates embargo, Openness work) {
    boolean ended = embargo.end() != null && !embargo.end().isAfter(today);
    if (stated != null && work.level() != null && stated.level() != work.level()) {
      boolean byDate =
          ended && stated.level() == AccessLevel.EMBARGOED && work.level() == AccessLevel.OPEN;
      reason += byDate ? "; the embargo ended on " + embargo.end() : "";
      stated
          .field()
          .line()
          .instead(ValueKind.ACCESS, work.level())
          .note(byDate ? Reason.EMBARGO_ENDED : Reason.ACCESS_OVERRULED, byDate ? "" : reason);
    }
    if (embargo.end() != null && !embargo.end().equals(work.embargoEnd())) {
      embargo
          .ends()
          .forEach(end -> end.line().note(ended ? Reason.EMBARGO_ENDED : Reason.OTHER_EMBARGO));
    }
    if (work.level() != AccessLevel.EMBARGOED) {
      draft
          .parts(FieldNames.EMBARGO_START)
          .forEach(start -> start.line().note(Reason.OTHER_EMBARGO));
    }
  }
}
