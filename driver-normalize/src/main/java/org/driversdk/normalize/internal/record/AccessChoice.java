package org.driversdk.normalize.internal.record;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.driversdk.model.DcElement;
import org.driversdk.model.DetailKeys;
import org.driversdk.model.FieldNames;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.internal.access.Access;
import org.driversdk.model.internal.access.Openness;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.model.internal.ledger.Line;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.FileRole;
import org.jspecify.annotations.Nullable;

/** Gathers what a source says about access, lets {@link Access} decide, and lists who decided. */
final class AccessChoice {
  private final RecordDraft draft;
  private final RightsFields rights;
  private final LocalDate today;
  private String reason = "";

  AccessChoice(RecordDraft draft, RightsFields rights, LocalDate today) {
    this.draft = draft;
    this.rights = rights;
    this.today = today;
  }

  /** Returns the files that are listed today. */
  List<ObjectFile> apply(Settings settings, TypeChoice type) {
    for (int i = 0; i < draft.files.size(); i++) {
      draft.files.set(i, rights.withKnownLicense(draft.files.get(i), draft.fileLine(i)));
    }
    Access access = new Access(List.copyOf(draft.files), type.coarType(), today);
    RightsFields.Stated stated =
        rights.apply(draft, access.decidingFile().flatMap(ObjectFile::license).orElse(null));
    EmbargoDates embargo = EmbargoDates.read(draft, settings.dateOrder);
    Field status = status();
    Openness record = new Openness(level(stated, embargo), embargo.end());
    Access.Heard heard =
        access.hear(
            status == null ? Openness.UNKNOWN : StandardFields.status(status.found()),
            record,
            settings.defaultAccess);
    Optional.ofNullable(heard.statement().level()).ifPresent(draft.out::accessLevel);
    Optional.ofNullable(heard.statement().embargoEnd()).ifPresent(draft.out::embargoEnd);
    draft.files.clear();
    draft.files.addAll(heard.files());

    Access.Decision decision =
        new Access(heard.files(), type.coarType(), today).decide(heard.statement());
    Field speaker =
        heard.voice() != Access.Voice.RECORD
            ? status
            : Optional.ofNullable(stated).map(RightsFields.Stated::field).orElse(embargo.field());
    reason = reason(heard.voice(), decision, speaker);
    noteOverruled(stated, embargo, decision.openness());
    noteSpeaker(heard.voice(), decision, speaker);
    noteFiles(decision);
    Optional.ofNullable(decision.file()).flatMap(ObjectFile::version).ifPresent(type::giveWayTo);
    return decision.listed();
  }

  String reason() {
    return reason;
  }

  private @Nullable AccessLevel level(RightsFields.@Nullable Stated stated, EmbargoDates embargo) {
    AccessLevel level = stated == null ? null : stated.level();
    if (!embargo.endless() || (level != null && level != AccessLevel.OPEN)) {
      return level;
    }
    (stated == null ? draft.added(DcElement.RIGHTS, null) : stated.field().line())
        .instead(ValueKind.ACCESS, AccessLevel.EMBARGOED)
        .note(Reason.ENDLESS_EMBARGO);
    return AccessLevel.EMBARGOED;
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
                  + (file.isEmpty() ? "" : ", which speaks for the file " + file);
          case SIDE_FILES -> "the platform shows side files, and no full text";
          case RECORD -> "decided by the field " + requireNonNull(speaker).source();
          case DEFAULT -> "decided by the setting default-access";
          case NONE -> "no file and no field gives an access level";
        }
        + (decision.doubtful()
            ? "; the files have no labels and differ, so the first one decides"
            : "");
  }

  private void noteSpeaker(Access.Voice voice, Access.Decision decision, @Nullable Field speaker) {
    AccessLevel level = decision.openness().level();
    // A record that states its level in the standard place needs no explanation.
    boolean plain =
        voice == Access.Voice.RECORD
            && requireNonNull(speaker).source().equals(FieldNames.RIGHTS)
            && !decision.doubtful();
    if (level == null || plain) {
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
    line.instead(ValueKind.ACCESS, level)
        .note(decision.doubtful() ? Reason.FILES_DIFFER : Reason.ACCESS_DECIDED, reason);
  }

  private void noteOverruled(
      RightsFields.@Nullable Stated stated, EmbargoDates embargo, Openness work) {
    boolean ended = embargo.end() != null && !embargo.end().isAfter(today);
    if (stated != null
        && work.level() != null
        && stated.level() != work.level()
        && !embargo.endless()) {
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

  private void noteFiles(Access.Decision decision) {
    Set<Optional<String>> listed =
        decision.listed().stream().map(ObjectFile::url).collect(Collectors.toSet());
    for (int i = 0; i < draft.files.size(); i++) {
      ObjectFile file = draft.files.get(i);
      Line line = draft.fileLine(i);
      if (listed.contains(file.url())) {
        line.gives(ValueKind.FILE, file);
        file.embargoEnd()
            .ifPresent(
                day ->
                    line.addDetail("embargoEnd", day.toString())
                        .gives(DetailKind.FILE_EMBARGO_END, day));
        file.leaseEnd()
            .ifPresent(
                day ->
                    line.addDetail("leaseEnd", day.toString())
                        .gives(DetailKind.FILE_LEASE_END, day));
      } else if (file.role().equals(Optional.of(FileRole.COVER))
          && file.accessLevel().orElse(AccessLevel.OPEN) == AccessLevel.OPEN) {
        line.note(Reason.COVER);
      } else {
        line.note(Reason.SIDE_FILE);
        draft.withhold(ValueKind.FILE.text(file));
      }
    }
  }
}
