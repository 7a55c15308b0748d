package org.driversdk.oai.provider;

import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.driversdk.model.Granularity;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Timestamps;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.internal.pmh.OaiSyntax;

/** A request whose arguments are all allowed and well-formed, so that they can be echoed. */
record Request(Verb verb, Map<String, String> arguments) {
  static Request parse(Map<String, ? extends List<String>> parameters, Granularity finest)
      throws ProtocolError {
    List<String> verbs = parameters.get("verb");
    Verb verb =
        Verb.of(verbs == null || verbs.size() != 1 ? "" : verbs.get(0))
            .orElseThrow(
                () -> new ProtocolError(ErrorCode.BAD_VERB, "Give one of the six verbs, once."));
    Map<String, String> arguments = new LinkedHashMap<>(Map.of("verb", verb.word));
    for (Map.Entry<String, ? extends List<String>> parameter : parameters.entrySet()) {
      String name = parameter.getKey();
      require(verb.allows(name), verb.word + " has no argument \"" + Syntax.excerpt(name) + "\".");
      require(parameter.getValue().size() == 1, "Give " + name + " once.");
      String value = parameter.getValue().get(0);
      require(
          !value.isEmpty() && value.length() <= OaiProvider.MAX_REQUEST_BYTES,
          name + " is empty or too long.");
      arguments.put(name, value);
    }
    Request request = new Request(verb, arguments);
    if (request.has("resumptionToken")) {
      require(arguments.size() == 2, "No other argument may stand beside resumptionToken.");
    } else {
      request.checkValues(finest);
    }
    return request;
  }

  private void checkValues(Granularity finest) throws ProtocolError {
    for (String name : verb.required()) {
      require(has(name), verb.word + " needs " + name + ".");
    }
    require(
        !has("metadataPrefix") || OaiSyntax.isPrefix(get("metadataPrefix")),
        "metadataPrefix has characters that a prefix cannot have.");
    require(!has("set") || OaiSyntax.isSetSpec(get("set")), "set is not a set spec.");
    for (String name : List.of("from", "until")) {
      require(
          !has(name)
              || (Timestamps.strict(get(name)) != null
                  && get(name).length() <= finest.pattern().length()),
          name
              + " must be a date"
              + (finest == Granularity.DAY ? "" : " or a UTC time")
              + " like "
              + finest.pattern()
              + ".");
    }
    if (has("from") && has("until")) {
      require(
          get("from").length() == get("until").length(),
          "from and until must have the same granularity.");
      require(get("from").compareTo(get("until")) <= 0, "from is after until.");
    }
  }

  boolean has(String name) {
    return arguments.containsKey(name);
  }

  String get(String name) {
    return arguments.getOrDefault(name, "");
  }

  /** Returns the list's query. The protocol's until covers its whole day or second. */
  RecordQuery query() {
    RecordQuery.Builder query = RecordQuery.builder().metadataPrefix(get("metadataPrefix"));
    Optional.ofNullable(Timestamps.strict(get("from"))).ifPresent(query::from);
    Optional.ofNullable(Timestamps.strict(get("until")))
        .ifPresent(
            until ->
                query.before(
                    until.plus(
                        1, get("until").length() == 10 ? ChronoUnit.DAYS : ChronoUnit.SECONDS)));
    return (has("set") ? query.set(get("set")) : query).build();
  }

  private static void require(boolean holds, String message) throws ProtocolError {
    if (!holds) {
      throw ProtocolError.badArgument(message);
    }
  }
}
