package org.driversdk.validate.internal.probe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.driversdk.model.Granularity;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.internal.client.Client;
import org.driversdk.oai.internal.client.Page;
import org.driversdk.validate.internal.tally.BuiltIn;
import org.driversdk.validate.internal.tally.RepositoryFindings;
import org.jspecify.annotations.Nullable;

/**
 * Checks from, until and set with records that are known to exist.
 *
 * <p>A datestamp after until proves nothing by itself, because the record may have changed again.
 * So until is judged by records that are known not to have changed, and before the earliest
 * datestamp, where nothing can ever have.
 */
final class SelectionRules {
  private static final int MOST_PAGES = 20;

  private record Selection(List<OaiHeader> headers, String token, String error) {}

  private final Prober prober;
  private final Identity identity;
  private final HeaderRules known;
  private final RepositoryFindings findings;

  SelectionRules(Prober prober, Identity identity, RepositoryFindings findings, HeaderRules known) {
    this.known = known;
    this.prober = prober;
    this.identity = identity;
    this.findings = findings;
  }

  void check() throws IOException {
    List<OaiHeader> samples = known.samples();
    if (samples.isEmpty()) {
      findings.notChecked(BuiltIn.OAI_SELECTIVE, "there are no records to select");
      return;
    }
    checkDates(samples);
    checkSets();
    checkEmptySelections(samples);
  }

  private void checkDates(List<OaiHeader> samples) throws IOException {
    for (OaiHeader sample : samples) {
      for (Granularity granularity : EnumSet.of(Granularity.DAY, identity.granularity())) {
        String stamp = granularity.format(sample.datestamp());
        Instant from = sample.datestamp().truncatedTo(granularity.unit());
        expect(
            sample,
            header ->
                !header.datestamp().isBefore(from)
                    && (header.datestamp().isBefore(from.plus(1, granularity.unit()))
                        || !known.isUnchanged(header)),
            "from",
            stamp,
            "until",
            stamp);
      }
    }
  }

  private void checkSets() throws IOException {
    Map<String, OaiHeader> members = new LinkedHashMap<>(known.members());
    known.members().forEach((set, member) -> members.putIfAbsent(set.split(":", 2)[0], member));
    for (Map.Entry<String, OaiHeader> member : members.entrySet()) {
      expect(
          member.getValue(),
          header -> header.sets().isEmpty() || header.isInSet(member.getKey()),
          "set",
          member.getKey(),
          "from",
          Granularity.DAY.format(member.getValue().datestamp()));
    }
  }

  private void checkEmptySelections(List<OaiHeader> samples) throws IOException {
    Instant earliest =
        Stream.concat(
                identity.earliestDatestamp().stream(), samples.stream().map(OaiHeader::datestamp))
            .min(Comparator.naturalOrder())
            .orElseThrow();
    if (earliest.atOffset(ZoneOffset.UTC).getYear() > 1) {
      expect(
          null,
          header -> false,
          "from",
          Granularity.DAY.format(earliest.minus(9, ChronoUnit.DAYS)),
          "until",
          Granularity.DAY.format(earliest.minus(2, ChronoUnit.DAYS)));
      expect(
          null,
          header -> false,
          "until",
          Granularity.DAY.format(earliest.minus(2, ChronoUnit.DAYS)));
    }
    Instant future = Instant.parse("2999-01-01T00:00:00Z");
    expect(
        null,
        header -> !header.datestamp().isBefore(future),
        "from",
        Granularity.DAY.format(future));
    expect(null, header -> false, "set", "no-such-set");
  }

  private void expect(@Nullable OaiHeader wanted, Predicate<OaiHeader> belongs, String... arguments)
      throws IOException {
    String asked = Client.query(arguments);
    String query = "verb=ListIdentifiers&metadataPrefix=oai_dc&" + asked;
    boolean found = wanted == null;
    for (int pages = 0; pages < MOST_PAGES; pages++) {
      Selection page = prober.ask(query, false, SelectionRules::read).orElse(null);
      if (page == null) {
        // The failure is a finding already. Only a selection that should give a record is missed.
        if (wanted != null) {
          findings.notChecked(BuiltIn.OAI_SELECTIVE, "ListIdentifiers failed");
        }
        return;
      }
      Optional<OaiHeader> stray = page.headers().stream().filter(belongs.negate()).findFirst();
      findings.check(
          BuiltIn.OAI_SELECTIVE,
          stray.isEmpty(),
          URLDecoder.decode(asked, UTF_8) + " gives " + stray.map(OaiHeader::toString).orElse(""));
      found =
          found
              || page.headers().stream()
                  .anyMatch(
                      header -> header.identifier().equals(requireNonNull(wanted).identifier()));
      // A token may forget the selection, so one is followed even when the record has come.
      if (stray.isPresent() || (found && (pages > 0 || page.token().isEmpty()))) {
        return;
      }
      if (wanted != null && page.token().isEmpty()) {
        findings.check(
            BuiltIn.OAI_SELECTIVE,
            (pages > 0 && !page.error().isEmpty()) || hasChanged(wanted),
            URLDecoder.decode(asked, UTF_8)
                + " misses "
                + wanted
                + (page.error().isEmpty() ? "" : ": " + page.error()));
        return;
      }
      query = Client.query("verb", "ListIdentifiers", "resumptionToken", page.token());
    }
  }

  private boolean hasChanged(OaiHeader before) throws IOException {
    return prober
        .ask(
            Client.query(
                "verb", "GetRecord", "metadataPrefix", "oai_dc", "identifier", before.identifier()),
            false,
            SelectionRules::read)
        .map(
            now ->
                now.headers().stream()
                    .noneMatch(header -> header.datestamp().equals(before.datestamp())))
        .orElse(false);
  }

  private static Selection read(Page page) {
    ReadOptions quiet = ReadOptions.builder().listener(notice -> {}).build();
    try (Stream<OaiRecord> records = page.records(quiet)) {
      return new Selection(
          records.limit(10_000).map(OaiRecord::header).toList(),
          page.size() > 10_000 ? "" : page.envelope().token(),
          page.envelope().errorCode());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
