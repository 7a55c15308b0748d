package org.driversdk.cli.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.driversdk.cli.console.Inputs;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.model.Syntax;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.store.Refresh;
import org.driversdk.platforms.Input;
import org.jspecify.annotations.Nullable;

/** One INPUT on its way into a refresh, and whatever shows that it is not whole. */
final class InputReading {
  private final Refresh refresh;
  private final Preparer preparer;
  private final LeftOut leftOut;
  private final Set<String> gaps = new LinkedHashSet<>();
  // The tokens that saved pages give, and that no saved page answers.
  private final Set<String> given = new HashSet<>();
  private final Set<String> answered = new HashSet<>();
  private boolean unlabelledEnd;

  InputReading(Refresh refresh, Preparer preparer, LeftOut leftOut) {
    this.refresh = refresh;
    this.preparer = preparer;
    this.leftOut = leftOut;
  }

  /** Reads files, or the copy of a harvested repository, whose deletions may stand for absences. */
  void read(Inputs reader, List<Input> inputs, boolean harvested, boolean absences)
      throws IOException {
    boolean pages = inputs.stream().noneMatch(input -> Files.isDirectory(Path.of(input.name())));
    reader.forEachRecord(
        inputs,
        ReadOptions.builder()
            .listener(this::notice)
            .responseListener(response -> response(response, pages))
            .build(),
        (found, source) -> {
          Preparer.Prepared prepared = prepare(found, harvested);
          return () -> store(() -> add(found, source, prepared, absences));
        });
    given.removeAll(answered);
    // Pages that do not say which token they answer can only show that the list has an end.
    if (!given.isEmpty() && (!answered.isEmpty() || !unlabelledEnd)) {
      gaps.add("a page has a resumption token, and the page after it is not there");
    }
  }

  // One record that trips the code must not stop all later refreshes.
  private Preparer.@Nullable Prepared prepare(OaiRecord found, boolean harvested) {
    try {
      return preparer.prepare(found, harvested).orElse(null);
    } catch (IllegalArgumentException | IllegalStateException e) {
      return null;
    }
  }

  private void add(
      OaiRecord found, String source, Preparer.@Nullable Prepared prepared, boolean absences)
      throws SQLException {

    if (prepared != null) {
      refresh.put(prepared.record());
      for (OaiSet set : prepared.standardSets()) {
        refresh.set(set);
      }
      leftOut.addParts(found, source, prepared.partsLeftOut());
      leftOut.addFields(prepared.unmappedFields());
    } else if (!found.header().isDeleted()) {
      leftOut.addUnusable(found, source);
      refresh.keep(found.header().identifier());
    } else if (!absences) {
      refresh.delete(found.header());
    }
  }

  private void notice(Notice notice) {
    String label = notice.identifier().orElse(" ");
    if (notice.kind() == Notice.Kind.INCOMPLETE) {
      gaps.add(notice.message());
    } else if (notice.kind() == Notice.Kind.SKIPPED
        && (label.contains(" ") || label.endsWith("…"))) {
      gaps.add("a record cannot be read, and has no identifier that can");
    } else if (notice.kind() == Notice.Kind.SKIPPED) {
      store(() -> refresh.keep(label));
    }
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

  Optional<String> gap() {
    return gaps.stream().findFirst();
  }

  private interface Step {
    void run() throws SQLException;
  }

  /** A failure of the store, which is none of the input. */
  static final class StoreFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    StoreFailure(SQLException cause) {
      super("the store failed: " + cause.getMessage(), cause);
    }
  }

  private static void store(Step step) {
    try {
      step.run();
    } catch (SQLException e) {
      throw new StoreFailure(e);
    }
  }
}
