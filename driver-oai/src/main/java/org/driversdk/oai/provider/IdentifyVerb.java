package org.driversdk.oai.provider;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.Syntax;
import org.driversdk.oai.Descriptions;
import org.driversdk.oai.Identity;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.internal.pmh.OaiSyntax;
import org.driversdk.oai.internal.pmh.ResponseWriter;

/** Answers Identify. */
final class IdentifyVerb {
  private IdentifyVerb() {}

  static <T> void answer(Repository<T> repository, Request request, Reply reply, boolean gzip)
      throws Exception {
    Identity identity = repository.identity();
    Instant earliest =
        identity.earliestDatestamp().isPresent()
            ? identity.earliestDatestamp().get()
            : repository.source().earliestDatestamp().orElse(Instant.EPOCH);
    List<XmlFragment> descriptions = new ArrayList<>(identity.descriptions());
    if (identity.repositoryIdentifier().isEmpty()) {
      sampleIdentifier(repository)
          .ifPresent(sample -> descriptions.add(0, Descriptions.oaiIdentifier(sample)));
    }
    if (descriptions.stream()
        .noneMatch(description -> description.namespace().equals(Namespaces.EPRINTS))) {
      descriptions.add(Descriptions.eprints().build());
    }
    String earliestText = identity.granularity().format(earliest);
    ResponseWriter out =
        reply
            .begin(request)
            .leaf("repositoryName", identity.repositoryName())
            .leaf("baseURL", Syntax.toAnyUri(identity.baseUrl()))
            .leaf("protocolVersion", "2.0");
    for (String email : identity.adminEmails()) {
      out.leaf("adminEmail", email);
    }
    out.leaf("earliestDatestamp", earliestText)
        .leaf("deletedRecord", identity.deletedRecords().code())
        .leaf("granularity", identity.granularity().pattern());
    for (String encoding :
        (gzip ? identity.toBuilder().compression("gzip").build() : identity).compressions()) {
      out.leaf("compression", encoding);
    }
    out.wrapped("description", descriptions);
  }

  private static <T> Optional<String> sampleIdentifier(Repository<T> repository) throws Exception {
    try (Stream<SourceRecord<T>> first =
        repository.source().list(RecordQuery.builder().limit(1).build())) {
      return first
          .findFirst()
          .map(record -> record.header().identifier())
          .filter(identifier -> OaiSyntax.domainOf(identifier).isPresent());
    }
  }
}
