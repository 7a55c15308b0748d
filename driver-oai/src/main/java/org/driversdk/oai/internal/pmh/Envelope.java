package org.driversdk.oai.internal.pmh;

import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.model.Syntax;
import org.driversdk.model.internal.Timestamps;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.XmlNode;
import org.jspecify.annotations.Nullable;

/**
 * A response without its records. Each run of records or headers stands in its tree as one empty
 * element.
 */
public record Envelope(XmlNode root) {
  /** Returns the server's time. */
  public Optional<Instant> responseDate() {
    return Optional.ofNullable(Timestamps.lenient(root.childText("responseDate")));
  }

  /** Returns the errors, also those that stand inside the verb's element. */
  private Stream<XmlNode> errors() {
    return Stream.concat(
        root.children("error").stream(),
        root.children().stream().flatMap(answer -> answer.children("error").stream()));
  }

  // Any other error says more than that nothing matches.
  private @Nullable XmlNode error() {
    return errors()
        .min(
            Comparator.comparing(
                error -> error.attribute("code").equals(ErrorCode.NO_RECORDS_MATCH.code())))
        .orElse(null);
  }

  /** Returns the code of an error anywhere in the response, as it was given, or an empty string. */
  public String errorCode() {
    XmlNode error = error();
    if (error == null) {
      return "";
    }
    return error.attribute("code").isEmpty() ? "unknown" : error.attribute("code");
  }

  /** Tells whether the response is this error. */
  public boolean is(ErrorCode code) {
    return errorCode().equals(code.code());
  }

  /** Returns the error's code and words. */
  public String errorText() {
    XmlNode error = error();
    return Syntax.excerpt(errorCode() + " " + (error == null ? "" : error.text().strip())).strip();
  }

  /** Returns the error as an exception that names the source. */
  public OaiException failure(String source) {
    return new OaiException(
        source + ": the repository answers " + errorText(),
        ErrorCode.fromCode(errorCode()).orElse(null));
  }

  /** Returns the element of a verb, or null if this is not its answer. */
  public @Nullable XmlNode answer(String verb) {
    return root.child(verb);
  }

  /** Returns the resumption token's element, or null. Some servers put it after the list. */
  public @Nullable XmlNode tokenNode() {
    for (XmlNode child : root.children()) {
      if (child.child("resumptionToken") != null) {
        return child.child("resumptionToken");
      }
    }
    return root.child("resumptionToken");
  }

  /** Returns the resumption token without white space around it, or an empty string. */
  public String token() {
    XmlNode token = tokenNode();
    return token == null ? "" : token.text().strip();
  }

  /** Returns {@code completeListSize}, or -1. */
  public long listSize() {
    XmlNode token = tokenNode();
    return token != null && token.attribute("completeListSize").matches("\\d{1,15}")
        ? Long.parseLong(token.attribute("completeListSize"))
        : -1;
  }
}
