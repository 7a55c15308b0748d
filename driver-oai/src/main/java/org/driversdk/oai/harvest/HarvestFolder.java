package org.driversdk.oai.harvest;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.internal.harvest.Checkpoint;
import org.driversdk.oai.internal.harvest.Client;
import org.driversdk.oai.internal.harvest.FolderInput;
import org.driversdk.oai.internal.harvest.ListPosition;
import org.driversdk.oai.internal.harvest.ListWalker;
import org.driversdk.oai.internal.harvest.Page;
import org.driversdk.oai.internal.harvest.Window;
import org.driversdk.oai.internal.xml.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * A local copy of one repository's records. Killing the process at any moment loses nothing, and
 * later releases read the same folder.
 */
public final class HarvestFolder {
  private static final String LOCK = ".lock";

  private final Path folder;

  private HarvestFolder(Path folder) {
    this.folder = folder;
  }

  /** Returns the copy in a folder, which need not exist until {@link #update} makes it. */
  public static HarvestFolder at(Path folder) {
    return new HarvestFolder(requireNonNull(folder));
  }

  /**
   * Brings the copy up to date: resumes a run that broke off, or fetches what changed since the
   * last complete one. Other bounds than before start a whole new run. The listener hears of each
   * page.
   *
   * @throws OaiException if the folder holds other files or another URL, prefix or set, if another
   *     harvest is writing to it, or if the harvester gives up
   */
  public HarvestProgress update(
      Harvester harvester, HarvestQuery query, Consumer<HarvestProgress> listener)
      throws IOException {
    if (Files.exists(folder) && !Checkpoint.existsIn(folder)) {
      requireEmpty();
    }
    Files.createDirectories(folder);
    try (FileChannel channel =
        FileChannel.open(
            folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock(channel);
      return run(
          harvester.client, query, checkpointFor(harvester.client.baseUrl(), query), listener);
    }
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
    return new FolderInput(
            folder, options, envelope -> options.responseListener().accept(envelope.root()))
        .stream(options.listener());
  }

  private HarvestProgress run(
      Client client, HarvestQuery query, Checkpoint start, Consumer<HarvestProgress> listener)
      throws IOException {
    Duration overlap = client.settings().overlap;
    ListWalker walker =
        query.walker(
            client,
            "ListRecords",
            start.run() != null ? start.run() : firstPosition(query, start.nextFrom()));
    Checkpoint checkpoint = start;
    for (Page next = walker.next(); next != null; next = walker.next()) {
      try (Page page = next) {
        page.report(client.settings().readOptions);
        // The checkpoint names a page only once it is safely there. A page that none names is
        // written again.
        if (!Checkpoint.existsIn(folder)) {
          start.write(folder);
        }
        int pages = checkpoint.pages() + (page.size() > 0 ? 1 : 0);
        if (page.size() > 0) {
          store(page, Checkpoint.page(folder, pages));
        }
        ListPosition position = walker.position();
        checkpoint =
            new Checkpoint(
                start.url(),
                start.prefix(),
                start.set(),
                start.range(),
                pages,
                position.nextFrom(overlap).orElse(start.nextFrom()),
                position.isComplete() ? null : position);
        checkpoint.write(folder);
        listener.accept(new HarvestProgress(position, overlap));
      }
    }
    return new HarvestProgress(walker.position(), overlap);
  }

  private static ListPosition firstPosition(HarvestQuery query, @Nullable Instant nextFrom) {
    if (nextFrom == null || query.from().filter(nextFrom::isBefore).isPresent()) {
      return ListPosition.start(query.window());
    }
    boolean rangeIsPast = query.until().filter(nextFrom::isAfter).isPresent();
    return rangeIsPast
        ? new ListPosition(List.of(), "", null, 0, -1)
        : ListPosition.start(new Window(nextFrom, query.window().until()));
  }

  private Checkpoint checkpointFor(String url, HarvestQuery query) throws IOException {
    String set = query.set().orElse("");
    for (Path parent : List.of(folder, folder.resolve("pages"))) {
      removeLeftovers(parent);
    }
    if (!Checkpoint.existsIn(folder)) {
      return new Checkpoint(
          url,
          query.metadataPrefix(),
          set,
          query.window(),
          0,
          null,
          ListPosition.start(query.window()));
    }
    Checkpoint old = Checkpoint.read(folder);
    if (!old.url().equals(url)
        || !old.prefix().equals(query.metadataPrefix())
        || !old.set().equals(set)) {
      throw new OaiException(
          folder
              + ": holds a harvest of "
              + old.url()
              + " with prefix "
              + old.prefix()
              + (old.set().isEmpty() ? " and no set" : " and set " + old.set())
              + "; use another folder");
    }
    return old.range().equals(query.window())
        ? old
        : new Checkpoint(url, old.prefix(), set, query.window(), old.pages(), null, null);
  }

  private static void store(Page page, Path target) throws IOException {
    Files.createDirectories(requireNonNull(target.getParent()));
    try (AtomicFile file = new AtomicFile(target);
        InputStream bytes = page.bytes()) {
      GZIPOutputStream gzip = new GZIPOutputStream(file.stream(), 1 << 16);
      bytes.transferTo(gzip);
      gzip.finish();
      file.commit();
    }
  }

  private void lock(FileChannel channel) throws IOException {
    boolean locked;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      locked = false;
    }
    if (!locked) {
      throw new OaiException(folder + ": another harvest is writing to this folder");
    }
  }

  private void requireEmpty() throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      if (entries.anyMatch(entry -> !entry.endsWith(LOCK) && !isLeftover(entry))) {
        throw new OaiException(folder + ": not empty, and not a harvest folder");
      }
    }
  }

  private static void removeLeftovers(Path parent) throws IOException {
    if (Files.isDirectory(parent)) {
      try (Stream<Path> entries = Files.list(parent)) {
        for (Path leftover : entries.filter(HarvestFolder::isLeftover).toList()) {
          Files.delete(leftover);
        }
      }
    }
  }

  private static boolean isLeftover(Path file) {
    return String.valueOf(file.getFileName())
        .matches(
            "\\.(?:harvest\\.properties|\\d+\\.xml\\.gz)\\.\\w+"
                + Pattern.quote(AtomicFile.SUFFIX));
  }
}
