package org.driversdk.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.driversdk.cli.serve.Catalogue;
import org.driversdk.cli.serve.Health;
import org.driversdk.cli.serve.Mark;
import org.driversdk.model.Granularity;
import org.driversdk.oai.internal.pmh.OaiSyntax;
import org.driversdk.oai.provider.HttpBinding;
import org.driversdk.oai.store.RefreshResult;

/** Tells a monitor how the refreshes go. Anyone may ask, so it names no path and no message. */
final class HealthPage {
  private HealthPage() {}

  static void answer(Catalogue catalogue, HttpBinding.Exchange exchange) throws IOException {
    Health health = catalogue.health();
    String counts = counts(catalogue);
    boolean well = health.problems().isEmpty() && !counts.equals("null");
    String json =
        "{\"status\":\""
            + (well ? "ok" : "problem")
            + "\",\"lastRefresh\":"
            + time(health.last())
            + ",\"lastGoodRefresh\":"
            + time(health.lastGood())
            + ",\"records\":"
            + counts
            + ",\"lastChanges\":"
            + health.result().map(HealthPage::changes).orElse("null")
            + ",\"guards\":"
            + list(health, true)
            + ",\"problems\":"
            + list(health, false)
            + health.leftSets().entrySet().stream()
                .map(left -> '"' + OaiSyntax.toSetSpec(left.getKey()) + "\":" + left.getValue())
                .collect(Collectors.joining(",", ",\"leftSets\":{", "}"))
            + "}\n";
    try (OutputStream out =
        exchange.respond(
            well ? 200 : 503,
            Map.of("Content-Type", "application/json", "Cache-Control", "no-store"))) {
      out.write(json.getBytes(UTF_8));
    }
  }

  private static String time(Optional<Instant> time) {
    return time.map(known -> '"' + Granularity.SECOND.format(known) + '"').orElse("null");
  }

  private static String counts(Catalogue catalogue) {
    try {
      StringBuilder counts = new StringBuilder("{\"all\":" + catalogue.size());
      for (Mark mark : Mark.values()) {
        counts.append(",\"").append(mark.label()).append("\":").append(catalogue.count(mark));
      }
      return counts + "}";
    } catch (Exception storeIsDown) {
      return "null";
    }
  }

  private static String changes(RefreshResult result) {
    return "{\"added\":"
        + result.added()
        + ",\"changed\":"
        + result.changed()
        + ",\"deleted\":"
        + result.deleted()
        + "}";
  }

  private static String list(Health health, boolean guards) {
    return health.problems().stream()
        .filter(problem -> (problem.kind() == Health.Kind.GUARD) == guards)
        .map(
            problem ->
                "{\"input\":"
                    + (problem.input() == 0 ? "null" : problem.input())
                    + (guards
                        ? ",\"absent\":" + problem.absent()
                        : ",\"kind\":\"" + problem.kind().name().toLowerCase(Locale.ROOT) + '"')
                    + "}")
        .collect(Collectors.joining(",", "[", "]"));
  }
}
