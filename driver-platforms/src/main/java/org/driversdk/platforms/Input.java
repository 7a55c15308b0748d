package org.driversdk.platforms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.oai.harvest.HarvestFolder;
import org.driversdk.oai.internal.folder.InputFiles;
import org.driversdk.oai.internal.pmh.OaiSyntax;
import org.driversdk.oai.internal.xml.Decoding;
import org.driversdk.platforms.internal.csv.DspaceCsv;
import org.driversdk.platforms.internal.export.Eprints;
import org.driversdk.platforms.internal.export.EprintsSite;
import org.driversdk.platforms.internal.export.OwnIdentifiers;
import org.jspecify.annotations.Nullable;

/**
 * One file, stream or harvest folder. It may hold whatever {@link OaiReader} reads, or a DSpace CSV
 * export, plain or gzipped. It is read once, a record at a time.
 */
public final class Input implements Closeable {
  /** What an input holds. Later releases may add kinds. */
  public enum Kind {
    /** XML, which {@link OaiReader} reads. */
    XML,
    /** A DSpace metadata export, whose rows come as dim records. */
    CSV,
    /** A {@link HarvestFolder}. */
    HARVEST_FOLDER,
    /** The subjects of an EPrints, which hold no records; see {@link SubjectTree}. */
    EPRINTS_SUBJECTS
  }

  /** Takes the records of an input. */
  @FunctionalInterface
  public interface Sink {
    /** Takes the next record. */
    void accept(OaiRecord record) throws IOException;
  }

  private static final int HEAD = 8192;
  private static final OaiHeader UNKNOWN =
      OaiHeader.of(OaiSyntax.madeUpIdentifier("unknown"), Instant.EPOCH);
  private static final Pattern SUBJECTS =
      Pattern.compile(
          "(?s)(?:<\\?.*?\\?>\\s*|<!--.*?-->\\s*){0,3}<(?:\\w+:)?subjects\\s[^>]*eprints\\.org");

  private final String name;
  private final @Nullable Path path;
  private @Nullable InputStream raw;
  private @Nullable BufferedInputStream plain;
  private @Nullable Charset encoding;
  private String prefix = "";
  private OwnIdentifiers identifiers = new OwnIdentifiers();
  private Formats formats = Formats.standard();
  private EprintsSite site = new EprintsSite(Map.of());

  private Input(String name, @Nullable Path path, @Nullable InputStream raw) {
    this.name = name;
    this.path = path;
    this.raw = raw;
  }

  /** Returns a file or harvest folder, without opening it. */
  public static Input of(Path path) {
    requireNonNull(path, "path");
    return new Input(path.toString(), path, null);
  }

  /** Returns a stream, which closing the input closes. The name stands for it in messages. */
  public static Input of(InputStream in, String name) {
    return new Input(requireNonNull(name, "name"), null, requireNonNull(in, "in"));
  }

  /**
   * Returns the path itself if it is a file or a harvest folder, and otherwise the XML, CSV and
   * gzip files and harvest folders below it, by name. Other files are named to the listener; hidden
   * ones are not looked at.
   */
  public static List<Input> find(Path path, Consumer<Path> passedOver) throws IOException {
    requireNonNull(path, "path");
    requireNonNull(passedOver, "passedOver");
    List<Input> inputs = InputFiles.expand(path, passedOver).stream().map(Input::of).toList();
    OwnIdentifiers shared = new OwnIdentifiers();
    inputs.forEach(input -> input.identifiers = shared);
    return inputs;
  }

  /**
   * Names the encoding of CSV that has no byte order mark; by default UTF-8, or failing that
   * Windows-1252. XML declares its own.
   */
  public Input encoding(Charset encoding) {
    this.encoding = requireNonNull(encoding, "encoding");
    return this;
  }

  /**
   * Sets what stands before an eprint's ID or DSpace's handle in the OAI identifier of a record
   * that comes without a header.
   */
  public Input identifierPrefix(String prefix) {
    this.prefix = requireNonNull(prefix, "prefix");
    return this;
  }

  /**
   * Sets who chooses the identifier of a record that has no header, and no number of its platform.
   * The function gets the one made from the record's DOI, Handle or URL, which is the default, and
   * the one made from its content, which releases before 1.3.0 gave.
   */
  public Input chooseIdentifier(BinaryOperator<String> choice) {
    identifiers = identifiers.with(requireNonNull(choice, "choice"));
    return this;
  }

  /**
   * Sets the readers that find records without a header, and tell what is no work; by default the
   * standard ones.
   */
  public Input formats(Formats formats) {
    this.formats = requireNonNull(formats, "formats");
    return this;
  }

