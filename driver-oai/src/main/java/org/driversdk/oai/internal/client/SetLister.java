package org.driversdk.oai.internal.client;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.internal.pmh.DescriptionXml;

/** Gets every page of ListSets. */
public final class SetLister {
  private static final int MOST_IDLE_PAGES = 100;

  private SetLister() {}

  /**
   * Returns the sets, each once, and shows each page to the consumer. A repository without sets has
   * none.
   */
  public static List<OaiSet> list(Client client, Consumer<Page> pages) throws IOException {
    Map<String, OaiSet> sets = new LinkedHashMap<>();
    Set<String> tokens = new HashSet<>();
    String token = "";
    int idle = 0;
    do {
      try (Page page = client.get("verb", "ListSets", "resumptionToken", token)) {
        pages.accept(page);
        if (page.envelope().is(ErrorCode.NO_SET_HIERARCHY)
            || page.envelope().is(ErrorCode.NO_RECORDS_MATCH)) {
          break;
        }
        int before = sets.size();
        DescriptionXml.sets(client.answer(page, "ListSets"))
            .forEach(set -> sets.putIfAbsent(set.spec(), set));
        idle = sets.size() == before ? idle + 1 : 0;
        token = page.envelope().token();
        if (!tokens.add(token) || idle > MOST_IDLE_PAGES) {
          throw new OaiException(page.source() + ": the list of sets never ends");
        }
      }
    } while (!token.isEmpty());
    return List.copyOf(sets.values());
  }
}
