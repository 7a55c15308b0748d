package org.driversdk.oai.provider;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.internal.pmh.OaiSyntax;

/**
 * Finds ordering, bound and paging mistakes in a {@link RecordSource}, from any test framework. It
 * only reads. Fill the source first, with records that share a datestamp, a deleted one and nested
 * sets, and leave it unchanged meanwhile.
 */
public final class SourceContract {
  private static final int SAMPLE = 500;
  private static final RecordQuery ALL = RecordQuery.builder().limit(SAMPLE).build();

  private final RecordSource<?> source;
  private final List<String> problems = new ArrayList<>();
  private List<OaiHeader> sample = List.of();

  private SourceContract(RecordSource<?> source) {
    this.source = source;
  }

  /**
   * Checks the first 500 records and returns each problem in words; none if the source keeps the
   * contract. Too few records to show paging mistakes is a problem too.
   */
  public static List<String> check(RecordSource<?> source) {
    requireNonNull(source, "source");
    SourceContract contract = new SourceContract(source);
    try {
      contract.run();
    } catch (Exception e) {
      contract.problems.add("the source threw " + e);
    }
    return contract.problems.stream().distinct().limit(20).toList();
  }

  private void run() throws Exception {
    sample = list(ALL);
    List<Instant> times = sample.stream().map(OaiHeader::datestamp).toList();
    expect(
        times.stream().distinct().count() > 1 && times.stream().distinct().count() < times.size(),
        "the check needs records with different datestamps, and some that share one");
    expect(
        times.stream().sorted().toList().equals(times), "order: list is not ordered by datestamp");
    expect(
        sample.stream().map(OaiHeader::identifier).distinct().count() == sample.size(),
        "order: list gives an identifier twice");
    if (sample.isEmpty()) {
      return;
    }
    for (int size : new int[] {1, 2, 7}) {
      paging(size);
    }
    for (int i = 0; i < sample.size(); i += Math.max(1, sample.size() / 20)) {
      around(sample.get(i));
    }
    sets();
    expect(
        source.find(sample.get(0).identifier() + "-absent").isEmpty(),
        "find: it gives a record for an unknown identifier");
    expect(
        source.earliestDatestamp().filter(time -> !time.isAfter(times.get(0))).isPresent(),
        "earliestDatestamp: it is later than the first record, or absent");
    sample.stream()
        .filter(header -> OaiSyntax.domainOf(header.identifier()).isEmpty())
        .findFirst()
        .ifPresent(
            header -> problems.add("identifier: not oai:<domain>:<local>: " + header.identifier()));
  }

  private void paging(int size) throws Exception {
    RecordQuery query = ALL.toBuilder().limit(size).build();
    for (int from = 0; from < sample.size() + (sample.size() < SAMPLE ? 1 : -size); from += size) {
      List<OaiHeader> expected = sample.subList(from, Math.min(sample.size(), from + size));
      if (!same("paging", query, expected, list(query)) || expected.isEmpty()) {
        return;
      }
      query = query.after(expected.get(expected.size() - 1));
    }
  }

  private void around(OaiHeader header) throws Exception {
    Instant time = header.datestamp();
    selection("from is inclusive", ALL.toBuilder().from(time).build());
    selection("before is exclusive", ALL.toBuilder().before(time).build());
    // The protocol's bounds are whole seconds.
    Instant second = time.truncatedTo(ChronoUnit.SECONDS);
    selection("one second", ALL.toBuilder().from(second).before(second.plusSeconds(1)).build());
    expect(
        source
            .find(header.identifier())
            .map(SourceRecord::header)
            .filter(found -> describe(found).equals(describe(header)))
            .isPresent(),
        "find: it disagrees with list about " + header.identifier());
  }

  private void sets() throws Exception {
    Set<String> specs = new TreeSet<>(Set.of("no-such-set"));
    for (String spec :
        sample.stream().flatMap(header -> header.sets().stream()).distinct().limit(20).toList()) {
      expect(OaiSyntax.isSetSpec(spec), "set: not a valid spec: " + spec);
      specs.addAll(List.of(spec, spec.split(":", 2)[0]));
      // Neither a shorter spec nor SQL's wildcard may match.
      if (spec.length() > 1 && OaiSyntax.isSetSpec(spec.substring(0, spec.length() - 1))) {
        specs.addAll(
            List.of(
                spec.substring(0, spec.length() - 1), spec.substring(0, spec.length() - 1) + "_"));
      }
    }
    for (String spec : specs) {
      selection("set", ALL.toBuilder().set(spec).build());
    }
  }

  private void selection(String what, RecordQuery query) throws Exception {
    List<OaiHeader> expected = sample.stream().filter(query::matches).toList();
    List<OaiHeader> actual = list(query);
    // Past the sample there may be more, but they too must match.
    boolean beyond =
        sample.size() == SAMPLE
            && actual.size() > expected.size()
            && actual.stream().allMatch(query::matches);
    if (same(what, query, expected, beyond ? actual.subList(0, expected.size()) : actual)
        && actual.size() < SAMPLE) {
      expect(
          source.count(query).orElse(actual.size()) == actual.size(),
          "count: it differs from the " + actual.size() + " records listed " + query);
    }
  }

  private boolean same(
      String what, RecordQuery query, List<OaiHeader> expected, List<OaiHeader> actual) {
    for (int i = 0; i < Math.max(expected.size(), actual.size()); i++) {
      String wanted = i < expected.size() ? expected.get(i).identifier() : "the end";
      String given = i < actual.size() ? actual.get(i).identifier() : "the end";
      if (!wanted.equals(given)) {
        problems.add(what + ": expected " + wanted + " but got " + given + " " + query);
        return false;
      }
    }
    return true;
  }

  private List<OaiHeader> list(RecordQuery query) throws Exception {
    try (Stream<? extends SourceRecord<?>> records = source.list(query)) {
      List<OaiHeader> headers =
          records.limit(query.limit() + 1L).map(SourceRecord::header).toList();
      expect(headers.size() <= query.limit(), "limit: list gives more records than the limit");
      return headers.subList(0, Math.min(headers.size(), query.limit()));
    }
  }

  private static List<Object> describe(OaiHeader header) {
    return List.of(header.datestamp(), header.isDeleted(), new TreeSet<>(header.sets()));
  }

  private void expect(boolean holds, String problem) {
    if (!holds) {
      problems.add(problem);
    }
  }
}
