package org.driversdk.model.internal.access;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.driversdk.model.ObjectFile;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.CoarType;
import org.driversdk.vocab.FileRole;
import org.driversdk.vocab.PublicationType;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may read a work, for every input and output. A work is never called more open than a
 * visitor finds it.
 *
 * <p>One file decides. The record's own statement fills in what that file does not say.
 */
public final class Access {
  /** Who had the last word on a source's access level. */
  public enum Voice {
    /** The deciding file. */
    FILE,
    /** The platform's status for the item. */
    STATUS,
    /** The platform, which shows side files and no full text. */
    SIDE_FILES,
    /** The record's own fields. */
    RECORD,
    /** The operator's setting. */
    DEFAULT,
    /** Nobody. */
    NONE
  }

  /**
   * What to keep of all that a source says: the files, and the one statement that stands beside
   * them.
   */
  public record Heard(List<ObjectFile> files, Openness statement, Voice voice) {
    /** Returns the same, with a restriction in place of each embargo that has no end. */
    public Heard withoutEndlessEmbargo() {
      Openness restricted = new Openness(AccessLevel.RESTRICTED, null);
      return new Heard(
          files.stream()
              .map(
                  file ->
                      new Openness(file.accessLevel().orElse(null), file.embargoEnd().orElse(null))
                              .isEndless()
                          ? restricted.applyTo(file)
                          : file)
              .toList(),
          statement.isEndless() ? restricted : statement,
          voice);
    }
  }

  /**
   * The access to a work on one day.
   *
   * @param file the deciding file, as it was given
   * @param listed the files that the formats list, as they stand on that day
   * @param doubtful whether other files could have decided, and differ
   * @param opened the day on which the work became open, if a file or an embargo that has ended
   *     shows it
   */
  public record Decision(
      Openness openness,
      @Nullable ObjectFile file,
      List<ObjectFile> listed,
      boolean doubtful,
      @Nullable LocalDate opened) {}

  // Conference papers and proceedings are texts, whose slides are only a side file.
  private static final Pattern CONFERENCE_TEXT = Pattern.compile(".*/c_(?:5794|f744|18cp)");

  private final List<ObjectFile> files;
  private final @Nullable LocalDate day;
  private final List<ObjectFile> candidates;
  private final @Nullable ObjectFile deciding;

  /**
   * Looks at the files of a work of a type, on a day. With no day, dates open and close nothing.
   */
  public Access(List<ObjectFile> files, @Nullable CoarType type, @Nullable LocalDate day) {
    this.files = files;
    this.day = day;
    candidates = candidates(type);
    deciding = choose();
  }

  /** Returns the deciding file. */
  public Optional<ObjectFile> decidingFile() {
    return Optional.ofNullable(deciding);
  }

  /** The full texts; else the files without a label; else the side files of the work's own kind. */
  private List<ObjectFile> candidates(@Nullable CoarType type) {
    if (files.isEmpty()) {
      return files;
    }
    List<ObjectFile> found = withRole(FileRole.FULL_TEXT);
    found = found.isEmpty() ? withRole(null) : found;
    return found.isEmpty() && type != null ? withRole(ownKind(type)) : found;
  }

  private List<ObjectFile> withRole(@Nullable FileRole role) {
    List<ObjectFile> found = new ArrayList<>(files);
    found.removeIf(file -> file.role().orElse(null) != role);
    return found;
  }

  private static FileRole ownKind(CoarType type) {
    boolean talk =
        type.publicationType() == PublicationType.LECTURE
            || (type.publicationType() == PublicationType.CONFERENCE_OBJECT
                && !CONFERENCE_TEXT.matcher(type.uri()).matches());
    return switch (type.resourceTypeGeneral()) {
      case "dataset" -> FileRole.DATASET;
      case "software" -> FileRole.SOFTWARE;
      default -> talk ? FileRole.SLIDES : FileRole.FULL_TEXT;
    };
  }

  /**
   * Of full texts, the most open decides, and of equals the latest version. Of other files, the
   * first decides.
   */
  private @Nullable ObjectFile choose() {
    if (!areFullTexts()) {
      return candidates.isEmpty() ? null : candidates.get(0);
    }
    return Collections.min(
        candidates,
        Comparator.comparing((ObjectFile file) -> openness(file, null), Openness.MOST_OPEN_FIRST)
            .thenComparingInt(file -> -file.version().map(Enum::ordinal).orElse(-1)));
  }

  private boolean areFullTexts() {
    return !candidates.isEmpty()
        && candidates.get(0).role().equals(Optional.of(FileRole.FULL_TEXT));
  }

  /** A file that is not open, and has no date of its own, takes the record's. */
  private Openness openness(ObjectFile file, @Nullable LocalDate recordsEnd) {
    AccessLevel level = file.accessLevel().orElse(null);
    LocalDate end =
        file.embargoEnd().orElse(level == null || level == AccessLevel.OPEN ? null : recordsEnd);
    LocalDate lease = file.leaseEnd().orElse(null);
    if (lease != null && day != null) {
      boolean embargoFollows = end != null && !end.isBefore(lease);
      if (embargoFollows && day.isBefore(lease)) {
        return new Openness(AccessLevel.OPEN, null);
      }
      if (!embargoFollows && !day.isBefore(lease)) {
        return new Openness(AccessLevel.RESTRICTED, null);
      }
    }
    return new Openness(level, end).on(day);
  }

