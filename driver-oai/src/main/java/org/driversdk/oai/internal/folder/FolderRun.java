package org.driversdk.oai.internal.folder;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.harvest.ListEnd;
import org.driversdk.oai.internal.client.Client;
import org.driversdk.oai.internal.client.Fingerprints;
import org.driversdk.oai.internal.client.Page;
import org.driversdk.oai.internal.harvest.ListPosition;
import org.driversdk.oai.internal.harvest.ListWalker;
import org.driversdk.oai.internal.harvest.Progress;
import org.driversdk.oai.internal.harvest.Selection;
import org.driversdk.oai.internal.harvest.Window;
import org.jspecify.annotations.Nullable;

/** One run of a harvest folder. */
public final class FolderRun {
  private static final int MOST_OWED = 1000;

  private final Path folder;
  private final Client client;
  private final Selection list;
  private final Checkpoint state;
  private final Pages pages;
  private final Set<String> skippedNow = new HashSet<>();

  private FolderRun(Path folder, Client client, Selection list, Window range) throws IOException {
    this.folder = folder;
    this.client = client;
    this.list = list;
    boolean exists = Checkpoint.existsIn(folder);
    state = exists ? Checkpoint.read(folder) : new Checkpoint();
    pages = new Pages(folder, state);
    if (exists
        && (!client.isAt(state.url)
            || !state.prefix.equals(list.prefix())
            || !state.set.equals(list.set()))) {
      throw new OaiException(
          folder
              + ": holds a harvest of "
              + state.url
              + " with prefix "
              + state.prefix
              + (state.set.isEmpty() ? " and no set" : " and set " + state.set)
              + "; use another folder");
    }
    state.url = client.baseUrl();
    state.prefix = list.prefix();
    state.set = list.set();
    if (exists) {
      state.write(folder);
    }
    if (!state.range.equals(range)) {
      state.range = range;
      state.nextFrom = null;
      state.run = null;
      state.doubt = null;
      state.fullFrom = 0;
    }
  }

  /**
   * Brings a folder up to date, from its last proven end or, if full, from the start of the range.
   */
  public static Progress update(
      Path folder,
      Client client,
      Selection list,
      Window range,
      boolean full,
      Consumer<Progress> listener)
      throws IOException {
    FolderLock lock = FolderLock.take(folder);
    try (lock) {
      return new FolderRun(folder, client, list, range).run(full, listener);
    }
  }

  private Progress run(boolean full, Consumer<Progress> listener) throws IOException {
    ListPosition start = start(full);
    if (start.hasEnded()) {
      return progress(start, ListEnd.PROVEN);
    }
    state.lists.set(state.pages + 1, state.run == null || state.lists.get(state.pages + 1));
    state.run = start;
    ListWalker walker = new ListWalker(client, list, start);
    long older = 0;
    try {
      while (!walker.position().hasEnded()) {
        try (Page page = requireNonNull(walker.next())) {
          page.report(client.settings().readOptions);
          if (!Checkpoint.existsIn(folder)) {
            state.write(folder);
          }
          pages.add(page);
          noteOwed(page, walker.lastSkipped());
          older += olderThanLastDoubt(page, walker);
        }
        if (!walker.position().hasEnded()) {
          state.run = walker.position();
          state.write(folder);
          listener.accept(progress(walker.position(), null));
        }
      }
      Progress result = finish(walker.position(), start.token().isEmpty() ? older : Long.MAX_VALUE);
      listener.accept(result);
      return result;
    } catch (IOException e) {
      listener.accept(progress(walker.position(), ListEnd.FAILED));
      throw e;
    }
  }

  private ListPosition start(boolean full) {
    if (full && state.fullFrom == 0) {
      state.run = null;
      state.doubt = null;
    }
    if (state.run != null) {
      return state.run;
    }
    // After a full run that ended in doubt, the range to walk again is the whole one.
    if (full || state.fullFrom > 0) {
      state.fullFrom = state.pages + 1;
      return ListPosition.start(state.range);
    }
    Instant from = state.nextFrom;
    Instant until = state.range.until();
    if (from == null || (state.range.from() != null && from.isBefore(state.range.from()))) {
      return ListPosition.start(state.range);
    }
    return until != null && from.isAfter(until)
        ? new ListPosition(List.of(), "", null, 0, -1, 0, "")
        : ListPosition.start(new Window(from, until));
  }

