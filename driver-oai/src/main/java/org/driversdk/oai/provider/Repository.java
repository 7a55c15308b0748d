package org.driversdk.oai.provider;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Uris;
import org.driversdk.oai.DeletedRecords;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.Identity;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.internal.file.Spool;
import org.driversdk.oai.internal.pmh.OaiSyntax;
import org.driversdk.oai.internal.pmh.ResponseWriter;
import org.driversdk.oai.internal.xml.Fragment;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A provider's settings and source, and the steps that its verbs share. */
record Repository<T>(
    Identity identity,
    RecordSource<T> source,
    Map<String, MetadataFormat<? super T>> formats,
    List<OaiSet> declaredSets,
    int batchSize,
    int outageAfter,
    boolean mapForHeaders,
    BiConsumer<String, Throwable> onBadRecord) {
  static final Logger LOG = LoggerFactory.getLogger(OaiProvider.class);

  /** A record that can be written without fail. */
  record Ready(OaiRecord record, @Nullable Spool spool) implements Closeable {
    @Override
    public void close() throws IOException {
      if (spool != null) {
        spool.close();
      }
    }
  }

  MetadataFormat<? super T> format(String prefix) throws ProtocolError {
    return Optional.ofNullable(formats.get(prefix))
        .orElseThrow(
            () ->
                new ProtocolError(
                    ErrorCode.CANNOT_DISSEMINATE_FORMAT,
                    "The formats are " + String.join(", ", formats.keySet()) + "."));
  }

  SourceRecord<T> find(String identifier) throws Exception {
    Optional<SourceRecord<T>> found =
        Syntax.toXmlText(identifier).equals(identifier)
            ? source.find(identifier)
            : Optional.empty();
    // An identifier that had to be escaped to be written comes back in that form.
    String unescaped = Uris.decode(identifier);
    if (found.isEmpty()
        && !unescaped.equals(identifier)
        && Syntax.toAnyUri(unescaped).equals(identifier)) {
      found = source.find(unescaped);
    }
    return found
        .filter(this::isShown)
        .orElseThrow(
            () ->
                new ProtocolError(
                    ErrorCode.ID_DOES_NOT_EXIST, "There is no record with this identifier."));
  }

  boolean isShown(SourceRecord<T> record) {
    return !record.header().isDeleted() || identity.deletedRecords() != DeletedRecords.NO;
  }

  /** Maps one record alone; null if it does not have the format or is bad, which is reported. */
  @Nullable Ready prepare(
      SourceRecord<T> record, MetadataFormat<? super T> format, boolean withMetadata)
      throws IOException {
    BadRecords bad = new BadRecords(this);
    Ready ready = prepare(record, format, withMetadata, bad);
    bad.passOver();
    return ready;
  }

  /** Maps a record; null if it does not have the format or the mapping fails. */
  @Nullable Ready prepare(
      SourceRecord<T> record,
      MetadataFormat<? super T> format,
      boolean withMetadata,
      BadRecords bad)
      throws IOException {
    if (record.item().isEmpty()) {
      return new Ready(OaiRecord.of(record.header()), null);
    }
    Spool spool = null;
    try {
      if (!withMetadata && !mapForHeaders) {
        return format.admits(record.item().get())
            ? new Ready(OaiRecord.of(record.header()), null)
            : null;
      }
      Fragment metadata =
          (Fragment)
              format
                  .toXml(record.item().get(), record.header())
                  .map(ResponseWriter::checkForeign)
                  .orElse(null);
      if (metadata == null) {
        return null;
      }
      metadata = metadata.in(record.header());
      if (!metadata.namespace().equals(format.info().namespace())) {
        throw new IllegalArgumentException(
            "its XML is in the namespace "
                + metadata.namespace()
                + ", but "
                + format.info().prefix()
                + " has "
                + format.info().namespace());
      }
      metadata = withMetadata ? metadata.located(format.info()) : metadata;
      spool = withMetadata && metadata.canFail() ? new Spool() : null;
      OaiRecord ready =
          OaiRecord.of(record.header(), spool == null ? metadata : metadata.spooled(spool));
      for (XmlFragment about : record.about()) {
        ready = ready.withAbout(about);
      }
      return new Ready(ready, spool);
    } catch (Exception | StackOverflowError | AssertionError | LinkageError e) {
      if (spool != null) {
        spool.close();
      }
      bad.failed(record.header().identifier(), e);
      return null;
    }
  }

  Repository<T> withListener(BiConsumer<String, Throwable> listener) {
    return new Repository<>(
        identity,
        source,
        formats,
        declaredSets,
        batchSize,
        outageAfter,
        mapForHeaders,
        listener.andThen(onBadRecord));
  }

  /**
   * Returns a query in the source's own terms: a set that had to be escaped to be listed has its
   * own spec again.
   */
  RecordQuery forSource(RecordQuery query) throws Exception {
    String listed = query.set().orElse("");
    String own = OaiSyntax.fromSetSpec(listed);
    boolean literal =
        own.equals(listed)
            || Stream.concat(source.sets().stream(), declaredSets.stream())
                .anyMatch(set -> (set.spec() + ":").startsWith(listed + ":"));
    return literal ? query : query.toBuilder().set(own).build();
  }

  /** Returns the sets by spec, with any parents that the source left out. */
  NavigableMap<String, OaiSet> sets() throws Exception {
    NavigableMap<String, OaiSet> sets = new TreeMap<>();
    for (List<OaiSet> given : List.of(source.sets(), declaredSets)) {
      given.forEach(set -> sets.put(OaiSyntax.toSetSpec(set.spec()), set));
    }
    for (String spec : List.copyOf(sets.keySet())) {
      for (int colon = spec.indexOf(':'); colon > 0; colon = spec.indexOf(':', colon + 1)) {
        sets.computeIfAbsent(spec.substring(0, colon), parent -> OaiSet.of(parent, parent));
      }
    }
    if (sets.isEmpty()) {
      throw new ProtocolError(ErrorCode.NO_SET_HIERARCHY, "This repository has no sets.");
    }
    return sets;
  }
}
