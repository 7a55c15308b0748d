package org.driversdk.normalize.internal.access;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.driversdk.model.ObjectFile;
import org.driversdk.model.internal.access.Access;
import org.driversdk.model.internal.ledger.Line;
import org.driversdk.model.ledger.DetailKind;
import org.driversdk.model.ledger.Reason;
import org.driversdk.model.ledger.ValueKind;
import org.driversdk.normalize.internal.draft.RecordDraft;
import org.driversdk.vocab.AccessLevel;
import org.driversdk.vocab.FileRole;

/** Tells the ledger what became of a record's files. */
final class FileLines {
  private FileLines() {}

  static void note(RecordDraft draft, Access.Decision decision) {
    Map<Optional<String>, ObjectFile> listed = new HashMap<>();
    decision.listed().forEach(file -> listed.putIfAbsent(file.url(), file));
    for (int i = 0; i < draft.files.size(); i++) {
      ObjectFile file = draft.files.get(i);
      ObjectFile shown = listed.get(file.url());
      Line line = draft.fileLine(i);
      if (shown != null) {
        line.gives(ValueKind.FILE, file);
        boolean opened = file.embargoEnd().equals(shown.openSince());
        day(
            line,
            "embargoEnd",
            file.embargoEnd(),
            opened ? DetailKind.FILE_OPEN_SINCE : DetailKind.FILE_EMBARGO_END);
        day(line, "leaseEnd", file.leaseEnd(), DetailKind.FILE_LEASE_END);
        day(line, "deposited", file.depositDate(), DetailKind.FILE_DEPOSIT_DATE);
        day(line, "openSince", file.openSince(), DetailKind.FILE_OPEN_SINCE);
      } else if (file.role().equals(Optional.of(FileRole.COVER))
          && file.accessLevel().orElse(AccessLevel.OPEN) == AccessLevel.OPEN) {
        line.note(Reason.COVER);
      } else {
        line.note(Reason.SIDE_FILE);
        draft.withhold(ValueKind.FILE.text(file));
      }
    }
  }

  private static void day(
      Line line, String key, Optional<LocalDate> given, DetailKind<ObjectFile, LocalDate> kind) {
    given.ifPresent(day -> line.addDetail(key, day.toString()).gives(kind, day));
  }
}
