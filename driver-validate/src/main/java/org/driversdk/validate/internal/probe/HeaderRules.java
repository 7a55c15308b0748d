package org.driversdk.validate.internal.probe;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Granularity;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Syntax;
import org.driversdk.oai.DeletedRecords;
import org.driversdk.oai.Identity;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiNames;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.provider.SetRules;
import org.driversdk.validate.internal.rules.XmlRules;
import org.driversdk.validate.internal.run.Run;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.validate.internal.tally.RepositoryFindings;
import org.driversdk.validate.internal.tally.Tally;
import org.driversdk.vocab.AccessLevel;
import org.jspecify.annotations.Nullable;

/** The rules that compare each record of a repository with what the repository declares. */
final class HeaderRules {
  private static final int MOST_SETS = 50;
  private static final int MOST_DATESTAMPS = 10_000;

  private final Identity identity;
  private final Optional<String> domain;
  private final List<OaiSet> sets;
  private final SetRules setRules;
  private final boolean aggregator;
  private final boolean listsDublinCore;
  private final Tally tally;
  private final RepositoryFindings findings;
  private @Nullable OaiHeader oldest;
  private @Nullable OaiHeader newest;
  private final Map<String, OaiHeader> members = new LinkedHashMap<>();
  private final Map<String, Instant> datestamps = new HashMap<>();
  private String notOpen = "";
  private boolean allOpen = true;

  HeaderRules(
      Identity identity, List<OaiSet> sets, Instant now, Run run, RepositoryFindings findings) {
    this.identity = identity;
    this.sets = sets;
    aggregator = run.settings.aggregator();
    tally = run.tally;
    listsDublinCore = run.settings.metadataPrefix().equals(OaiDc.INFO.prefix());
    this.findings = findings;
    domain = identity.repositoryIdentifier();
    setRules = SetRules.of(Clock.fixed(now, ZoneOffset.UTC));
  }

  static boolean isIn(Granularity granularity, String datestamp) {
    return datestamp.length() == granularity.pattern().length()
        && Syntax.datestamp(datestamp).isPresent();
  }

  void check(OaiRecord read, Optional<DublinCore> dc) {
    OaiHeader header = read.header();
    Optional<String> own = OaiNames.domainOf(header.identifier());
    tally.check(
        BuiltIn.OAI_IDENTIFIER,
        own.isPresent() && (domain.isEmpty() || own.equals(domain)),
        header.identifier());
    String stamp =
        requireNonNull(XmlRules.header(read.element().orElseThrow())).childText("datestamp");
    boolean early =
        identity
            .earliestDatestamp()
            .filter(
                earliest ->
                    header.datestamp().isBefore(earliest.truncatedTo(header.granularity().unit())))
            .isPresent();
    tally.check(
        BuiltIn.OAI_DATESTAMP,
        isIn(identity.granularity(), stamp) && !early,
        early ? stamp + " is before earliestDatestamp" : stamp);
    findings.check(
        BuiltIn.OAI_PROTOCOL,
        !header.isDeleted() || identity.deletedRecords() != DeletedRecords.NO,
        "a deleted record, though deletedRecord is no");
    findings.check(
        BuiltIn.OAI_DC_FORMAT,
        header.isDeleted() || dc.isPresent() || !listsDublinCore,
        "a live record of the oai_dc list has no oai_dc");
    if (Syntax.datestamp(stamp).isPresent()) {
      oldest = oldest == null || header.datestamp().isBefore(oldest.datestamp()) ? header : oldest;
      newest = newest == null || header.datestamp().isAfter(newest.datestamp()) ? header : newest;
      for (String set : header.sets()) {
        if (members.size() < MOST_SETS) {
          members.putIfAbsent(set, header);
        }
      }
      if (datestamps.size() < MOST_DATESTAMPS) {
        datestamps.put(header.identifier(), header.datestamp());
      }
    }
    dc.ifPresent(record -> checkSets(header, record));
    if ((listsDublinCore ? dc.isPresent() : read.metadata().isPresent())
        && (aggregator
            || read.about().stream()
                .anyMatch(about -> about.namespace().equals(Namespaces.PROVENANCE)))) {
      tally.check(BuiltIn.OAI_PROVENANCE, read.provenance().isPresent(), "");
    }
  }

  private void checkSets(OaiHeader header, DublinCore record) {
    String level =
        record.values(DcElement.RIGHTS).stream()
            .map(String::strip)
            .filter(rights -> AccessLevel.fromUri(rights).isPresent())
            .collect(Collectors.joining(" "));
    boolean open = setRules.isDriver(record, true);
    allOpen &= open;
    notOpen = notOpen.isEmpty() && !open && !level.isEmpty() ? header.identifier() : notOpen;
    // DRIVER itself has no access levels, so a member that states none is not accused.
    if (header.isInSet(OaiSet.DRIVER.spec())) {
      tally.check(BuiltIn.OAI_DRIVER_SET, open || level.isEmpty(), "in the set, but " + level);
    }
    if (header.isInSet(OaiSet.OPENAIRE.spec())) {
      tally.check(
          BuiltIn.OPENAIRE_SET,
          setRules.isOpenAire(record),
          "in the set, but neither open nor funded");
    }
  }

  /** Returns the headers to probe with: the oldest and the newest. */
  List<OaiHeader> samples() {
    return Stream.of(oldest, newest)
        .filter(Objects::nonNull)
        .map(Objects::requireNonNull)
        .distinct()
        .toList();
  }

  /** Returns one member of each of the first sets that headers name. */
  Map<String, OaiHeader> members() {
    return members;
  }

  /** Tells whether the list had this record with this very datestamp. */
  boolean isUnchanged(OaiHeader header) {
    return header.datestamp().equals(datestamps.get(header.identifier()));
  }

  void finish(boolean sample) {
    if (!declared(OaiSet.OPENAIRE, BuiltIn.OPENAIRE_SET)) {
      findings.fail(BuiltIn.OPENAIRE_SET, "there is no set openaire");
    }
    if (declared(OaiSet.DRIVER, BuiltIn.OAI_DRIVER_SET)) {
      findings.check(
          BuiltIn.OAI_DRIVER_SET,
          sets.stream().noneMatch(set -> set.spec().startsWith("driver:")),
          "the set driver has sets below it");
    } else {
      findings.check(
          BuiltIn.OAI_DRIVER_SET,
          notOpen.isEmpty(),
          "there is no set driver, and " + notOpen + " is not open");
      if (!allOpen || sample) {
        findings.notChecked(
            BuiltIn.OAI_DRIVER_SET,
            "there is no driver set, and the records do not show whether all are open");
      }
    }
    tally.notChecked(BuiltIn.OAI_PROVENANCE, "for aggregators only, and no record has provenance");
  }

  private boolean declared(OaiSet wanted, BuiltIn rule) {
    Optional<OaiSet> found =
        sets.stream()
            .filter(set -> set.spec().equals(wanted.spec()))
            .findFirst()
            .or(
                () ->
                    sets.stream()
                        .filter(set -> set.spec().equalsIgnoreCase(wanted.spec()))
                        .findFirst());
    found.ifPresent(
        set ->
            findings.check(
                rule,
                set.spec().equals(wanted.spec()) && set.name().equals(wanted.name()),
                set.toString()));
    return found.isPresent();
  }
}
