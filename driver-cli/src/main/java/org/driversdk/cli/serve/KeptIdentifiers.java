package org.driversdk.cli.serve;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.driversdk.model.DcElement;
import org.driversdk.model.Identifier;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.internal.client.Fingerprints;
import org.driversdk.oai.internal.pmh.OaiSyntax;
import org.driversdk.oai.provider.RecordQuery;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.oai.store.RecordStore;
import org.driversdk.oai.store.Refresh;
import org.driversdk.oai.store.StoredRecord;
import org.jspecify.annotations.Nullable;

/**
 * Lets a record without a header keep the identifier under which the store serves it. Releases
 * before 1.3.0 made that from the record's content, and now it comes from its DOI, Handle or URL.
 */
final class KeptIdentifiers {
  private static final Pattern BY_CONTENT =
      Pattern.compile(
          Pattern.quote(OaiSyntax.madeUpIdentifier(""))
              + "\\p{XDigit}{8}-\\p{XDigit}{4}-3\\p{XDigit}{3}-\\p{XDigit}{4}-\\p{XDigit}{12}");
  private static final String SEVERAL = "";
  private static final int PAGE = 200;

  private final RecordStore store;
  private final Refresh refresh;
  private final String prefix;
  private final Fingerprints given = new Fingerprints();
  private final Fingerprints inherited = new Fingerprints();
  private @Nullable Map<Long, String> byLinks;

  KeptIdentifiers(RecordStore store, Refresh refresh, String prefix) {
    this.store = store;
    this.refresh = refresh;
    this.prefix = prefix;
  }

  /** Tells whether an identifier was made from a record's content. */
  static boolean isByContent(String identifier) {
    return BY_CONTENT.matcher(identifier).matches();
  }

  /**
   * Returns the identifier to serve a record under. Two different records never get the same one
   * here.
   */
  String choose(String own, String byContent) throws SQLException {
    if (refresh.identifierOf(byContent).isPresent()
        && !inherited.contains(Fingerprints.of(byContent))) {
      given.add(Fingerprints.of(byContent));
      if (refresh.identifierOf(own).isEmpty()) {
        refresh.alias(own, byContent);
      }
      return byContent;
    }
    if (own.equals(byContent)) {
      return inherited.contains(Fingerprints.of(own)) ? own + "-2" : own;
    }
    Optional<String> known = refresh.identifierOf(own);
    String served =
        known.isPresent() ? known.get() : byLinks().getOrDefault(Fingerprints.of(own), SEVERAL);
    if (served.equals(SEVERAL)
        || served.equals(own)
        || (known.isEmpty() && !given.add(Fingerprints.of(served)))) {
      return own;
    }
    if (known.isEmpty()) {
      refresh.alias(own, served);
    }
    given.add(Fingerprints.of(served));
    inherited.add(Fingerprints.of(served));
    return served;
  }

  // A record may have been edited since an earlier release last read it. Its links still show which
  // it is.
  private Map<Long, String> byLinks() throws SQLException {
    if (byLinks == null) {
      byLinks = new HashMap<>();
      RecordQuery.Builder query = RecordQuery.builder().limit(PAGE);
      for (List<SourceRecord<StoredRecord>> page = store.list(query.build()).toList();
          !page.isEmpty();
          page = store.list(query.build()).toList()) {
        for (SourceRecord<StoredRecord> record : page) {
          addLinks(record, byLinks);
          query.after(record.header().datestamp(), record.header().identifier());
        }
      }
    }
    return byLinks;
  }

  private void addLinks(SourceRecord<StoredRecord> record, Map<Long, String> all) {
    String served = record.header().identifier();
    record.item().filter(item -> isByContent(served)).flatMap(item -> item.xml(OaiDc.INFO)).stream()
        .flatMap(xml -> OaiDc.read(xml).values(DcElement.IDENTIFIER).stream())
        .flatMap(text -> Identifier.tryParse(text).stream())
        .forEach(
            link ->
                all.merge(
                    Fingerprints.of(OaiSyntax.identifierOf(link, prefix)),
                    served,
                    (one, other) -> one.equals(other) ? one : SEVERAL));
  }
}
