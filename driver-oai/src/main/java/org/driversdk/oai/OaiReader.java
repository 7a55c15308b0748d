package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.oai.internal.pmh.Envelope;
import org.driversdk.oai.internal.pmh.ResponseReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads the records of an OAI-PMH response, a bare {@code <record>}, or bare oai_dc, DIDL, MODS,
 * oai_openaire, DSpace dim or xoai, or EPrints XML, alone or inside any other elements; plain or
 * gzipped, in any encoding. It holds one record at a time. Bare metadata gets an identifier made
 * from its content, and the datestamp 1970-01-01.
 */
public final class OaiReader implements Closeable {
  private final ResponseReader reader;
  private final ReadOptions options;
  private @Nullable Envelope envelope;

  private OaiReader(InputStream in, String name, ReadOptions options) {
    this.options = options;
    reader =
        new ResponseReader(
                in,
                name,
                options,
                complete -> {
                  envelope = complete;
                  options.responseListener().accept(complete.root());
                })
            .withWrappers();
  }

  /** Opens a file, with the default options. */
  public static OaiReader open(Path file) throws IOException {
    return open(file, ReadOptions.defaults());
  }

  /** Opens a file. */
  public static OaiReader open(Path file, ReadOptions options) throws IOException {
    requireNonNull(file, "file");
    return open(Files.newInputStream(file), file.toString(), options);
  }

  /** Opens a stream, which closing the reader closes. The name stands for it in messages. */
  public static OaiReader open(InputStream in, String name, ReadOptions options) {
    return new OaiReader(
        requireNonNull(in, "in"), requireNonNull(name, "name"), requireNonNull(options, "options"));
  }

  /**
   * Returns the next record; empty at the end. A header of ListIdentifiers comes as a record
   * without metadata.
   *
   * @throws OaiException if the input is something else, is cut off, or is past a limit
   */
  public Optional<OaiRecord> next() throws IOException {
    Optional<OaiRecord> read = Optional.ofNullable(reader.next());
    read.ifPresent(record -> record.notices().forEach(options.listener()));
    return read;
  }

  /**
   * Returns the remaining records, lazily. The stream throws {@link UncheckedIOException} where
   * {@link #next} would throw, and closing it closes the reader.
   */
  public Stream<OaiRecord> records() {
    return reader.stream(options.listener());
  }

  /** Returns the response's resumption token, once the records are read and unless it is empty. */
  public Optional<String> resumptionToken() {
    return Optional.ofNullable(envelope).map(Envelope::token).filter(token -> !token.isEmpty());
  }

  /** Returns the response's error, once {@link #next} has found no more records. */
  public Optional<ErrorCode> error() {
    return Optional.ofNullable(envelope).flatMap(read -> ErrorCode.fromCode(read.errorCode()));
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