  private void noteOwed(Page page, List<String> skipped) {
    if (!state.owed.isEmpty()) {
      Set<Long> arrived = page.identifiers().boxed().collect(Collectors.toSet());
      state.owed.removeIf(identifier -> arrived.contains(Fingerprints.of(identifier)));
    }
    for (String label : skipped) {
      if (label.chars().noneMatch(Character::isWhitespace) && state.owed.size() < MOST_OWED) {
        state.owed.add(label);
        skippedNow.add(label);
      }
    }
  }

  private long olderThanLastDoubt(Page page, ListWalker walker) {
    Checkpoint.Doubt last = state.doubt;
    long[] times = page.datestamps().toArray();
    return last == null
        ? 0
        : IntStream.range(0, times.length)
            .filter(i -> walker.isFresh(i) && times[i] < last.started().getEpochSecond())
            .count();
  }

  /**
   * Judges the end. Nothing of it counts until the checkpoint is written, so a run that is killed
   * here asks for its last page again.
   */
  private Progress finish(ListPosition walked, long older) throws IOException {
    Absences absences =
        new Absences(folder, client, state, requireNonNullElseGet(walked.started(), Instant::now));
    Absences.Trust trust = state.fullFrom > 1 ? absences.sample() : Absences.Trust.ASK;
    ListPosition end = withDoubts(walked, absences, trust);
    // Two runs agree if the second got as far as the first, and found nothing that the first should
    // have.
    Checkpoint.Doubt last = state.doubt;
    boolean agrees = last != null && end.received() >= last.received() && older <= last.received();
    ListEnd doubted = agrees ? ListEnd.SETTLED : ListEnd.IN_DOUBT;
    ListEnd how = end.doubt().isEmpty() ? ListEnd.PROVEN : doubted;
    if (how == ListEnd.SETTLED) {
      client.notice(
          Notice.Kind.INCOMPLETE,
          client.baseUrl(),
          "two runs in a row agree, so this end is taken as the repository's habit; a full harvest lists everything again");
    }
    absences.fetchOwed(skippedNow);
    BitSet replaced = new BitSet();
    if (state.fullFrom > 1 && how != ListEnd.IN_DOUBT) {
      boolean exact = end.received() >= end.announced() && end.skipped() <= skippedNow.size();
      replaced =
          absences.markGone(
              trust == Absences.Trust.TRUSTED
                  && exact
                  && (how == ListEnd.PROVEN || walked.doubt().isEmpty()));
    }
    Progress result = progress(end, how);
    state.run = null;
    state.doubt =
        how == ListEnd.IN_DOUBT
            ? new Checkpoint.Doubt(
                requireNonNullElseGet(end.started(), Instant::now), end.received())
            : null;
    state.fullFrom = how == ListEnd.IN_DOUBT ? state.fullFrom : 0;
    state.nextFrom = result.nextFrom() != null ? result.nextFrom() : state.nextFrom;
    state.write(folder);
    pages.empty(replaced);
    return new Progress(end, how, result.nextFrom(), absences.gone());
  }

  private ListPosition withDoubts(ListPosition walked, Absences absences, Absences.Trust trust)
      throws IOException {
    if (state.fullFrom > 1 && walked.received() == 0 && absences.holdsLiveRecords()) {
      return walked.doubted("the full list is empty, though the folder has records");
    }
    if (trust == Absences.Trust.DOUBTED) {
      return walked.doubted(
          "the full list lacks many records, and GetRecord does not show that they have gone");
    }
    return state.owed.size() >= MOST_OWED && walked.skipped() > skippedNow.size()
        ? walked.doubted("more than " + MOST_OWED + " records cannot be read")
        : walked;
  }

  private Progress progress(ListPosition position, @Nullable ListEnd end) {
    return Progress.of(position, end, client.settings().overlap, state.range.until());
  }
}
