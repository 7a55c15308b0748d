package org.driversdk.validate;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.driversdk.didl.Didl;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.internal.harvest.FolderInput;
import org.driversdk.oai.internal.harvest.InputFiles;
import org.driversdk.oai.internal.pmh.Envelope;
import org.driversdk.oai.internal.pmh.ReadRecord;
import org.driversdk.oai.internal.pmh.RecordInput;
import org.driversdk.oai.internal.pmh.ResponseReader;
import org.driversdk.oai.internal.xml.Fragment;
import org.driversdk.oai.internal.xml.Namespaces;
import org.driversdk.oai.internal.xml.XmlNode;
import org.jspecify.annotations.Nullable;

/** One validation over any number of inputs, in flat memory. It is not thread-safe. */
public final class Validation {
  final Tally tally;
  final Totals totals = new Totals();
  private final Validator.Settings settings;
  private final XmlRules xmlRules;
  private final Tally trial;
  private final @Nullable LinkChecker links;
  private final List<String> subjects = new ArrayList<>();
  private @Nullable Notice encoding;
  private int inputs;
  private boolean sawRepository;
  private boolean sawDublinCore;
  private boolean sawDidl;

  Validation(Validator.Settings settings, Tally tally) {
    this.settings = settings;
    this.tally = tally;
    xmlRules = new XmlRules(settings.schema());
    trial = new Tally(settings.rules(), 0, false);
    links = settings.links() == null ? null : new LinkChecker(settings.links());
    totals.repairable = settings.estimateRepairs() ? 0 : -1;
  }

  /**
   * Checks a file, a harvest folder, or the XML files below a folder.
   *
   * @throws OaiException if a file is no response, record, oai_dc or DIDL, is cut off, or is past a
   *     limit
   */
  public Validation add(Path path) throws IOException {
    for (Path file : InputFiles.expand(path, other -> {})) {
      if (Files.isDirectory(file)) {
        named(file.toString());
        drain(
            new FolderInput(
                file, readOptions(), envelope -> checkEnvelope(envelope, file.toString())));
      } else {
        add(Files.newInputStream(file), file.toString());
      }
    }
    return this;
  }

  /**
   * Like {@link #add(Path)}, for a stream, which is then closed. The name stands for it in
   * findings.
   */
  public Validation add(InputStream in, String name) throws IOException {
    named(name);
    drain(new ResponseReader(in, name, readOptions(), envelope -> checkEnvelope(envelope, name)));
    return this;
  }

  /** Checks one record. The protocol's own XML around it is not judged. */
  public Validation add(OaiRecord record) {
    if (!isFull(record)) {
      check(
          new ReadRecord(
              record,
              record
                  .metadata()
                  .map(xml -> ((Fragment) xml).tree())
                  .orElseGet(() -> new XmlNode(null, "", "", "none")),
              List.of()),
          dc -> {});
    }
    return this;
  }

  /** Returns the report on everything added so far. */
  public Report report() {
    Totals snapshot = totals.copy();
    if (links != null) {
      snapshot.notes.add(links.summary());
    }
    String subject =
        String.join(", ", subjects)
            + (inputs > subjects.size() ? " and " + (inputs - subjects.size()) + " more" : "");
    return new Report(
        settings.profile(),
        subject.isEmpty() ? "records" : subject,
        snapshot,
        tally.results(rule -> rule.whyUntouched(sawRepository, sawDublinCore, sawDidl)));
  }

  void repository(String baseUrl) {
    named(baseUrl);
    sawRepository = true;
  }

  private void named(String subject) {
    encoding = null;
    if (inputs++ < 2) {
      subjects.add(subject);
    }
  }

  private void drain(RecordInput input) throws IOException {
    try (input) {
      for (ReadRecord read = totals.sample ? null : input.next();
          read != null && !isFull(read.record());
          read = input.next()) {
        check(read, dc -> {});
      }
    }
  }

  /** Tells whether the limit keeps this record out, and notes that the run is then a sample. */
  boolean isFull(OaiRecord next) {
    totals.sample |= totals.records >= settings.limit() && !next.header().isDeleted();
    return totals.sample;
  }

