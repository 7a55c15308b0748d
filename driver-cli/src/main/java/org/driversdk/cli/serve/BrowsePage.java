package org.driversdk.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.driversdk.validate.internal.report.Escape.html;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.driversdk.model.DcElement;
import org.driversdk.model.DublinCore;
import org.driversdk.model.Granularity;
import org.driversdk.model.OaiHeader;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Uris;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.internal.client.Client;
import org.driversdk.oai.provider.HttpBinding;
import org.driversdk.oai.provider.RecordQuery;
import org.driversdk.oai.provider.SourceRecord;
import org.driversdk.oai.store.StoredRecord;
import org.driversdk.vocab.Term;

/** Shows a person the identity, the sets and the records, with links to their XML. */
final class BrowsePage {
  private static final int PAGE_SIZE = 25;
  private static final String HEAD =
      """
      <!DOCTYPE html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
      <style>:root{color-scheme:light dark} body{font:15px/1.5 system-ui,sans-serif;max-width:56rem;margin:0 auto;padding:1rem;overflow-wrap:anywhere}
      article{border-top:1px solid #8884;padding:.6rem 0} h3{font-size:1rem;margin:0} article p{margin:0} small{opacity:.8} ul{columns:16rem} summary{cursor:pointer}
      article ul{columns:auto;font-size:.87rem;margin:.2rem 0} .fault{border-left:3px solid #d97706;padding-left:.5rem}</style>
      """;

  private final Catalogue catalogue;
  private final Identity identity;

  private final String root;

  BrowsePage(Catalogue catalogue, Identity identity, String root) {
    this.root = root;
    this.catalogue = catalogue;
    this.identity = identity;
  }

  void answer(boolean found, HttpBinding.Exchange exchange) throws IOException {
    String body;
    int status = found ? 200 : 404;
    try {
      body =
          found
              ? body(arguments(exchange))
              : "<title>Not found</title><p>Not found. " + link("/", "Start page") + "</p>";
    } catch (Exception e) {
      status = 503;
      body = "<title>Unavailable</title><p>The records cannot be read for now.</p>";
    }
    try (OutputStream out =
        exchange.respond(
            status,
            Map.of(
                "Content-Type",
                "text/html; charset=UTF-8",
                "Content-Security-Policy",
                "default-src 'none'; style-src 'unsafe-inline'"))) {
      out.write((HEAD + body).getBytes(UTF_8));
    }
  }

  private static Map<String, String> arguments(HttpBinding.Exchange exchange) {
    return Arrays.stream(Objects.toString(exchange.rawQuery(), "").split("&", 0))
        .map(pair -> pair.split("=", 2))
        .filter(pair -> pair.length == 2)
        .collect(
            Collectors.toMap(
                pair -> pair[0], pair -> Uris.decode(pair[1]), (first, second) -> first));
  }

  private String body(Map<String, String> arguments) throws Exception {
    String set = arguments.getOrDefault("set", "");
    RecordQuery.Builder query =
        set.isEmpty() ? RecordQuery.builder() : RecordQuery.builder().set(set);
    long total = catalogue.source().count(query.build()).orElse(0);
    catalogue
        .source()
        .find(arguments.getOrDefault("after", ""))
        .map(SourceRecord::header)
        .ifPresent(last -> query.after(last.datestamp(), last.identifier()));
    long before = total - catalogue.source().count(query.build()).orElse(0);
    List<SourceRecord<StoredRecord>> records =
        catalogue.source().list(query.limit(PAGE_SIZE).build()).toList();
    List<String> paging =
        new ArrayList<>(
            List.of(
                xml(
                    "This list as XML",
                    "verb",
                    "ListRecords",
                    "metadataPrefix",
                    "oai_dc",
                    "set",
                    set)));
    if (!set.isEmpty()) {
      paging.add(link(root, "All sets"));
    }
    if (before > 0) {
      paging.add(link(root + "?" + Client.query("set", set), "First page"));
    }
    if (before + records.size() < total) {
      paging.add(
          link(
              root
                  + "?"
                  + Client.query(
                      "set", set, "after", records.get(records.size() - 1).header().identifier()),
              "Next page"));
    }
    String navigation = "<p>" + String.join(" · ", paging) + "</p>";
    return introduction()
        + "<h2>"
        + (records.isEmpty()
            ? "No records"
            : "Records " + (before + 1) + " to " + (before + records.size()) + " of " + total)
        + html(set.isEmpty() ? "" : " in " + set)
        + "</h2>"
        + navigation
        + records.stream().map(this::record).collect(Collectors.joining("\n"))
        + navigation;
  }

