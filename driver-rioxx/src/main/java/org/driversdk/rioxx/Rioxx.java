package org.driversdk.rioxx;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.driversdk.model.PublicationValues;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.rioxx.internal.RioxxFormat;
import org.driversdk.rioxx.internal.RioxxReader;
import org.driversdk.rioxx.internal.RioxxRules;
import org.driversdk.validate.RuleSet;

/**
 * RIOXX 3.0, the profile of repositories in the United Kingdom.
 *
 * <p>Its schema contradicts its text, and rejects nearly every record that follows the text. The
 * format and the rules follow the text.
 */
public final class Rioxx {
  /**
   * The format. It is offered only for a record with a title, a creator, a landing page, a language
   * and a type. Its terms have the namespace of the profile's examples and of DSpace, at
   * docs.rioxx.net.
   */
  public static final RecordFormat FORMAT = new RioxxFormat();

  /** The same format, with the terms in the namespace of the schema, at www.rioxx.net. */
  public static final RecordFormat FORMAT_IN_SCHEMA_NAMESPACE =
      new RioxxFormat(RioxxFormat.SCHEMA_TERMS);

  /** The prefix, namespace and schema. */
  public static final FormatInfo INFO = FORMAT.info();

  /** The reader, which takes the terms in either namespace. */
  public static final RecordReader READER = new RioxxReader();

  /** The rules, as the profile {@code rioxx}. */
  public static final RuleSet RULES = new RioxxRules().ruleSet();

  private Rioxx() {}

  /**
   * Returns a record's XML. It is empty if the values lack anything, and {@link
   * RecordFormat#whyNot} then says what.
   */
  public static Optional<XmlFragment> toXml(PublicationValues values) {
    requireNonNull(values, "values");
    return RioxxFormat.write(values, RioxxFormat.TERMS);
  }
}
