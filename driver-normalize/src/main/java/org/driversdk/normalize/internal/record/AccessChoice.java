package org.driversdk.normalize.internal.record;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.driversdk.model.DcElement;
import org.driversdk.model.FieldNames;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.internal.access.Access;
import org.driversdk.model.internal.access.Openness;
import org.driversdk.model.internal.field.StandardFields;
import org.driversdk.normalize.Status;
import org.driversdk.normalize.internal.field.Field;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.FileRole;
import org.driversdk.vocab.PublicationVersion;
import org.driversdk.vocab.Term;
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
    draft.files.replaceAll(file -> rights.withKnownLicense(draft, file));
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
    explain(heard.voice(), decision, status, stated == null ? embargo.field() : stated.field());
    noteOverruled(stated, embargo, decision.openness());
    if (!draft.files.isEmpty()) {
      noteFiles(decision, type.version());
    }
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
    draft.changed(
        DcElement.RIGHTS,
        level == null ? null : level.uri(),
        List.of(AccessLevel.EMBARGOED.uri()),
        Status.GUESSED,
        "an embargo whose end cannot be read counts as still running");
    return AccessLevel.EMBARGOED;
  }

  /**
   * Returns the platform's status. A flat export may give one for each file, and then the first
   * file's holds.
   */
  private @Nullable Field status() {
    Field first = null;
    for (Field field : draft.parts(FieldNames.FILE_ACCESS)) {
      if (AccessLevel.fromUri(field.value()).isEmpty()) {
        draft.unresolved(DcElement.RIGHTS, field.value(), "not an access level");
      } else if (first == null) {
        first = field;
      } else if (!first.value().equals(field.value())) {
        draft.changed(
            DcElement.RIGHTS,
            field.value(),
            List.of(first.value()),
            Status.GUESSED,
            "the first file decides, and the others differ");
      }
    }
    return first;
  }

  private void explain(
      Access.Voice voice,
      Access.Decision decision,
      @Nullable Field status,
      @Nullable Field statement) {
    String file =
        decision.file() == null ? "" : decision.file().url().orElse("that the record holds");
    Field field = voice == Access.Voice.RECORD ? statement : status;
    reason =
        switch (voice) {
              case FILE -> "decided by the file " + file;
              case STATUS ->
                  "decided by the platform's status in "
                      + requireNonNull(field).source()
                      + (file.isEmpty() ? "" : ", which speaks for the file " + file);
              case SIDE_FILES -> "the platform shows side files, and no full text";
              case RECORD -> "decided by the field " + requireNonNull(field).source();
              case DEFAULT -> "decided by the setting default-access";
              case NONE -> "no file and no field gives an access level";
            }
            + (decision.doubtful()
                ? "; the files have no labels and differ, so the first one decides"
                : "");
    AccessLevel level = decision.openness().level();
    // A record that states its level in the standard place needs no explanation.
    boolean plain =
        voice == Access.Voice.RECORD
            && field != null
            && field.source().equals(FieldNames.RIGHTS)
            && !decision.doubtful();
    if (level != null && !plain) {
      String original =
          voice == Access.Voice.FILE
              ? file
              : Optional.ofNullable(field).map(Field::value).orElse(null);
      draft.changed(
          DcElement.RIGHTS,
          original,
          List.of(level.uri()),
          decision.doubtful() ? Status.GUESSED : Status.CONVERTED,
          reason);
    }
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
      draft.changed(
          DcElement.RIGHTS,
          stated.field().value(),
          List.of(work.level().uri()),
          byDate ? Status.CONVERTED : Status.GUESSED,
          byDate ? "the embargo has ended" : "overruled, and " + reason);
    }
    if (embargo.end() != null && !embargo.end().equals(work.embargoEnd())) {
      draft.removed(
          DcElement.DATE,
          Term.EMBARGO_END + embargo.end(),
          ended ? "the embargo has ended" : "this is not the day on which the work opens");
    }
    if (embargo.start() != null && work.level() != AccessLevel.EMBARGOED) {
      draft.removed(
          DcElement.DATE, embargo.start().toString(), "the start of an embargo that does not hold");
    }
  }

  private void noteFiles(Access.Decision decision, @Nullable PublicationVersion stated) {
    Optional.ofNullable(decision.file())
        .flatMap(ObjectFile::version)
        .filter(own -> stated != null && own != stated)
        .ifPresent(
            own ->
                draft.changed(
                    DcElement.TYPE,
                    requireNonNull(stated).uri(),
                    List.of(own.uri()),
                    Status.CONVERTED,
                    "the version of the deciding file"));
    Set<Optional<String>> listed =
        decision.listed().stream().map(ObjectFile::url).collect(Collectors.toSet());
    for (ObjectFile file : draft.files) {
      if (!listed.contains(file.url())) {
        if (file.role().equals(Optional.of(FileRole.COVER))
            && file.accessLevel().orElse(AccessLevel.OPEN) == AccessLevel.OPEN) {
          draft.omit("file", file.url().orElse("cover"), "a cover is not listed");
        } else {
          draft.omitUnseen(
              "file", "a side file that is not open, or is about the deposit, is not listed");
        }
      }
    }
  }
}