  /** Returns options whose listener turns faults outside readable records into findings. */
  ReadOptions readOptions() {
    return settings.readOptions().toBuilder().strict(false).listener(this::notice).build();
  }

  private void notice(Notice notice) {
    switch (notice.kind()) {
      case ENCODING -> encoding = notice;
      case REPAIRED, SKIPPED -> {
        totals.records += notice.kind() == Notice.Kind.SKIPPED ? 1 : 0;
        tally.begin(notice.identifier().orElse(notice.source()), false);
        tally.fail(
            notice.message().contains("no identifier")
                ? BuiltIn.XML_STRUCTURE
                : BuiltIn.XML_WELL_FORMED,
            notice.message());
      }
      case INCOMPLETE -> totals.notes.add(notice.toString());
      default -> {}
    }
  }

  void checkEnvelope(Envelope envelope, String source) {
    encoding = null;
    String fault = Structure.fault(envelope);
    tally.begin(source, false);
    tally.check(BuiltIn.XML_STRUCTURE, fault.isEmpty(), fault);
  }

  /** Checks a record; the further rules see its oai_dc, if it has any. */
  void check(ReadRecord read, Consumer<Optional<DublinCore>> furtherRules) {
    OaiRecord record = read.record();
    Optional<XmlFragment> didl = didl(record);
    Optional<DublinCore> dc =
        record.dublinCore().or(() -> didl.flatMap(xml -> Didl.read(xml).dublinCore()));
    boolean counted = dc.isPresent() || didl.isPresent();
    tally.begin(record.header().identifier(), counted);
    xmlRules.check(read, counted, tally);
    if (encoding != null && counted) {
      tally.fail(BuiltIn.XML_WELL_FORMED, encoding.message());
    }
    didl.ifPresent(xml -> checkDidl(record, xml));
    furtherRules.accept(dc);
    DcView view = dc.map(DcView::new).orElse(null);
    if (view != null) {
      checkValues(view, tally);
    }
    Optional<String> broken =
        view == null || links == null
            ? Optional.empty()
            : links.broken(view.of(DcElement.IDENTIFIER));
    broken.ifPresent(problem -> tally.fail(BuiltIn.DC_IDENTIFIER, problem));
    if (!counted) {
      totals.deleted += record.header().isDeleted() ? 1 : 0;
      totals.other += record.header().isDeleted() ? 0 : 1;
      return;
    }
    totals.records++;
    if (tally.isCompliant()) {
      totals.compliant++;
    } else if (settings.estimateRepairs()
        && view != null
        && broken.isEmpty()
        && !tally.isBeyondNormalizing()
        && compliesAfterNormalizing(view)) {
      totals.repairable++;
    }
  }

  /** Checks the DIDL of an item whose oai_dc has been counted already. */
  void checkSecondFormat(ReadRecord read) {
    Optional<XmlFragment> didl = didl(read.record());
    tally.begin(read.record().header().identifier(), false);
    xmlRules.check(read, didl.isPresent(), tally);
    tally.countPasses(!read.record().header().isDeleted());
    didl.ifPresentOrElse(
        xml -> checkDidl(read.record(), xml),
        () ->
            tally.check(
                BuiltIn.DIDL_STRUCTURE,
                read.record().header().isDeleted(),
                "the metadata is not DIDL"));
  }

  private static Optional<XmlFragment> didl(OaiRecord record) {
    return record
        .metadata()
        .filter(
            xml ->
                !xml.namespace().equals(Namespaces.OAI_DC)
                    && ((Fragment) xml).tree().name().equals("DIDL"));
  }

  private void checkDidl(OaiRecord record, XmlFragment xml) {
    sawDidl = true;
    DidlRules.check(((Fragment) xml).tree(), record.header().identifier(), tally);
  }

  void checkValues(DcView view, Tally into) {
    sawDublinCore = true;
    DcRules.check(view, into);
    if (settings.profile() == Profile.OPENAIRE3) {
      OpenAireRules.check(view, into);
    }
    for (Rule rule : settings.customRules()) {
      into.custom(rule, requireNonNull(rule.check).apply(view.record));
    }
  }

  private boolean compliesAfterNormalizing(DcView view) {

    trial.begin("", false);
    checkValues(new DcView(view.normalized()), trial);
    return trial.isCompliant();
  }
}
