package org.driversdk.validate.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.driversdk.validate.internal.report.Escape.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.driversdk.model.Syntax;
import org.driversdk.validate.Finding;
import org.driversdk.validate.Level;
import org.driversdk.validate.Report;
import org.driversdk.validate.RuleResult;
import org.driversdk.validate.Validator;

/** The report for a repository manager: one page, with no script and nothing to fetch. */
public final class HtmlReport {
  private final StringBuilder out = new StringBuilder();

  private HtmlReport() {}

  /** Writes a report. */
  public static String of(Report report) {
    HtmlReport page = new HtmlReport();
    page.summary(report);
    List<RuleResult> failed = Wording.with(report, RuleResult.Outcome.FAILED);
    page.section(
        "Fix first",
        failed.stream().filter(result -> result.rule().level() == Level.MANDATORY).toList());
    page.section(
        "Recommended",
        failed.stream().filter(result -> result.rule().level() == Level.RECOMMENDED).toList());
    page.section("Passed", Wording.with(report, RuleResult.Outcome.PASSED));
    page.unchecked(report);
    try (InputStream template =
        requireNonNull(Validator.class.getResourceAsStream("report.html"))) {
      return new String(template.readAllBytes(), UTF_8)
          .replace("{{verdict}}", Wording.words(report.verdict()))
          .replace("{{body}}", page.out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void summary(Report report) {
    out.append("<header class=\"" + Wording.code(report.verdict()) + "\">");
    element("p", "muted", report.ruleSet().name() + " · " + report.subject());
    element("h1", "", Wording.words(report.verdict()));
    element("p", "", Wording.meaning(report));
    out.append("</header>\n<div class=\"figures\">");
    figure(report.records(), "records checked");
    figure(report.compliantRecords(), "meet every mandatory rule");
    report.repairableRecords().ifPresent(count -> figure(count, "more would after normalizing"));
    out.append("</div>\n");
    Wording.caveats(report).forEach(caveat -> element("p", "muted", caveat));
  }

  private void figure(long count, String label) {
    out.append("<div><b>" + Wording.number(count) + "</b> " + label + "</div>");
  }

  private void section(String heading, List<RuleResult> results) {
    if (!results.isEmpty()) {
      element("h2", "", heading);
    }
    for (RuleResult result : results) {
      long total = result.passed() + result.failed();
      String counts =
          result.failed() > 0
              ? Wording.number(result.failed()) + " of " + Wording.number(total) + " fail"
              : Wording.number(total) + " pass";
      out.append(
          "<section class=\"" + Wording.code(result.rule().level()) + "\"><div class=\"rule\">");
      element("h3", "", result.rule().id());
      // One failure in a million must still show.
      long percent = result.failed() == 0 ? 100 : Math.min(99, 100 * result.passed() / total);
      out.append(
          "<div class=\"bar\" role=\"img\" aria-label=\""
              + counts
              + "\"><i style=\"width:"
              + percent
              + "%\"></i></div>");
      element("span", "count", counts);
      out.append("</div>");
      element("p", "", result.rule().requirement());
      if (!result.examples().isEmpty()) {
        examples(result);
      }
      out.append("</section>\n");
    }
  }

  private void examples(RuleResult result) {
    out.append(result.rule().level() == Level.MANDATORY ? "<details open>" : "<details>")
        .append(
            "<summary>Examples</summary><table><tr><th>Record</th><th>Found</th><th>Fix</th></tr>");
    for (Finding example : result.examples()) {
      out.append("<tr>");
      element("td", "record", example.record());
      element(
          "td",
          example.value().isEmpty() ? "muted" : "found",
          example.value().isEmpty() ? "missing" : example.value());
      element("td", "fix", example.fix().map(Syntax::excerpt).orElse(""));
      out.append("</tr>");
    }
    out.append("</table></details>");
  }

  private void unchecked(Report report) {
    List<RuleResult> inapplicable = Wording.with(report, RuleResult.Outcome.NOT_APPLICABLE);
    if (!inapplicable.isEmpty()) {
      element("h2", "", "Not applicable");
      element("p", "", Wording.ids(inapplicable));
    }
    element("h2", "", "Not checked");
    Wording.notChecked(report)
        .forEach((reason, ids) -> element("p", "", ids + " (" + reason + ")"));
    if (report.checklist().isEmpty()) {
      return;
    }
    element("p", "", "Only a person can decide these:");
    out.append("<ul>");
    report.checklist().forEach(point -> element("li", "", point));
    out.append("</ul>");
  }

  private void element(String name, String style, String text) {
    out.append(
        "<"
            + name
            + (style.isEmpty() ? "" : " class=\"" + style + "\"")
            + ">"
            + html(text)
            + "</"
            + name
            + ">\n");
  }
}
