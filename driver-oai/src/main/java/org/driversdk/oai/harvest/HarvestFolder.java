package org.driversdk.oai.harvest;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.internal.folder.Checkpoint;
import org.driversdk.oai.internal.folder.FolderInput;
import org.driversdk.oai.internal.folder.FolderRun;

/**
 * A local copy of one repository's records. Killing the process at any moment loses nothing, and
 * later releases read the same folder.
 */
public final class HarvestFolder {
  private final Path folder;

  private HarvestFolder(Path folder) {
    this.folder = folder;
  }

  /** Returns the copy in a folder, which need not exist until {@link #update} makes it. */
  public static HarvestFolder at(Path folder) {
    return new HarvestFolder(requireNonNull(folder, "folder"));
  }

  /** Tells whether a harvest has stored anything there yet. */
  public boolean exists() {
    return Checkpoint.existsIn(folder);
  }

  /**
   * Brings the copy up to date: resumes a run that broke off, or fetches what changed since the
   * last one whose end was proven or settled. Other bounds than before start a whole new run. The
   * listener hears of each page, and of the end.
   *
   * @throws OaiException if the folder holds other files or another URL, prefix or set, if another
   *     harvest is writing to it, or if the harvester gives up
   */
  public HarvestProgress update(
      Harvester harvester, HarvestQuery query, Consumer<HarvestProgress> listener)
      throws IOException {
    requireNonNull(harvester, "harvester");
    requireNonNull(query, "query");
    requireNonNull(listener, "listener");
    return run(harvester, query, false, listener);
  }

  /**
   * Like {@link #update}, but lists everything again, and marks as deleted what a proven list no
   * longer has and GetRecord does not give. If more than 500 are absent, a sample of them is asked
   * for, and the list is in doubt if one of those comes. Only this shows the records that left a
   * set, or that a repository removed without a trace. If it breaks off or ends in doubt, either
   * method goes on with it.
   */
  public HarvestProgress updateFully(
      Harvester harvester, HarvestQuery query, Consumer<HarvestProgress> listener)
      throws IOException {
    requireNonNull(harvester, "harvester");
    requireNonNull(query, "query");
    requireNonNull(listener, "listener");
    return run(harvester, query, true, listener);
  }

  /**
   * Returns the identifiers of the first 1,000 records that the repository lists, and that could
   * not be had or read. The folder keeps any earlier state of them, and each run asks for them
   * again.
   */
  public List<String> owed() throws IOException {
    return Checkpoint.owedIn(folder);
  }

  /** Returns each record once, as it was last fetched, with the default options. */
  public Stream<OaiRecord> records() throws IOException {
    return records(ReadOptions.defaults());
  }

  /**
   * Returns each record once, as it was last fetched; deleted ones too. Close the stream. It throws
   * {@link UncheckedIOException} for a damaged page.
   */
  public Stream<OaiRecord> records(ReadOptions options) throws IOException {
    requireNonNull(options, "options");
    return new FolderInput(
            folder, options, envelope -> options.responseListener().accept(envelope.root()))
        .stream(options.listener());
  }

  private HarvestProgress run(
      Harvester harvester, HarvestQuery query, boolean full, Consumer<HarvestProgress> listener)
      throws IOException {
    return new HarvestProgress(
        FolderRun.update(
            folder,
            harvester.client,
            query.selection("ListRecords"),
            query.window(),
            full,
            progress -> listener.accept(new HarvestProgress(progress))));
  }
}