  /** Gives eprints the labels and the sets of their subjects. */
  public Input subjects(SubjectTree tree) {
    requireNonNull(tree, "tree");
    site = new EprintsSite(tree.subjects);
    return this;
  }

  /**
   * Returns the sets, with their names, that EPrints has for the eprints that {@link #forEach} has
   * read.
   */
  public List<OaiSet> sets() {
    return site.sets();
  }

  /** Returns what stands for it in messages; for a file or folder, its path. */
  public String name() {
    return name;
  }

  /** Tells by the first bytes what it holds. */
  public Kind kind() throws IOException {
    if (path != null && Files.isDirectory(path)) {
      return Kind.HARVEST_FOLDER;
    }
    try {
      String head =
          new String(Decoding.peek(open(), HEAD), ISO_8859_1)
              .replaceAll("[\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]", "")
              .strip();
      if (SUBJECTS.matcher(head).lookingAt()) {
        return Kind.EPRINTS_SUBJECTS;
      }
      return head.isEmpty()
              || head.startsWith("<")
              || head.contains("<OAI-PMH")
              || (head.contains("<?xml ") && !head.contains("dc."))
          ? Kind.XML
          : Kind.CSV;
    } catch (EOFException | ZipException e) {
      throw damaged(e);
    }
  }

  /**
   * Returns the bytes of a file or stream, decompressed, for a reader other than {@link #forEach}.
   */
  public InputStream bytes() throws IOException {
    return open();
  }

  /**
   * Gives each record to a sink, deleted ones too, and returns their number. The headers of
   * ListIdentifiers are not records. A bare record gets the header that its reader gives, or else
   * an identifier from its own DOI, Handle or URL. An item that is no published work is {@linkplain
   * Notice.Kind#PASSED_OVER passed over}.
   *
   * @throws IOException naming the input and the cause, if it is something else, is cut off, or is
   *     past a limit
   */
  public long forEach(ReadOptions options, Sink sink) throws IOException {
    requireNonNull(options, "options");
    requireNonNull(sink, "sink");
    long[] count = {0};
    Sink works = record -> count[0] += deliver(record, options, sink) ? 1 : 0;
    try {
      switch (kind()) {
        case CSV -> new DspaceCsv(name, options, encoding, prefix, identifiers).read(open(), works);
        case XML ->
            read(
                OaiReader.open(
                        open(),
                        name,
                        options.toBuilder()
                            .bareRecords(options.bareRecords().or(formats::isForAddedReader))
                            .listener(notice -> identify(notice, options, works))
                            .build())
                    .records(),
                works,
                options.listener());
        case HARVEST_FOLDER ->
            read(
                HarvestFolder.at(requireNonNull(path, "path")).records(options),
                works,
                options.listener());
        case EPRINTS_SUBJECTS -> {}
      }
    } catch (EOFException | ZipException e) {
      throw damaged(e);
    }
    return count[0];
  }

