package org.driversdk.oai.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.driversdk.model.internal.Ascii;
import org.driversdk.oai.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a UTF-8 document into tags and whole elements without parsing it, so that a fault in one
 * record cannot stop the next.
 */
public final class Splitter {
  /** What {@link #next} found. */
  public enum Token {
    /** A start tag or an empty element. */
    START,
    /** An end tag. */
    END,
    /** An XML declaration. */
    DECLARATION,
    /** Text between elements that is more than white space. */
    TEXT,
    /** The end of the input. */
    EOF
  }

  private final ByteWindow in;
  private final int maxBytes;
  private String name = "";
  private String endTag = "";
  private int length;
  private boolean untouched = true;
  private boolean atVeryStart;
  private boolean recordsBreakOff;
  private boolean maySwallow;

  /** Reads a stream, holding at most the given number of bytes at a time. */
  public Splitter(InputStream utf8, int maxBytes) {
    this.in = new ByteWindow(utf8, maxBytes);
    this.maxBytes = maxBytes;
  }

  /**
   * Moves past the current piece to the next, over comments, instructions and a harmless DOCTYPE.
   */
  public Token next() throws IOException {
    while (true) {
      in.skip(length);
      untouched &= length == 0;
      length = 0;
      for (int c = in.at(0); c == ' ' || c == '\n' || c == '\r' || c == '\t'; c = in.at(0)) {
        in.skip(1);
        untouched = false;
      }
      if (in.at(0) < 0) {
        return Token.EOF;
      }
      int second = in.at(1);
      if (in.at(0) != '<'
          || !(second == '/'
              || second == '?'
              || second == '!'
              || second >= 0x80
              || second == '_'
              || Ascii.isLetter(second))) {
        int tag = in.find('<', 1);
        if (tag < 0 && in.isFull()) {
          throw cutOff();
        }
        length = tag < 0 ? in.available() : tag;
        return Token.TEXT;
      }
      length = second == '!' || second == '?' ? afterSpecial(0) : afterTag(0);
      if (length < 0) {
        length = 0;
        throw cutOff();
      }
      if (in.has("<?xml", 0) && in.at(5) <= ' ') {
        atVeryStart = untouched;
        return Token.DECLARATION;
      }
      if (in.has("<![CDATA[", 0)) {
        return Token.TEXT;
      }
      if (second != '!' && second != '?') {
        int from = second == '/' ? 2 : 1;
        if (!isName(from)) {
          name = in.latin1(from, nameEnd(from));
          endTag = "</" + name + ">";
        }
        return second == '/' ? Token.END : Token.START;
      }
    }
  }

  /** Returns the current tag's name without its prefix. */
  public String localName() {
    return name.substring(name.indexOf(':') + 1);
  }

  /** Tells whether the current start tag is an empty element. */
  public boolean isEmptyElement() throws IOException {
    return in.at(length - 2) == '/';
  }

  /** Tells whether the current declaration stands where XML wants it. */
  public boolean isAtVeryStart() {
    return atVeryStart;
  }

  /** Returns the current piece, valid until the next call. */
  public ByteBuffer piece() {
    return in.view(length);
  }

  /** Returns the start of the current piece, for a message. */
  public String preview() {
    return UTF_8.decode(in.view(Math.min(length, 2000))).toString();
  }

  /**
   * Extends the current start tag to the first end tag of its name, if that is at hand, and parses
   * it. Only a clean parse proves that guess, so anything else gives null and leaves the tag as it
   * was.
   */
  public @Nullable TreeNode takeCleanElement(PieceParser parser, @Nullable TreeNode parent)
      throws IOException {
    int end = recordsBreakOff || isEmptyElement() ? -1 : in.afterInMemory(endTag, length);
    int tagLength = length;
    length = end < 0 ? length : end;
    TreeNode node = end < 0 ? null : parser.parseClean(piece(), parent);
    length = node == null ? tagLength : end;
    return node;
  }

  /**
   * Extends the current start tag to its whole element, or to where a record without an end tag
   * breaks off.
   */
  public void takeElement() throws IOException {
    int depth = isEmptyElement() ? 0 : 1;
    int first = name.charAt(0);
    int offset = length;
    while (depth > 0 && offset >= 0) {
      int tag = in.find('<', offset);
      int second = tag < 0 ? -1 : in.at(tag + 1);
      if (second < 0) {
        offset = -1;
      } else if (recordsBreakOff && isResumePoint(tag)) {
        length = tag;
        return;
      } else if (second == '!' && !recordsBreakOff) {
        offset = afterSpecial(tag);
        // One that is never closed is no comment and no CDATA.
        recordsBreakOff = offset < 0 && !in.isFull();
        maySwallow |= hasStartTag(tag, offset);
        offset = recordsBreakOff ? tag + 2 : offset;
      } else if (second == '/' && in.at(tag + 2) == first && isName(tag + 2)) {
        depth--;
        offset = afterTag(tag);
      } else if (second == first && isName(tag + 1)) {
        offset = afterTag(tag);
        depth += offset > 0 && in.at(offset - 2) == '/' ? 0 : 1;
      } else {
        offset = tag + 2;
      }
    }
    length = offset < 0 ? in.available() : offset;
    if (offset < 0 && !cutAtResumePoint()) {
      length = Math.min(length, 2000);
      throw cutOff();
    }
  }

