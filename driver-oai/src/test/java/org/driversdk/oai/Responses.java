package org.driversdk.oai;

/** Small responses for the tests to damage. */
public final class Responses {
  private Responses() {}

  /** Returns a record with a title, which is not escaped. */
  public static String record(Object id, String datestamp, String title) {
    return "<record><header><identifier>oai:example.org:"
        + id
        + "</identifier><datestamp>"
        + datestamp
        + "</datestamp></header><metadata>"
        + "<oai_dc:dc xmlns:oai_dc=\"http://www.openarchives.org/OAI/2.0/oai_dc/\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>"
        + title
        + "</dc:title></oai_dc:dc></metadata></record>\n";
  }

  /** Returns a plain record. */
  public static String record(int id) {
    return record(id, "2020-01-01T00:00:00Z", "Title " + id);
  }

  /** Returns a response with any content. */
  public static String response(String content) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<OAI-PMH xmlns=\"http://www.openarchives.org/OAI/2.0/\"><responseDate>2024-05-06T07:08:09Z</responseDate><request>https://example.org/oai</request>"
        + content
        + "</OAI-PMH>";
  }

  /** Returns a ListRecords response. */
  public static String list(String content) {
    return response("<ListRecords>" + content + "</ListRecords>");
  }

  /** Returns the local part of a record's identifier. */
  public static String id(OaiRecord record) {
    return record.header().identifier().substring("oai:example.org:".length());
  }
}
