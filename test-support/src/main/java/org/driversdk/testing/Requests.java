package org.driversdk.testing;

import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/**
 * Right and wrong requests to a provider whose records have the local identifiers 1 to 4 and 50%.
 */
public final class Requests {
  private Requests() {}

  /** Returns each query with the error that it should get, or an empty string. */
  public static Stream<Arguments> all() {
    return """
        |badVerb
        verb=identify|badVerb
        verb=Identify&verb=Identify|badVerb
        verb=Identify&x=%01|badArgument
        verb=GetRecord&identifier=a|badArgument
        verb=ListRecords|badArgument
        verb=ListRecords&metadataPrefix=|badArgument
        verb=ListRecords&metadataPrefix=a b|badArgument
        LIST&metadataPrefix=oai_dc|badArgument
        LIST&resumptionToken=x|badArgument
        LIST&set=a::b|badArgument
        LIST&from=2020-02-30|badArgument
        LIST&from=0000-01-01|badArgument
        LIST&from=2020-01-01T00:00:00|badArgument
        LIST&from=2020-01-02&until=2020-01-01|badArgument
        LIST&from=2020-01-01&until=2020-01-02T00:00:00Z|badArgument
        verb=ListRecords&resumptionToken=%00"<|badResumptionToken
        verb=ListSets&resumptionToken=1.x|badResumptionToken
        verb=ListRecords&metadataPrefix=marc|cannotDisseminateFormat
        verb=GetRecord&metadataPrefix=oai_dc&identifier=%25[#"#|idDoesNotExist
        verb=ListMetadataFormats&identifier=OAI:example.org:1|idDoesNotExist
        LIST&set=unknown|noRecordsMatch
        LIST&until=2019-01-01|noRecordsMatch
        verb=Identify|
        verb=ListSets|
        verb=ListMetadataFormats|
        LIST&until=9999-12-31|
        verb=ListIdentifiers&metadataPrefix=oai_dc|
        verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:example.org:4|
        verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:example.org:50%2525|
        """
        .lines()
        .map(
            line -> line.replace("LIST", "verb=ListRecords&metadataPrefix=oai_dc").split("\\|", -1))
        .map(parts -> Arguments.of(parts[0], parts[1]));
  }
}