  /**
   * Tells, once, whether a comment or CDATA in the last element held a start tag of that element's
   * name. If it was left open by mistake, it has taken in the records up to the end of a later one.
   */
  public boolean mayHaveSwallowed() {
    boolean was = maySwallow;
    maySwallow = false;
    return was;
  }

  private boolean hasStartTag(int from, int to) throws IOException {
    for (int tag = from < to ? in.find('<', from) : -1;
        tag >= 0 && tag < to;
        tag = in.find('<', tag + 1)) {
      if (isName(tag + 1)) {
        return true;
      }
    }
    return false;
  }

  /** Returns all that is at hand from the current tag on, valid until the next call. */
  public ByteBuffer ahead() {
    return in.view(in.available());
  }

  /**
   * Moves past the current element, however large it is, and holds no more of it than the limit.
   */
  public void skipElement() throws IOException {
    length = 0;
    boolean first = true;
    for (int depth = 0; first || depth > 0; first = false) {
      slideTo("<");
      if (!first && recordsBreakOff && isResumePoint(0)) {
        return;
      }
      if (in.has("<!--", 0) || in.has("<![CDATA[", 0)) {
        slideTo(in.at(2) == '-' ? "-->" : "]]>");
      } else if (in.at(1) == '/' ? isName(2) : isName(1)) {
        int end = afterTag(0);
        int opened = end > 0 && in.at(end - 2) == '/' ? 0 : 1;
        depth += in.at(1) == '/' ? -1 : opened;
        in.skip(Math.max(1, end));
      } else if (in.has("</", 0) && isResumePoint(0)) {
        // The list ends, so the record has no end tag.
        return;
      } else {
        in.skip(1);
      }
    }
  }

  private void slideTo(String text) throws IOException {
    int end = in.after(text, 0);
    while (end < 0 && in.isFull() && in.available() > text.length()) {
      maySwallow |= text.length() > 1 && hasStartTag(0, in.available());
      in.skip(in.available() - text.length());
      end = in.after(text, 0);
    }
    if (end < 0) {
      throw cutOff();
    }
    maySwallow |= text.length() > 1 && hasStartTag(0, end);
    in.skip(end - text.length());
  }

  /** Shortens the current piece if it has swallowed the next record or the list's end. */
  public boolean cutAtResumePoint() throws IOException {
    for (int tag = in.find('<', 1); tag > 0 && tag < length; tag = in.find('<', tag + 1)) {
      if (isResumePoint(tag)) {
        length = tag;
        // Looking far ahead again for each broken record would take quadratic time.
        recordsBreakOff = true;
        return true;
      }
    }
    return false;
  }

  private boolean isResumePoint(int tag) throws IOException {
    String prefix = name.substring(0, name.indexOf(':') + 1);
    if (in.has("<" + prefix + "resumptionToken", tag)
        || in.has("</" + prefix + "ListRecords", tag)
        || in.has("</" + prefix + "ListIdentifiers", tag)
        || in.has("</" + prefix + "GetRecord", tag)) {
      return true;
    }
    int inner = isName(tag + 1) ? in.find('<', tag + 1) : -1;
    return inner > 0
        && in.has("<" + prefix + (localName().equals("record") ? "header" : "identifier"), inner);
  }

  private boolean isName(int offset) throws IOException {
    return in.has(name, offset) && isNameEnd(in.at(offset + name.length()));
  }

  private static boolean isNameEnd(int c) {
    return c <= ' ' || c == '>' || c == '/' || c == '<';
  }

  private int nameEnd(int from) throws IOException {
    int offset = from;
    while (!isNameEnd(in.at(offset))) {
      offset++;
    }
    return offset;
  }

  // No tag holds a "<", so one ends a tag whose quotes do not match.
  private int afterTag(int start) throws IOException {
    int quote = 0;
    for (int offset = start + 1; ; offset++) {
      int c = in.at(offset);
      if (c < 0) {
        return -1;
      }
      if (c == '<' || (c == '>' && quote == 0)) {
        return c == '<' ? offset : offset + 1;
      }
      if (c == quote) {
        quote = 0;
      } else if (quote == 0 && (c == '"' || c == '\'')) {
        quote = c;
      }
    }
  }

  private int afterSpecial(int start) throws IOException {
    if (in.has("<!--", start)) {
      return in.after("-->", start + 4);
    }
    if (in.has("<![CDATA[", start)) {
      return in.after("]]>", start);
    }
    if (in.has("<!ENTITY", start)) {
      throw new BadInputException(
          BadInputException.Reason.REFUSED, "entity declarations are not allowed");
    }
    if (in.at(start + 1) == '?') {
      return in.after(">", start);
    }
    // A DOCTYPE ends here at its first declaration, and each of those is looked at in turn.
    int end = afterTag(start);
    return end > 0 && in.at(end - 1) == '>' && start == 0 ? afterSubset(end) : end;
  }

  private int afterSubset(int from) throws IOException {
    int offset = from;
    while (in.at(offset) >= 0 && in.at(offset) <= ' ') {
      offset++;
    }
    return in.has("]>", offset) ? offset + 2 : from;
  }

  private BadInputException cutOff() {
    return in.isFull()
        ? new BadInputException(
            BadInputException.Reason.REFUSED,
            "larger than the limit of " + maxBytes + " bytes for one record")
        : new BadInputException(BadInputException.Reason.DAMAGED, "the XML is cut off");
  }
}
