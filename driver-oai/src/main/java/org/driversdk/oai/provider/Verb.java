package org.driversdk.oai.provider;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The six verbs and their arguments. */
enum Verb {
  IDENTIFY("Identify", "", ""),
  LIST_METADATA_FORMATS("ListMetadataFormats", "", "identifier"),
  LIST_SETS("ListSets", "", "resumptionToken"),
  GET_RECORD("GetRecord", "identifier metadataPrefix", ""),
  LIST_IDENTIFIERS("ListIdentifiers", "metadataPrefix", "from until set resumptionToken"),
  LIST_RECORDS("ListRecords", "metadataPrefix", "from until set resumptionToken");

  final String word;
  private final String required;
  private final String optional;

  Verb(String word, String required, String optional) {
    this.word = word;
    this.required = required;
    this.optional = optional;
  }

  static Optional<Verb> of(String word) {
    return Arrays.stream(values()).filter(verb -> verb.word.equals(word)).findFirst();
  }

  List<String> required() {
    return required.isEmpty() ? List.of() : List.of(required.split(" ", -1));
  }

  boolean allows(String argument) {
    return !argument.isEmpty()
        && List.of(("verb " + required + " " + optional).split(" ", -1)).contains(argument);
  }
}
