package org.driversdk.platforms.internal.export;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.driversdk.model.ObjectFile;
import org.driversdk.oai.format.FoundFiles;
import org.driversdk.oai.format.SourceNode;
import org.driversdk.vocab.AccessLevel;

/**
 * Says from when, and until when, DSpace lets a visitor read a file. Its policies start and end by
 * themselves.
 */
final class Policies {
  /** The days from a start up to an end, without the end. */
  private record Span(LocalDate start, LocalDate end) {}

  private Policies() {}

  static void apply(List<SourceNode> policies, ObjectFile.Builder file) {
    List<Span> open =
        merged(
            policies.stream()
                .filter(policy -> policy.text("group").equals("Anonymous"))
                .map(Policies::span)
                .filter(span -> span.start().isBefore(span.end()))
                .sorted(Comparator.comparing(Span::start))
                .toList());
    if (open.isEmpty()) {
      file.accessLevel(AccessLevel.RESTRICTED);
      return;
    }
    // A file can have one embargo and one lease. Any further span counts as closed.
    Span last = open.get(open.size() - 1);
    file.accessLevel(last.start().equals(LocalDate.MIN) ? AccessLevel.OPEN : AccessLevel.EMBARGOED);
    if (!last.start().equals(LocalDate.MIN)) {
      file.embargoEnd(last.start());
    }
    if (!last.end().equals(LocalDate.MAX)) {
      file.leaseEnd(last.end());
    } else if (open.size() > 1 && open.get(0).start().equals(LocalDate.MIN)) {
      file.leaseEnd(open.get(0).end());
    }
  }

  // A start in the year 10000 means never. A date that cannot be read opens nothing either.
  private static Span span(SourceNode policy) {
    String start = policy.text("start-date");
    String end = policy.text("end-date");
    return new Span(
        start.isEmpty() ? LocalDate.MIN : FoundFiles.lastDay(start).orElse(LocalDate.MAX),
        end.isEmpty() || end.matches("\\+?\\d{5}-.*")
            ? LocalDate.MAX
            : FoundFiles.lastDay(end).orElse(LocalDate.MIN));
  }

  private static List<Span> merged(List<Span> byStart) {
    List<Span> merged = new ArrayList<>();
    for (Span span : byStart) {
      Span last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
      if (last == null || span.start().isAfter(last.end())) {
        merged.add(span);
      } else if (span.end().isAfter(last.end())) {
        merged.set(merged.size() - 1, new Span(last.start(), span.end()));
      }
    }
    return merged;
  }

  /** Reads the status that DSpace 6.4 gives for a file. An embargo without a day does not end. */
  static void applyDrm(String drm, ObjectFile.Builder file) {
    AccessLevel level = Dspace.level(drm).orElseThrow();
    Optional<LocalDate> end =
        FoundFiles.lastDay(Dspace.day(drm)).filter(day -> level == AccessLevel.EMBARGOED);
    file.accessLevel(
        level == AccessLevel.EMBARGOED && end.isEmpty() ? AccessLevel.RESTRICTED : level);
    end.ifPresent(file::embargoEnd);
  }
}
