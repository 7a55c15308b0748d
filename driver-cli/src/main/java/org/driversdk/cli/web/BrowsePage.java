package org.driversdk.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.driversdk.validate.internal.report.Escape.html;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.driversdk.cli.console.Console;
import org.driversdk.cli.serve.Catalogue;
import org.driversdk.cli.serve.Health;
import org.driversdk.cli.serve.Mark;
import org.driversdk.cli.serve.Note;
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

/** Shows a person how the records stand, and what was done to each. */
final class BrowsePage {
  private static final int PAGE_SIZE = 25;
  private static final String HEAD =
      """
      <!DOCTYPE html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
      <style>:root{color-scheme:light dark} body{font:15px/1.5 system-ui,sans-serif;max-width:56rem;margin:0 auto;padding:1rem;overflow-wrap:anywhere}
      article{border-top:1px solid #8884;padding:.6rem 0} h3{font-size:1rem;margin:0} article p{margin:0} small{opacity:.8} ul{columns:16rem} summary{cursor:pointer}
      article ul{columns:auto;font-size:.87rem;margin:.2rem 0} nav{display:flex;flex-wrap:wrap;gap:.5rem;margin:1rem 0} nav a{flex:1 1 8rem;border:1px solid #8886;border-radius:.4rem;padding:.5rem .7rem;text-decoration:none}
      nav b{display:block;font-size:1.4rem} form{display:flex;gap:.5rem;margin:1rem 0} input{flex:1;min-width:0} input,button{font:inherit;padding:.3rem .6rem}
      .fault{border-left:3px solid #d97706;padding-left:.5rem}</style>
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
                pair -> pair[0],
                pair -> Uris.decode(pair[1].replace('+', ' ')),
                (first, second) -> first));
  }

  private String body(Map<String, String> arguments) throws Exception {
    String after = arguments.getOrDefault("after", "");
    String identifier = arguments.getOrDefault("identifier", "").strip();
    Optional<Mark> mark =
        Stream.of(Mark.values())
            .filter(known -> known.label().equals(arguments.get("show")))
            .findFirst();
    String top = introduction() + status() + counts() + search(identifier) + sets();
    if (!identifier.isEmpty()) {
      return top + found(identifier);
    }
    return top
        + (mark.isPresent()
            ? marked(mark.get(), after)
            : listed(arguments.getOrDefault("set", ""), after));
  }

  private String found(String identifier) throws Exception {
    return catalogue
        .source()
        .find(identifier)
        .map(record -> "<h2>Record</h2>" + record(record, true))
        .orElse("<h2>No record has the identifier " + html(identifier) + "</h2>");
  }

  private String marked(Mark mark, String after) throws SQLException {
    List<SourceRecord<StoredRecord>> records =
        catalogue.marked(mark, after, PAGE_SIZE + 1).stream()
            .map(StoredRecord::toSourceRecord)
            .toList();
    return list(
        Console.records(catalogue.count(mark)) + " " + mark.words(),
        records,
        !after.isEmpty(),
        new ArrayList<>(),
        "show",
        mark.label());
  }

  private String listed(String set, String after) throws Exception {
    RecordQuery.Builder query =
        set.isEmpty() ? RecordQuery.builder() : RecordQuery.builder().set(set);
    long total = catalogue.source().count(query.build()).orElse(0);
    catalogue
        .source()
        .find(after)
        .map(SourceRecord::header)
        .ifPresent(last -> query.after(last.datestamp(), last.identifier()));
    long before = total - catalogue.source().count(query.build()).orElse(0);
    List<SourceRecord<StoredRecord>> records =
        catalogue.source().list(query.limit(PAGE_SIZE + 1).build()).toList();
    String heading =
        records.isEmpty()
            ? "No records"
            : "Records "
                + (before + 1)
                + " to "
                + (before + Math.min(PAGE_SIZE, records.size()))
                + " of "
                + total;
    List<String> links =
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
    return list(
        heading + (set.isEmpty() ? "" : " in " + set), records, before > 0, links, "set", set);
  }

  /** Shows a page. One record more than it holds means that another page follows. */
  private String list(
      String heading,
      List<SourceRecord<StoredRecord>> records,
      boolean later,
      List<String> links,
      String key,
      String value) {
    if (later) {
      links.add(link(root + "?" + Client.query(key, value), "First page"));
    }
    if (records.size() > PAGE_SIZE) {
      links.add(
          link(
              root
                  + "?"
                  + Client.query(
                      key, value, "after", records.get(PAGE_SIZE - 1).header().identifier()),
              "Next page"));
    }
    String paging = "<p>" + String.join(" · ", links) + "</p>";
    return "<h2>"
        + html(heading)
        + "</h2>"
        + paging
        + records.stream()
            .limit(PAGE_SIZE)
            .map(record -> record(record, false))
            .collect(Collectors.joining("\n"))
        + paging;
  }

  private String introduction() {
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
        + " · "
        + link(root + "health", "Health")
        + "</p>";
  }

  private String status() {
    Health health = catalogue.health();
    return health
            .last()
            .map(
                time ->
                    "<p>Last refresh "
                        + Granularity.SECOND.format(time)
                        + ": "
                        + html(health.outcome())
                        + ".</p>")
            .orElse("")
        + health.problems().stream()
            .map(problem -> "<p class=\"fault\">" + html(problem.words()) + "</p>")
            .collect(Collectors.joining());
  }

  private String counts() throws Exception {
    StringBuilder counts =
        new StringBuilder("<nav>" + count(root, catalogue.size(), "in all, with deletions"));
    for (Mark mark : Mark.values()) {
      counts.append(count(root + "?show=" + mark.label(), catalogue.count(mark), mark.words()));
    }
    return counts + "</nav>";
  }

  private static String count(String target, long count, String words) {
    return "<a href=\"" + html(target) + "\"><b>" + count + "</b> " + words + "</a>";
  }

  private String search(String identifier) {
    return "<form action=\""
        + root
        + "\"><input name=\"identifier\" aria-label=\"OAI identifier\" placeholder=\"OAI identifier\" value=\""
        + html(identifier)
        + "\"><button>Find</button></form>";
  }

  private String sets() throws Exception {
    Collection<OaiSet> sets =
        Stream.concat(catalogue.declaredSets().stream(), catalogue.source().sets().stream())
            .collect(
                Collectors.toMap(
                    OaiSet::spec, set -> set, (declared, plain) -> declared, TreeMap::new))
            .values();
    return "<details"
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

  private static String note(Note note, boolean open) {
    String changes =
        note.changes().stream()
            .map(line -> "<li>" + html(line) + "</li>")
            .collect(Collectors.joining());
    return (note.access().isEmpty() ? "" : "<p>Access: " + html(note.access()) + "</p>")
        + (note.missing().isEmpty()
            ? ""
            : "<p class=\"fault\">Still missing: " + html(note.missing()) + "</p>")
        + (changes.isEmpty()
            ? ""
            : "<details"
                + (open ? " open" : "")
                + "><summary><small>What was changed or left out ("
                + note.changes().size()
                + ")</small></summary><ul>"
                + changes
                + "</ul></details>");
  }

  private String record(SourceRecord<StoredRecord> record, boolean alone) {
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
        + note(Note.parse(record.item().map(StoredRecord::note).orElse("")), alone)
        + "</article>";
  }

  private String xml(String label, String... arguments) {
    return link(root + "oai?" + Client.query(arguments), label);
  }

  private static String link(String target, String label) {
    return "<a href=\"" + html(target) + "\">" + html(label) + "</a>";
  }
}
