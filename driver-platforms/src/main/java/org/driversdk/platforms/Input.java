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
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiReader;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.harvest.HarvestFolder;
import org.driversdk.oai.internal.folder.InputFiles;
import org.driversdk.oai.internal.xml.Decoding;
import org.driversdk.platforms.internal.csv.DspaceCsv;
import org.driversdk.platforms.internal.export.Dspace;
import org.driversdk.platforms.internal.export.Eprints;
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
    HARVEST_FOLDER
  }

  /** Takes the records of an input. */
  @FunctionalInterface
  public interface Sink {
    /** Takes the next record. */
    void accept(OaiRecord record) throws IOException;
  }

  private static final int HEAD = 8192;

  private final String name;
  private final @Nullable Path path;
  private @Nullable InputStream raw;
  private @Nullable BufferedInputStream plain;
  private @Nullable Charset encoding;

  private Input(String name, @Nullable Path path, @Nullable InputStream raw) {
    this.name = name;
    this.path = path;
    this.raw = raw;
  }

  /** Returns a file or harvest folder, without opening it. */
  public static Input of(Path path) {
    return new Input(path.toString(), path, null);
  }

  /** Returns a stream, which closing the input closes. The name stands for it in messages. */
  public static Input of(InputStream in, String name) {
    return new Input(requireNonNull(name), null, requireNonNull(in));
  }

  /**
   * Returns the path itself if it is a file or a harvest folder, and otherwise the XML, CSV and
   * gzip files and harvest folders below it, by name. Other files are named to the listener; hidden
   * ones are not looked at.
   */
  public static List<Input> find(Path path, Consumer<Path> passedOver) throws IOException {
    return InputFiles.expand(path, passedOver).stream().map(Input::of).toList();
  }

  /**
   * Names the encoding of CSV that has no byte order mark; by default UTF-8, or failing that
   * Windows-1252. XML declares its own.
   */
  public Input encoding(Charset encoding) {
    this.encoding = requireNonNull(encoding);
    return this;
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
   * ListIdentifiers are not records. A bare DSpace or EPrints record gets the header that its own
   * fields give, and an eprint that was never public is passed over with a notice.
   *
   * @throws IOException naming the input and the cause, if it is something else, is cut off, or is
   *     past a limit
   */
  public long forEach(ReadOptions options, Sink sink) throws IOException {
    Kind kind = kind();
    if (kind == Kind.CSV) {
      try {
        return new DspaceCsv(name, options, encoding).read(open(), sink);
      } catch (EOFException | ZipException e) {
        throw damaged(e);
      }
    }
    long count = 0;
    try (Stream<OaiRecord> all =
        kind == Kind.XML
            ? OaiReader.open(open(), name, options).records()
            : HarvestFolder.at(requireNonNull(path)).records(options)) {
      for (Iterator<OaiRecord> records = all.iterator(); records.hasNext(); ) {
        OaiRecord record = records.next();
        XmlNode element = record.element().orElseThrow();
        if (Eprints.isEprint(element) && !Eprints.isPublished(element)) {
          options
              .listener()
              .accept(
                  Notice.of(
                      Notice.Kind.IRREGULAR,
                      name,
                      Eprints.header(element, record.header()).identifier(),
                      "not in the live archive; passed over"));
        } else if (!element.name().equals("header")) {
          sink.accept(withOwnHeader(record, element));
          count++;
        }
      }
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    return count;
  }

  private static OaiRecord withOwnHeader(OaiRecord record, XmlNode element) {
    OaiHeader header =
        Eprints.isEprint(element)
            ? Eprints.header(element, record.header())
            : Dspace.isDim(element) || Dspace.isXoai(element)
                ? Dspace.header(element, record.header())
                : null;
    return header == null
        ? record
        : (header.isDeleted()
                ? OaiRecord.of(header)
                : OaiRecord.of(header, record.metadata().orElseThrow()))
            .readFrom(element, record.notices());
  }

  private BufferedInputStream open() throws IOException {
    if (plain == null) {
      raw = raw != null ? raw : Files.newInputStream(requireNonNull(path));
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
    }
  }
}
