package org.driversdk.oai.provider;

import java.util.ArrayList;
import java.util.List;
import org.driversdk.model.Syntax;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.MetadataFormat;
import org.driversdk.oai.internal.pmh.ResponseWriter;

/** Answers GetRecord and ListMetadataFormats, the verbs that can be about one item. */
final class ItemVerbs {
  private ItemVerbs() {}

  static <T> void getRecord(Repository<T> repository, Request request, Reply reply)
      throws Exception {
    MetadataFormat<? super T> format = repository.format(request.get("metadataPrefix"));
    try (Repository.Ready ready =
        repository.prepare(repository.find(request.get("identifier")), format, true)) {
      if (ready == null) {
        throw new ProtocolError(
            ErrorCode.CANNOT_DISSEMINATE_FORMAT, "This record is not available in that format.");
      }
      reply.begin(request).record(ready.record(), repository.identity().granularity());
    }
  }

  static <T> void listMetadataFormats(Repository<T> repository, Request request, Reply reply)
      throws Exception {
    SourceRecord<T> record =
        request.has("identifier") ? repository.find(request.get("identifier")) : null;
    List<FormatInfo> formats = new ArrayList<>();
    for (MetadataFormat<? super T> format : repository.formats().values()) {
      if (record == null || repository.prepare(record, format, false) != null) {
        formats.add(format.info());
      }
    }
    if (formats.isEmpty()) {
      throw new ProtocolError(
          ErrorCode.NO_METADATA_FORMATS, "This record is not available in any format.");
    }
    ResponseWriter out = reply.begin(request);
    for (FormatInfo format : formats) {
      out.start("metadataFormat")
          .leaf("metadataPrefix", format.prefix())
          .leaf("schema", Syntax.toAnyUri(format.schema()))
          .leaf("metadataNamespace", Syntax.toAnyUri(format.namespace()))
          .end();
    }
  }
}
