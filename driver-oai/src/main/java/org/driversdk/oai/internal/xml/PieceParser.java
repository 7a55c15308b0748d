package org.driversdk.oai.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.driversdk.oai.BadInputException;
import org.driversdk.oai.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * Parses the pieces that a {@link Splitter} cuts. One Woodstox parser serves piece after piece,
 * until one is faulty or the parent changes.
 */
public final class PieceParser {
  private final ReadOptions options;
  private final Feed feed = new Feed();
  private final Utf8 utf8 = new Utf8();
  private @Nullable TreeBuilder parser;
  private @Nullable TreeNode context;

  /** Makes a parser with these limits. */
  public PieceParser(ReadOptions options) {
    this.options = options;
  }

  /**
   * Parses one element in its parent's namespaces, mending it if need be and adding each repair to
   * the set.
   *
   * @throws XMLStreamException with a one-line reason, if it is beyond repair
   */
  public TreeNode parse(ByteBuffer piece, @Nullable TreeNode parent, Set<String> repairs)
      throws XMLStreamException, BadInputException {
    try {
      return parse(utf8.decode(piece.duplicate()), parent);
    } catch (XMLStreamException | CharacterCodingException refusal) {
      try {
        String mended =
            XmlRepair.repair(
                piece, parent == null ? Set.of() : parent.namespacesInScope().keySet(), repairs);
        TreeNode node = parse(CharBuffer.wrap(mended), parent);
        if (repairs.isEmpty()) {
          repairs.add("mended: " + Stax.reason(refusal));
        }
        return node;
      } catch (XMLStreamException e) {
        throw new XMLStreamException(Stax.reason(e));
      }
    }
  }

  /** Returns as much of a faulty piece as can be read, or null if its start tag cannot. */
  public @Nullable TreeNode salvage(ByteBuffer piece, @Nullable TreeNode parent) {
    parser = null;
    try {
      TreeBuilder in = new TreeBuilder(open(parent), options);
      feed.chars = UTF_8.decode(piece);
      return in.salvage(parent);
    } catch (XMLStreamException | BadInputException e) {
      return null;
    }
  }

  /** Returns null unless the piece is exactly one well-formed element. */
  @Nullable TreeNode parseClean(ByteBuffer piece, @Nullable TreeNode parent)
      throws BadInputException {
    try {
      CharBuffer chars = utf8.decode(piece);
      int length = chars.remaining();
      TreeNode node = parse(chars, parent);
      if (parser != null && parser.lastLength() == length) {
        return node;
      }
    } catch (XMLStreamException | CharacterCodingException e) {
      return null;
    }
    parser = null;
    return null;
  }

  private TreeNode parse(CharBuffer chars, @Nullable TreeNode parent)
      throws XMLStreamException, BadInputException {
    TreeBuilder in =
        parser != null && context == parent ? parser : new TreeBuilder(open(parent), options);
    parser = null;
    feed.chars = chars;
    TreeNode node = in.readNext(parent);
    if (!chars.hasRemaining()) {
      parser = in;
    }
    context = parent;
    return node;
  }

  private XMLStreamReader open(@Nullable TreeNode parent) throws XMLStreamException {
    StringBuilder wrapper = new StringBuilder("<wrapper-for-namespaces");
    if (parent != null) {
      parent
          .namespacesInScope()
          .forEach(
              (prefix, uri) ->
                  wrapper
                      .append(prefix.isEmpty() ? " xmlns" : " xmlns:")
                      .append(prefix)
                      .append("=\"")
                      .append(
                          uri.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;"))
                      .append('"'));
    }
    feed.chars = CharBuffer.wrap(wrapper.append('>'));
    XMLStreamReader in = Stax.reader(feed);
    in.next();
    return in;
  }

  /** Gives the current piece and then the end of input, so that an unfinished piece is an error. */
  private static final class Feed extends Reader {
    CharBuffer chars = CharBuffer.allocate(0);

    @Override
    public int read(char[] buffer, int offset, int length) {
      int count = Math.min(length, chars.remaining());
      chars.get(buffer, offset, count);
      return count == 0 ? -1 : count;
    }

    @Override
    public void close() {}
  }
}