  private String status() {
    List<String> lines = catalogue.status();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> (i == 0 ? "<p>" : "<p class=\"fault\">") + html(lines.get(i)) + "</p>")
        .collect(Collectors.joining());
  }

  private String introduction() throws Exception {
    Collection<OaiSet> sets =
        Stream.concat(catalogue.declaredSets().stream(), catalogue.source().sets().stream())
            .collect(
                Collectors.toMap(
                    OaiSet::spec, set -> set, (declared, plain) -> declared, TreeMap::new))
            .values();
    return "<title>"
        + html(identity.repositoryName())
        + "</title><h1>"
        + html(identity.repositoryName())
        + "</h1><p>Base URL <code>"
        + html(identity.baseUrl())
        + "</code> · "
        + html(String.join(", ", identity.adminEmails()))
        + "</p><p>"
        + Stream.of("Identify", "ListMetadataFormats", "ListSets")
            .map(verb -> xml(verb, "verb", verb))
            .collect(Collectors.joining(" · "))
        + "</p>"
        + status()
        + "<details"
        + (sets.size() < 12 ? " open" : "")
        + "><summary>"
        + sets.size()
        + (sets.size() == 1 ? " set" : " sets")
        + "</summary><ul>"
        + sets.stream()
            .map(
                set ->
                    "<li>"
                        + link(root + "?" + Client.query("set", set.spec()), set.name())
                        + "</li>")
            .collect(Collectors.joining())
        + "</ul></details>";
  }

  private String record(SourceRecord<StoredRecord> record) {
    OaiHeader header = record.header();
    DublinCore dc =
        record
            .item()
            .flatMap(item -> item.xml(OaiDc.INFO))
            .map(OaiDc::read)
            .orElse(DublinCore.of(List.of()));
    String links =
        record.item().map(StoredRecord::prefixes).orElse(List.of("oai_dc")).stream()
            .map(
                prefix ->
                    xml(
                        prefix,
                        "verb",
                        "GetRecord",
                        "metadataPrefix",
                        prefix,
                        "identifier",
                        header.identifier()))
            .collect(Collectors.joining(" · "));
    String byline =
        Stream.of(
                Syntax.excerpt(String.join("; ", dc.values(DcElement.CREATOR))),
                dc.first(DcElement.DATE).orElse(""),
                dc.first(DcElement.TYPE).orElse("").replace(Term.NAMESPACE, ""))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" · "));
    return "<article><h3>"
        + html(dc.first(DcElement.TITLE).orElse(header.isDeleted() ? "(deleted)" : "(no title)"))
        + "</h3><p>"
        + html(byline)
        + "</p><small>"
        + html(header.identifier() + " · " + Granularity.DAY.format(header.datestamp()))
        + " · "
        + links
        + "</small>"
        + note(record.item().map(StoredRecord::note).orElse(""))
        + "</article>";
  }

  private static String note(String note) {
    List<String> lines = List.of(note.split("\n", -1));
    int changes = lines.size() - 1;
    return (lines.get(0).isEmpty()
            ? ""
            : "<p class=\"fault\">Still missing: " + html(lines.get(0)) + "</p>")
        + (changes == 0
            ? ""
            : "<details><summary><small>What was changed ("
                + changes
                + ")</small></summary><ul>"
                + lines.stream()
                    .skip(1)
                    .map(line -> "<li>" + html(line) + "</li>")
                    .collect(Collectors.joining())
                + "</ul></details>");
  }

  private String xml(String label, String... arguments) {
    return link(root + "oai?" + Client.query(arguments), label);
  }

  private static String link(String target, String label) {
    return "<a href=\"" + html(target) + "\">" + html(label) + "</a>";
  }
}