  /**
   * Hears a source. The deciding file speaks first, then the platform's status, the record, and the
   * operator's default.
   *
   * @param status the platform's own status for the item
   * @param statusFile the URL of the file that the status describes, or an empty string
   * @param record what the record's fields say
   */
  public Heard hear(
      Openness status, String statusFile, Openness record, @Nullable AccessLevel byDefault) {
    // A date in the past must not open what the platform still holds back.
    LocalDate comingEnd = day == null ? record.embargoEnd() : record.on(day).embargoEnd();
    if (deciding != null && deciding.accessLevel().isPresent()) {
      boolean needsDate =
          deciding.embargoEnd().isEmpty() && deciding.accessLevel().get() != AccessLevel.OPEN;
      return new Heard(
          files, new Openness(null, needsDate ? record.embargoEnd() : null), Voice.FILE);
    }
    if (status.level() != null) {
      Openness platform =
          status.embargoEnd() != null || status.level() == AccessLevel.OPEN
              ? status
              : new Openness(status.level(), comingEnd);
      if (deciding != null && files.size() > 1 && !deciding.url().equals(Optional.of(statusFile))) {
        return new Heard(files, platform, Voice.STATUS);
      }
      if (deciding != null) {
        return new Heard(
            files.stream()
                .map(file -> file.equals(deciding) ? platform.applyTo(file) : file)
                .toList(),
            Openness.UNKNOWN,
            Voice.STATUS);
      }
      if (!files.isEmpty() && !platform.isLocked()) {
        return new Heard(files, new Openness(AccessLevel.CLOSED, null), Voice.SIDE_FILES);
      }
      if (!record.on(day).isLessOpenThan(platform.on(day))) {
        return new Heard(files, platform, Voice.STATUS);
      }
    }
    if (record.level() == null && comingEnd != null && byDefault == AccessLevel.OPEN) {
      // Once the day has come the record is silent, and so is open.
      return new Heard(files, new Openness(AccessLevel.EMBARGOED, comingEnd), Voice.RECORD);
    }
    if (record.level() != null || comingEnd != null) {
      return new Heard(
          files, record.isLocked() ? new Openness(record.level(), null) : record, Voice.RECORD);
    }
    return new Heard(
        files, new Openness(byDefault, null), byDefault == null ? Voice.NONE : Voice.DEFAULT);
  }

  /**
   * Decides between the files and the statement beside them. If they differ, the less open holds.
   */
  public Decision decide(Openness statement) {
    Openness stated = statement.on(day);
    Openness ofFile =
        deciding == null ? Openness.UNKNOWN : openness(deciding, statement.embargoEnd());
    boolean overruled = stated.isLessOpenThan(ofFile);
    Openness work = ofFile.level() == null || overruled ? stated : ofFile;
    List<ObjectFile> listed = new ArrayList<>(files.size());
    boolean doubtful = false;
    for (ObjectFile file : files) {
      boolean candidate = deciding != null && file.role().equals(deciding.role());
      Openness own = file.equals(deciding) ? ofFile : openness(file, null);
      doubtful |=
          candidate
              && !areFullTexts()
              && !own.equals(ofFile)
              && own.level() != null
              && !file.equals(deciding);
      Openness shown = overruled && candidate && work.isLessOpenThan(own) ? work : own;
      if (candidate || isListedBeside(file, own)) {
        listed.add(
            file.equals(deciding) ? 0 : listed.size(),
            withOpening(shown.applyTo(file), file.embargoEnd().orElse(null)));
      }
    }
    LocalDate opened = deciding == null ? null : listed.get(0).openSince().orElse(null);
    return new Decision(
        work,
        deciding,
        listed,
        doubtful,
        opened == null && hasPassed(statement.embargoEnd()) ? statement.embargoEnd() : opened);
  }

  private ObjectFile withOpening(ObjectFile shown, @Nullable LocalDate end) {
    return end != null
            && hasPassed(end)
            && shown.accessLevel().equals(Optional.of(AccessLevel.OPEN))
        ? shown.toBuilder().openSince(end).build()
        : shown;
  }

  private boolean hasPassed(@Nullable LocalDate end) {
    return end != null && day != null && !end.isAfter(day);
  }

  /**
   * A side file is listed unless it is held back, is a cover, or is about the deposit. Beside a
   * labelled full text, a file without a label is a side file.
   */
  private static boolean isListedBeside(ObjectFile file, Openness own) {
    FileRole role = file.role().orElse(null);
    return role != FileRole.COVER
        && role != FileRole.LICENSE
        && (own.level() == null || own.level() == AccessLevel.OPEN);
  }
}
