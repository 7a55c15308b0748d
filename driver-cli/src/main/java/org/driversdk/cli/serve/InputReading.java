package org.driversdk.cli.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.driversdk.cli.console.Failures;
import org.driversdk.cli.console.Inputs;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Syntax;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.client.Fingerprints;
import org.driversdk.oai.internal.pmh.OaiSyntax;
import org.driversdk.oai.internal.work.InOrder;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.oai.store.RecordStore;
import org.driversdk.oai.store.Refresh;
import org.driversdk.platforms.Input;

/** One INPUT on its way into a refresh, and whatever shows that it is not whole. */
final class InputReading {
  private static final String NAMELESS = "a record cannot be read, and has no identifier that can";

  private final RecordStore store;
  private final Refresh refresh;
  private final Preparer preparer;
  private final LeftOut leftOut;
  private final KeptIdentifiers identifiers;
  private final Set<String> gaps = new LinkedHashSet<>();
  // The tokens that saved pages give, and that no saved page answers.
  private final Set<String> given = new HashSet<>();
  private final Set<String> answered = new HashSet<>();
  private boolean unlabelledEnd;
  private boolean harvested;
  private long unconverted;
  private boolean anyRead;
  private boolean anyUnread;

  // The records that keep an earlier state, or have none, because they cannot be read.
  private final Fingerprints bad = new Fingerprints();

  InputReading(
      RecordStore store,
      Refresh refresh,
      Preparer preparer,
      LeftOut leftOut,
      KeptIdentifiers identifiers) {
    this.identifiers = identifiers;
    this.store = store;
    this.refresh = refresh;
    this.preparer = preparer;
    this.leftOut = leftOut;
  }

  /** Reads files, or the copy of a harvested repository. */
  void read(Inputs reader, List<Input> inputs, boolean harvested) throws IOException {
    boolean pages = inputs.stream().noneMatch(input -> Files.isDirectory(Path.of(input.name())));
    inputs.forEach(
        input ->
            input.chooseIdentifier(
                (own, byContent) -> store(() -> identifiers.choose(own, byContent))));
    this.harvested = harvested;
    reader.forEachRecord(
        inputs,
        reader
            .options()
            .listener(this::notice)
            .responseListener(response -> response(response, pages))
            .build(),
        this::plan,
        failure -> {
          // One file of a folder costs only itself.
          if (inputs.size() == 1 || Thread.currentThread().isInterrupted()) {
            throw failure;
          }
          gaps.add(Failures.describe(failure));
        });
    inputs.stream()
        .flatMap(input -> input.sets().stream())
        .forEach(set -> store(() -> refresh.set(set)));
    given.removeAll(answered);
    // Pages that do not say which token they answer can only show that the list has an end.
    if (!given.isEmpty() && (!answered.isEmpty() || !unlabelledEnd)) {
      gaps.add("a page has a resumption token, and the page after it is not there");
    }
  }

  private Supplier<InOrder.Delivery> plan(OaiRecord found, String source) {
    String identifier = found.header().identifier();
    if (found.header().isDeleted()) {
      // What a harvest only missed is left to the guard, like any other absent record.
      boolean stated = !OaiSyntax.isInferredDeletion(found);
      return () -> () -> store(() -> stated ? refresh.delete(found.header()) : refresh);
    }
    String version = preparer.version(found);
    if (store(() -> refresh.isCurrent(identifier, version))) {
      return () ->
          () -> {
            anyRead = true;
            store(() -> refresh.keep(identifier));
          };
    }
    return () -> prepare(found, source, version);
  }

  private InOrder.Delivery prepare(OaiRecord found, String source, String version) {
    try {
      Optional<Preparer.Prepared> prepared =
          preparer.prepare(
              found,
              harvested,
              version,
              () ->
                  store(() -> store.find(found.header().identifier())).flatMap(SourceRecord::item));
      return prepared.isPresent()
          ? () -> store(() -> put(found, prepared.get(), source))
          : keep(
              found,
              () -> {
                leftOut.addUnusable(found, source);
                anyUnread = true;
                // Where nothing of it is served, nothing is out of date.
                if (store(() -> refresh.identifierOf(found.header().identifier())).isPresent()) {
                  countBad(found.header().identifier());
                }
              });
    } catch (StoreFailure e) {
      return () -> {
        throw e;
      };
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // One record that trips the code must not stop all later refreshes.
      return keep(
          found,
          () -> {
            unconverted++;
            leftOut.add(found, source, "it cannot be converted: " + Failures.describe(e));
          });
    }
  }

