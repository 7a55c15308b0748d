package org.driversdk.validate.internal.report;

import static org.driversdk.validate.internal.report.Escape.json;

import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.driversdk.validate.Finding;
import org.driversdk.validate.Report;
import org.driversdk.validate.RuleResult;

/** The report for programs. */
public final class JsonReport {
  private JsonReport() {}

  /** Writes a report. */
  public static String of(Report report) {
    StringJoiner out = new StringJoiner(",\n ", "{", "}\n");
    out.add("\"verdict\":" + json(Wording.code(report.verdict())))
        .add("\"profile\":" + json(report.ruleSet().id()));
    out.add("\"records\":" + report.records())
        .add("\"compliantRecords\":" + report.compliantRecords());
    report.repairableRecords().ifPresent(count -> out.add("\"repairableRecords\":" + count));
    out.add("\"deletedRecords\":" + report.deletedRecords())
        .add("\"otherRecords\":" + report.otherRecords())
        .add("\"sample\":" + report.isSample());
    out.add(
        "\"rules\":"
            + report.rules().stream()
                .map(JsonReport::rule)
                .collect(Collectors.joining(",\n  ", "[\n  ", "]")));
    return out.add("\"notes\":" + json(report.notes()))
        .add("\"checklist\":" + json(report.checklist()))
        .toString();
  }

  private static String rule(RuleResult result) {
    return "{\"id\":"
        + json(result.rule().id())
        + ",\"level\":"
        + json(Wording.code(result.rule().level()))
        + ",\"outcome\":"
        + json(Wording.code(result.outcome()))
        + ",\"passed\":"
        + result.passed()
        + ",\"failed\":"
        + result.failed()
        + (result.unseen() == 0 ? "" : ",\"unseen\":" + result.unseen())
        + result.whyNotChecked().map(reason -> ",\"reason\":" + json(reason)).orElse("")
        + ",\"requirement\":"
        + json(result.rule().requirement())
        + ",\"examples\":"
        + result.examples().stream()
            .map(JsonReport::example)
            .collect(Collectors.joining(",", "[", "]"))
        + "}";
  }

  private static String example(Finding finding) {
    return "{\"record\":"
        + json(finding.record())
        + ",\"value\":"
        + json(finding.value())
        + finding.fix().map(fix -> ",\"fix\":" + json(fix)).orElse("")
        + "}";
  }
}
