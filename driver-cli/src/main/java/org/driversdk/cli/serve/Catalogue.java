package org.driversdk.cli.serve;

import java.time.Clock;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.cli.console.LeftOut;
import org.driversdk.didl.Didl;
import org.driversdk.model.CompoundObject;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Syntax;
import org.driversdk.normalize.RecordNormalizer;
import org.driversdk.oai.Descriptions;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.provider.InMemorySource;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.provider.RecordQuery;
import org.driversdk.oai.provider.SetRules;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.platforms.ConvertedRecord;
import org.driversdk.vocab.AccessLevel;
import org.jspecify.annotations.Nullable;

/** The records that driver serve holds in memory, and their provider. */
public final class Catalogue {
  record Item(DublinCore dublinCore, Optional<CompoundObject> object) {}

  final InMemorySource<Item> source =
      new InMemorySource<>(
          (item, prefix) -> !prefix.equals(Didl.INFO.prefix()) || item.object().isPresent());
  private final @Nullable RecordNormalizer normalizer;
  private final LeftOut leftOut;
  private final SetRules setRules = SetRules.of(Clock.systemUTC());
  private final Set<OaiSet> standardSets = new HashSet<>();

  /** Starts empty. */
  public Catalogue(@Nullable RecordNormalizer normalizer, LeftOut leftOut) {
    this.normalizer = normalizer;
    this.leftOut = leftOut;
  }

  /** Adds a record, in place of any with its identifier. */
  public void add(OaiRecord record, String from) {
    ConvertedRecord prepared =
        (normalizer == null ? ConvertedRecord.raw(record) : ConvertedRecord.of(record, normalizer))
            .orElse(null);
    if (prepared == null && !record.header().isDeleted()) {
      leftOut.addUnusable(record, from);
      return;
    }
    Set<String> sets = new LinkedHashSet<>(record.header().sets());
    if (prepared != null && normalizer != null) {
      applySetRules(prepared.dublinCore(), sets);
    }
    Stream.of(OaiSet.DRIVER, OaiSet.OPENAIRE)
        .filter(set -> sets.contains(set.spec()))
        .forEach(standardSets::add);
    OaiHeader header = record.header().withSets(sets);
    SourceRecord<Item> entry =
        prepared == null
            ? SourceRecord.deleted(header)
            : SourceRecord.of(
                header,
                new Item(
                    prepared.dublinCore(), prepared.compoundObject(leftOut.parts(record, from))));
    source.put(
        record
            .provenance()
            .map(
                step ->
                    entry.withProvenance(step.withAltered(step.isAltered() || normalizer != null)))
            .orElse(entry));
  }

  // Where a record states no access level, its own sets are all there is to go by.
  private void applySetRules(DublinCore record, Set<String> sets) {
    if (record.values(DcElement.RIGHTS).stream()
        .anyMatch(rights -> AccessLevel.fromUri(rights).isPresent())) {
      standardSets.add(OaiSet.DRIVER);
      sets.removeAll(List.of(OaiSet.DRIVER.spec(), OaiSet.OPENAIRE.spec()));
    }
    sets.addAll(
        setRules.setsOf(
            record, record.values(DcElement.IDENTIFIER).stream().anyMatch(Syntax::isWebUrl)));
  }

  /** Returns how many records there are. */
  public long size() {
    return source.count(RecordQuery.builder().build()).orElse(0);
  }

  List<OaiSet> sets() {
    return Stream.concat(standardSets.stream(), source.sets().stream())
        .collect(
            Collectors.toMap(OaiSet::spec, set -> set, (standard, plain) -> standard, TreeMap::new))
        .values()
        .stream()
        .toList();
  }

  OaiProvider.Builder<Item> provider(String baseUrl) {
    String terms = "Each record keeps the terms of the repository that it came from.";
    Identity identity =
        Identity.builder("DRIVER SDK local repository", baseUrl)
            .adminEmail("admin@local.invalid")
            .description(Descriptions.eprints().metadataPolicy(terms).dataPolicy(terms).build())
            .build();
    OaiProvider.Builder<Item> provider =
        OaiProvider.builder(identity, source)
            .format(OaiDc.formatAsFound(Item::dublinCore))
            .format(
                Didl.<Item>format(item -> item.object().orElseThrow())
                    .onlyIf(item -> item.object().isPresent()));
    standardSets.forEach(provider::set);
    return provider;
  }
}