  private Refresh put(OaiRecord found, Preparer.Prepared prepared, String source)
      throws SQLException {
    anyRead = true;
    unconverted += prepared.failures().isEmpty() ? 0 : 1;
    leftOut.addFailures(found, source, prepared.failures());
    for (OaiSet set : prepared.standardSets()) {
      refresh.set(set);
    }
    leftOut.add(prepared.omissions());
    if (prepared.empty()) {
      leftOut.add(
          Notice.of(
              Notice.Kind.IRREGULAR,
              source,
              prepared.record().header().identifier(),
              "it is empty, and is served so in place of any earlier state"));
    }
    return refresh.put(prepared.record());
  }

  private InOrder.Delivery keep(OaiRecord found, Runnable sayWhy) {
    return () -> {
      sayWhy.run();
      String identifier = found.header().identifier();
      // Its link could not be read, so it may be any of the records that seem absent.
      if (KeptIdentifiers.isByContent(identifier)
          && store(() -> refresh.identifierOf(identifier)).isEmpty()) {
        gaps.add(NAMELESS);
      }
      store(() -> refresh.keep(identifier));
    };
  }

  private interface Step<T> {
    T run() throws SQLException;
  }

  private static <T> T store(Step<T> step) {
    try {
      return step.run();
    } catch (SQLException e) {
      throw new StoreFailure(e);
    }
  }

  private void notice(Notice notice) {
    leftOut.add(notice);
    String label = notice.identifier().orElse(" ");
    if (notice.kind() == Notice.Kind.PASSED_OVER) {
      // For a work that was served, this states that it is withdrawn.
      store(
          () ->
              store.find(label).isPresent()
                  ? refresh.delete(OaiHeader.of(label, Instant.EPOCH))
                  : refresh);
    } else if (notice.kind() == Notice.Kind.INCOMPLETE) {
      gaps.add(notice.message());
    } else if (notice.kind() == Notice.Kind.SKIPPED) {
      Optional<String> served = store(() -> refresh.identifierOf(label));
      if (served.isEmpty()
          && (notice.remains().isPresent() || label.contains(" ") || label.endsWith("…"))
          && store(() -> store.find(label)).isEmpty()) {
        gaps.add(NAMELESS);
      }
      unavailable(served.orElse(label));
    }
  }

  /** Keeps the last good state of a record that cannot be had or read. */
  void unavailable(String identifier) {
    anyUnread = true;
    if (countBad(identifier)) {
      store(() -> refresh.keep(identifier));
    }
  }

  private boolean countBad(String identifier) {
    boolean first = bad.add(Fingerprints.of(identifier));
    unconverted += first ? 1 : 0;
    return first;
  }

  private void response(XmlNode response, boolean pages) {
    if (!pages) {
      return;
    }
    response
        .children("error")
        .forEach(
            error -> gaps.add("it holds the error " + Syntax.excerpt(error.attribute("code"))));
    response
        .at("request")
        .map(request -> request.attribute("resumptionToken"))
        .filter(token -> !token.isEmpty())
        .forEach(answered::add);
    for (XmlNode token : response.at("ListRecords", "resumptionToken").toList()) {
      unlabelledEnd |= !token.hasText();
      if (token.hasText()) {
        given.add(token.text().strip());
      }
    }
  }

  /** Adds a reason why the input may not be whole. */
  void gap(String reason) {
    gaps.add(reason);
  }

  /** Tells whether the input has records, of which none could be read. */
  boolean hasNothingReadable() {
    return anyUnread && !anyRead;
  }

  /**
   * Returns how many records cannot be read, or have tripped a reader, the normalizer or a format.
   */
  long unconverted() {
    return unconverted;
  }

  Optional<String> gap() {
    return gaps.stream().findFirst();
  }

  /** A failure of the store, which is none of the input. */
  static final class StoreFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    StoreFailure(SQLException cause) {
      super("the store failed: " + cause.getMessage(), cause);
    }
  }
}
