package org.driversdk.oai.format;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.driversdk.model.FoundRecord;
import org.driversdk.model.OaiHeader;
import org.driversdk.oai.XmlNode;

/**
 * Reads the records of one format. It only reports what the source says, and it must be
 * thread-safe. The command line finds implementations as services.
 */
public interface RecordReader {
  /**
   * Tells whether an element is a record of this format. To find a record that stands in a file
   * without an OAI-PMH header, it is asked about the start tag alone.
   */
  boolean matches(XmlNode root);

  /**
   * Returns the fields and files of a record that {@linkplain #matches matches}. Use {@link
   * SourceNode#read(XmlNode, String, java.util.function.BiConsumer)}, which lists whatever is not
   * taken.
   */
  FoundRecord read(XmlNode root);

  /**
   * Says why an item is no published work, if it is none. Such an item is passed over and counted.
   */
  default Optional<String> whyNoWork(XmlNode root) {
    requireNonNull(root, "root");
    return Optional.empty();
  }

  /**
   * Returns the header of a record that came without one. By default it keeps the one that was made
   * up. Its identifier then comes from the record's own DOI, Handle or URL, or else from its
   * content.
   *
   * @param identifierPrefix what the repository puts before its own numbers; it may be empty
   */
  default OaiHeader header(XmlNode root, OaiHeader madeUp, String identifierPrefix) {
    requireNonNull(root, "root");
    requireNonNull(madeUp, "madeUp");
    requireNonNull(identifierPrefix, "identifierPrefix");
    return madeUp;
  }

  /** Returns a reader that is made of its two steps. */
  static RecordReader of(Predicate<XmlNode> matches, Function<XmlNode, FoundRecord> read) {
    requireNonNull(matches, "matches");
    requireNonNull(read, "read");
    return new RecordReader() {
      @Override
      public boolean matches(XmlNode root) {
        return matches.test(root);
      }

      @Override
      public FoundRecord read(XmlNode root) {
        return read.apply(root);
      }
    };
  }
}