  private void read(Stream<OaiRecord> all, Sink sink, Consumer<Notice> listener)
      throws IOException {
    try (all) {
      Iterator<OaiRecord> records = all.iterator();
      for (long number = 1; ; number++) {
        OaiRecord record = next(records, number, listener);
        if (record == null) {
          return;
        }
        XmlNode element = record.element().orElseThrow();
        if (!element.name().equals("header") && !EprintsSite.isSubject(element)) {
          sink.accept(record);
        }
      }
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  // If a reader cannot tell what is a record, or which one, no part of the input can be trusted.
  private @Nullable OaiRecord next(
      Iterator<OaiRecord> records, long number, Consumer<Notice> listener) throws IOException {
    try {
      OaiRecord record = records.hasNext() ? records.next() : null;
      return record == null
          ? null
          : withOwnHeader(record, record.element().orElseThrow(), listener);
    } catch (PluginException e) {
      throw new IOException(name + ": record number " + number + ": " + e.getMessage(), e);
    }
  }

  /**
   * Names a skipped record as its reader would. If its remains say that it is withdrawn, that
   * holds.
   */
  private void identify(Notice notice, ReadOptions options, Sink sink) {
    XmlNode remains = notice.remains().orElse(null);
    OaiHeader header = remains == null ? null : headerOf(remains);
    if (remains == null || header == null) {
      options.listener().accept(notice);
      return;
    }
    options
        .listener()
        .accept(
            Notice.skipped(
                name, header.identifier(), notice.message(), remains, notice.isRefusal()));
    try {
      if (header.isDeleted()) {
        sink.accept(OaiRecord.of(header));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  // A link does not tell which of several namesakes this is, but a DOI that it registers does.
  private @Nullable OaiHeader headerOf(XmlNode remains) {
    try {
      RecordReader reader = formats.readerOf(remains).orElse(null);
      OaiHeader header =
          reader == null
              ? UNKNOWN
              : Guard.ask(reader, () -> reader.header(remains, UNKNOWN, prefix));
      if (reader == null || !header.identifier().equals(UNKNOWN.identifier())) {
        return reader == null ? null : header;
      }
      return OwnIdentifiers.registered(Guard.ask(reader, () -> reader.read(remains)))
          .map(doi -> OaiHeader.of(OaiSyntax.identifierOf(doi, prefix), Instant.EPOCH))
          .orElse(null);
    } catch (PluginException e) {
      return null;
    }
  }

  private boolean deliver(OaiRecord record, ReadOptions options, Sink sink) throws IOException {
    Optional<String> other = whyNoWork(record);
    if (other.isPresent()) {
      options
          .listener()
          .accept(
              Notice.of(Notice.Kind.PASSED_OVER, name, record.header().identifier(), other.get()));
    } else {
      sink.accept(record);
    }
    return other.isEmpty();
  }

  // A reader that fails here fails again when the record is read, and that names the record.
  private Optional<String> whyNoWork(OaiRecord record) {
    try {
      return formats.whyNoWork(record);
    } catch (PluginException e) {
      return Optional.empty();
    }
  }

  private OaiRecord withOwnHeader(OaiRecord record, XmlNode element, Consumer<Notice> listener) {
    boolean bare = record.metadata().map(XmlFragment::root).filter(element::equals).isPresent();
    XmlNode given = element.child("header");
    boolean unnamed = bare || given == null || given.childText("identifier").isEmpty();
    XmlNode root = unnamed ? record.metadata().map(XmlFragment::root).orElse(null) : null;
    RecordReader reader = root == null ? null : formats.readerOf(root).orElse(null);
    if (root == null || reader == null) {
      return record;
    }
    OaiHeader header =
        bare
            ? Guard.ask(reader, () -> reader.header(element, record.header(), prefix))
            : record.header();
    if (header.identifier().equals(record.header().identifier())) {
      header = withOwnIdentifier(header, reader, root, listener);
    }
    if (!bare) {
      return renamed(record, header, element);
    }
    // The sets and labels of an eprint come from another export.
    if (Eprints.READER.matches(element)) {
      return reheaded(record, header.withSets(site.setsOf(element)), site.labelled(element));
    }
    return header.equals(record.header()) ? record : renamed(record, header, element);
  }

  // A reader that fails here fails again when the record is read, and that names the record.
  private OaiHeader withOwnIdentifier(
      OaiHeader header, RecordReader reader, XmlNode root, Consumer<Notice> listener) {
    FoundRecord found;
    try {
      found = Guard.ask(reader, () -> reader.read(root));
    } catch (PluginException e) {
      found = FoundRecord.builder().build();
    }
    return OaiHeader.of(
            identifiers.choose(found, prefix, header.identifier(), name, listener),
            header.datestamp())
        .withSets(header.sets())
        .withDeleted(header.isDeleted())
        .withGranularity(header.granularity());
  }

  @SuppressWarnings("deprecation") // readFrom is for the readers.
  private static OaiRecord renamed(OaiRecord record, OaiHeader header, XmlNode element) {
    OaiRecord copy =
        header.isDeleted()
            ? OaiRecord.of(header)
            : OaiRecord.of(header, record.metadata().orElseThrow());
    for (XmlFragment about : record.about()) {
      copy = copy.withAbout(about);
    }
    return copy.readFrom(element, record.notices());
  }

  @SuppressWarnings("deprecation") // readFrom is for the readers.
  private static OaiRecord reheaded(OaiRecord record, OaiHeader header, XmlNode element) {
    return (header.isDeleted() ? OaiRecord.of(header) : OaiRecord.of(header, element.toFragment()))
        .readFrom(element, record.notices());
  }

  private BufferedInputStream open() throws IOException {
    if (plain == null) {
      raw = raw != null ? raw : Files.newInputStream(requireNonNull(path, "path"));
      plain =
          Decoding.gunzip(
              new FilterInputStream(raw) {
                // A pipe's channel fails when asked this, and gzip needs a yes to look for a
                // further member.
                @Override
                public int available() {
                  return 1;
                }
              });
    }
    return plain;
  }

  private IOException damaged(IOException cause) {
    return new IOException(name + ": the compressed data is damaged or cut off", cause);
  }

  @Override
  public void close() throws IOException {
    plain = null;
    if (raw != null) {
      raw.close();
      // The stream of a file keeps the last buffer that it has filled.
      raw = path == null ? raw : null;
    }
  }
}
