package org.driversdk.oai.provider;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.internal.pmh.ResponseWriter;

/** Answers ListSets, in pages that continue after a spec. */
final class ListSetsVerb {
  private ListSetsVerb() {}

  static void answer(Repository<?> repository, Request request, Reply reply) throws Exception {
    Token token =
        request.has("resumptionToken")
            ? Token.decode(request.get("resumptionToken"), Verb.LIST_SETS)
            : null;
    NavigableMap<String, OaiSet> all = repository.sets();
    NavigableMap<String, OaiSet> rest =
        all.tailMap(token == null ? "" : token.query().afterIdentifier(), false);
    if (rest.isEmpty()) {
      throw Token.bad();
    }
    List<Map.Entry<String, OaiSet>> page =
        rest.entrySet().stream().limit(repository.batchSize()).toList();
    page.forEach(set -> set.getValue().descriptions().forEach(ResponseWriter::checkForeign));
    ResponseWriter out = reply.begin(request);
    for (Map.Entry<String, OaiSet> set : page) {
      out.start("set")
          .leaf("setSpec", set.getKey())
          .leaf("setName", set.getValue().name())
          .wrapped("setDescription", set.getValue().descriptions());
      out.end();
    }
    long cursor = token == null ? 0 : token.cursor();
    RecordQuery position =
        RecordQuery.builder().after(RecordQuery.FIRST, page.get(page.size() - 1).getKey()).build();
    boolean more = rest.size() > page.size();
    if (more || token != null) {
      out.token(
          more
              ? new Token(Verb.LIST_SETS, position, cursor + page.size(), 0, Instant.EPOCH, 0)
                  .encode()
              : "",
          cursor,
          all.size(),
          reply.tokenExpiry());
    }
  }
}
