package org.driversdk.oai.internal.pmh;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import org.driversdk.model.Syntax;
import org.driversdk.oai.BadInputException;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlNode;
import org.driversdk.oai.internal.xml.Decoding;
import org.driversdk.oai.internal.xml.PieceParser;
import org.driversdk.oai.internal.xml.Splitter;
import org.driversdk.oai.internal.xml.TreeNode;
import org.jspecify.annotations.Nullable;

/** Reads OAI-PMH responses, bare records and bare metadata, one record at a time. */
public final class ResponseReader implements RecordInput {
  private static final Set<String> LISTS =
      Set.of("ListRecords", "ListIdentifiers", "GetRecord", "ListSets");

  private static final Pattern IDENTIFIER =
      Pattern.compile("<(?:\\w+:)?header[\\s>].*?identifier[^>]*>([^<]*)", Pattern.DOTALL);

  private static final int MOST_ENVELOPE_ELEMENTS = 500_000;

  private final InputStream in;
  private final String source;
  private final ReadOptions options;
  private final Consumer<Envelope> envelopes;
  private final PieceParser parser;
  private final Deque<TreeNode> open = new ArrayDeque<>();
  private final Set<String> reported = new HashSet<>();
  private final Wrappers wrappers = new Wrappers();
  private boolean file;
  private @Nullable Splitter splitter;
  private RecordMapper mapper;
  private boolean seenDocument;
  private String firstJunkTag = "";

  private int envelopeElements;
  private long position;

  /**
   * Reads a stream. Notices that belong to no delivered record go to the options' listener, and
   * each complete response to the consumer.
   */
  public ResponseReader(
      InputStream in, String source, ReadOptions options, Consumer<Envelope> envelopes) {
    this.in = in;
    this.source = source;
    this.options = options;
    this.envelopes = envelopes;
    parser = new PieceParser(options);
    mapper = new RecordMapper(source, "", null);
  }

  /**
   * Lets records stand inside any other elements, as they may in a file but not in a repository's
   * answer.
   */
  public ResponseReader withWrappers() {
    file = true;
    return this;
  }

  @Override
  public @Nullable OaiRecord next() throws IOException {
    try {
      if (splitter == null) {
        splitter =
            new Splitter(
                Decoding.toUtf8(
                    in,
                    charset ->
                        options
                            .listener()
                            .accept(
                                Notice.of(
                                    Notice.Kind.ENCODING,
                                    source,
                                    null,
                                    "encoded in " + charset.name() + ", not UTF-8"))),
                options.maxRecordBytes());
      }
      return advance(splitter);
    } catch (BadInputException e) {
      throw in(source, e);
    } catch (EOFException | ZipException e) {
      throw new BadInputException(
          BadInputException.Reason.DAMAGED, source + ": the compressed data is damaged or cut off");
    } catch (OaiException e) {
      throw e;
    } catch (IOException e) {
      throw new IOException(source + ": " + e.getMessage(), e);
    }
  }

  private @Nullable OaiRecord advance(Splitter xml) throws IOException {
    while (true) {
      switch (xml.next()) {
        case EOF -> {
          checkComplete();
          return null;
        }
        case DECLARATION -> {
          if (!xml.isAtVeryStart()) {
            repaired("an XML declaration that is not at the very start ignored");
          }
        }
        case TEXT -> text(xml);
        case END -> close(xml);
        case START -> {
          OaiRecord record = start(xml);
          if (record != null) {
            return record;
          }
        }
      }
    }
  }

  private @Nullable OaiRecord start(Splitter xml) throws IOException {
    String name = xml.localName();
    if (file && open.isEmpty() && firstJunkTag.isEmpty() && !isBare(name) && isOwnRecord(xml)) {
      return record(xml);
    }
    if (open.isEmpty()) {
      if (!name.equals("OAI-PMH")
          && !((isBare(name) || LISTS.contains(name)) && firstJunkTag.isEmpty())) {
        if (file
            && firstJunkTag.isEmpty()
            && (wrappers.isOpen()
                || (Wrappers.mayWrap(name) && (!seenDocument || !wrappers.first().isEmpty())))) {
          wrap(xml);
          return null;
        }
        firstJunkTag = firstJunkTag.isEmpty() && !seenDocument ? name : firstJunkTag;
        if (!seenDocument && name.equalsIgnoreCase("html")) {
          throw notOai();
        }
        junk(xml);
        return null;
      }
      if (seenDocument && !wrappers.isOpen()) {
        repaired("several documents in one file read one after another");
      } else if (reported.remove("")) {
        repaired("content before the document ignored");
      }
      // A collector's own elements may be named like metadata.
      seenDocument |= !isBare(name);
    }
    if (name.equals("record") || name.equals("header") || (open.isEmpty() && isBare(name))) {
      return record(xml);
    }
    if ((open.isEmpty() && name.equals("OAI-PMH")) || (open.size() <= 1 && LISTS.contains(name))) {
      enter(xml);
    } else if (name.equals("br")) {
      junk(xml);
    } else {
      xml.takeElement();
      keep(parse(xml.piece(), name));
    }
    return null;
  }

  // A start tag that cannot be parsed is left to the steps that report it.
  private boolean isOwnRecord(Splitter xml) throws IOException {
    try {
      return options.bareRecords().test(parser.parse(emptyElement(xml), parent(), new HashSet<>()));
    } catch (XMLStreamException e) {
      return false;
    }
  }

  private static boolean isBare(String name) {
    return name.equals("record") || Wrappers.mayBePayload(name);
  }

  private @Nullable TreeNode parent() {
    return open.isEmpty() ? wrappers.innermost() : open.peek();
  }

  private void wrap(Splitter xml) throws IOException {
    wrappers.enter(startTag(xml), options.maxDepth());
    seenDocument |= wrappers.isKnownCollection();
    if (xml.isEmptyElement()) {
      close(xml);
    }
  }

  private TreeNode startTag(Splitter xml) throws IOException {
    return parse(emptyElement(xml), xml.localName());
  }

  // A start tag is parsed as an empty element, for its namespaces and attributes.
  private static ByteBuffer emptyElement(Splitter xml) throws IOException {
    ByteBuffer tag = xml.piece();
    return xml.isEmptyElement()
        ? tag
        : ByteBuffer.allocate(tag.remaining() + 1)
            .put(tag.limit(tag.limit() - 1))
            .put((byte) '/')
            .put((byte) '>')
            .flip();
  }

  private void enter(Splitter xml) throws IOException {
    boolean empty = xml.isEmptyElement();
    TreeNode node = startTag(xml);
    keep(node);
    TreeNode root = open.peekLast();
    mapper =
        root == null
            ? new RecordMapper(source, "", null)
            : new RecordMapper(
                source,
                root.childText("request").split("\\?verb=", 2)[0],
                new Envelope(root).responseDate().orElse(null));
    open.push(node);
    if (empty) {
      close(xml);
    }
  }

  private void close(Splitter xml) throws BadInputException {
    if (open.isEmpty() && wrappers.leave(xml.localName())) {
      return;
    }
    if (open.stream().noneMatch(node -> node.name().equals(xml.localName()))) {
      junk(xml);
      return;
    }
    TreeNode node = open.pop();
    if (!node.name().equals(xml.localName())) {
      repaired("a missing </" + node.name() + "> added");
      node = open.pop();
    }
    if (open.isEmpty()) {
      envelopeElements = 0;
      mapper = new RecordMapper(source, "", null);
      envelopes.accept(new Envelope(node));
    }
  }

  private TreeNode parse(ByteBuffer piece, String name) throws BadInputException {
    Set<String> repairs = new LinkedHashSet<>();
    try {
      TreeNode node = parser.parse(piece, parent(), repairs);
      for (String repair : repairs) {
        repaired("in <" + name + ">: " + repair);
      }
      return node;
    } catch (XMLStreamException e) {
      throw new BadInputException(
          BadInputException.Reason.DAMAGED,
          "<" + Syntax.excerpt(name) + "> is not well-formed: " + e.getMessage());
    }
  }

  private void keep(TreeNode node) throws BadInputException {
    TreeNode parent = open.peek();
    envelopeElements += (int) node.descendants().count();
    if (envelopeElements > MOST_ENVELOPE_ELEMENTS) {
      throw new BadInputException(
          BadInputException.Reason.REFUSED,
          "more elements outside records than the limit of " + MOST_ENVELOPE_ELEMENTS);
    }
    if (parent != null) {
      parent.add(node);
    }
    if (parent != null
        && !parent.namespace().equals(node.namespace())
        && !node.children().isEmpty()) {
      repaired("<" + node.qualifiedName() + "> outside a record ignored");
    }
  }

  private @Nullable OaiRecord record(Splitter xml) throws IOException {
    position++;
    Set<String> repairs = new LinkedHashSet<>(0);
    String problem = "it has no identifier";
    TreeNode node = null;
    try {
      try {
        node = take(xml, repairs);
      } catch (BadInputException e) {
        if (e.reason() != BadInputException.Reason.REFUSED || !options.skipsRefused()) {
          throw e;
        }
        return refuse(xml, e);
      }
      keepPlace(node);
      XmlNode content = open.isEmpty() ? Wrappers.unwrap(node, options.bareRecords()) : node;
      if (content == null
          && (!seenDocument || !node.name().equals("record"))
          && (wrappers.isOpen() || !node.name().equals("record"))) {
        position--;
        firstJunkTag = wrappers.isOpen() ? firstJunkTag : node.qualifiedName();
        return null;
      }
      seenDocument = true;
      OaiRecord record =
          content == null
              ? null
              : mapper.map(content, open.isEmpty() && !Wrappers.isRecord(content), repairs);
      if (record != null) {
        if (options.isStrict() && !record.notices().isEmpty()) {
          throw strict(record.notices().get(0).message());
        }
        return record;
      }
    } catch (XMLStreamException e) {
      problem = "beyond repair: " + e.getMessage();
      seenDocument = true;
      xml.cutAtResumePoint();
    } catch (BadInputException e) {
      throw in("record " + label(xml), e);
    }
    // Without a list around it, the record is the whole input.
    if (parent() == null && !options.skipsRefused()) {
      throw new BadInputException(
          BadInputException.Reason.DAMAGED, "record " + label(xml) + ": " + problem);
    }
    if (options.isStrict()) {
      throw in("record " + label(xml), strict(problem));
    }
    if (node != null) {
      options
          .listener()
          .accept(
              Notice.skipped(source, label(xml), problem, null, parent() == null)
                  .withElement(node));
      return null;
    }
    return passOver(parser.salvage(xml.piece(), parent()), label(xml), problem, parent() == null);
  }

  private TreeNode take(Splitter xml, Set<String> repairs) throws IOException, XMLStreamException {
    TreeNode clean = xml.takeCleanElement(parser, parent());
    if (clean != null) {
      return clean;
    }
    xml.takeElement();
    boolean swallowing = xml.mayHaveSwallowed();
    if (swallowing) {
      doubt(label(xml));
    }
    TreeNode node = parser.parse(xml.piece(), parent(), repairs);
    if (swallowing && !repairs.isEmpty()) {
      throw new XMLStreamException("a comment or CDATA is not closed");
    }
    return node;
  }

  // Well-formed text stays text. But the records that it seems to hold must not count as gone.
  private void doubt(String label) {
    options
        .listener()
        .accept(
            Notice.of(
                Notice.Kind.INCOMPLETE,
                source,
                label,
                "a comment or CDATA in record "
                    + label
                    + " seems to hold further records; is it not closed?"));
  }

  private @Nullable OaiRecord refuse(Splitter xml, BadInputException why) throws IOException {
    String label = label(xml);
    TreeNode remains = parser.salvage(xml.ahead(), parent());
    xml.skipElement();
    if (xml.mayHaveSwallowed()) {
      doubt(label);
    }
    seenDocument = true;
    return passOver(remains, label, String.valueOf(why.getMessage()), true);
  }

  /**
   * Names a record that cannot be read. If its header says that it is deleted, that is all that
   * matters.
   */
  private @Nullable OaiRecord passOver(
      @Nullable TreeNode remains, String label, String problem, boolean refusal) {
    XmlNode header =
        remains == null || !Wrappers.isRecord(remains) ? null : remains.child("header");
    String identifier = header == null ? "" : header.childText("identifier");
    if (remains != null
        && header != null
        && !identifier.isEmpty()
        && header.attribute("status").equalsIgnoreCase("deleted")) {
      TreeNode bare = remains.withText("");
      bare.add((TreeNode) header);
      return mapper.map(
          bare, false, Set.of("only the header of a deleted record read; the rest is " + problem));
    }
    boolean headless = remains != null && open.isEmpty() && !Wrappers.isRecord(remains);
    options
        .listener()
        .accept(
            Notice.skipped(
                source,
                identifier.isEmpty() ? label : identifier,
                problem,
                headless ? Wrappers.unwrap(requireNonNull(remains), options.bareRecords()) : null,
                refusal));
    return null;
  }

  private void keepPlace(TreeNode record) throws BadInputException {
    TreeNode parent = open.peek();
    if (parent != null
        && (parent.children().isEmpty()
            || !parent.name().startsWith("List")
            || !parent
                .children()
                .get(parent.children().size() - 1)
                .is(record.namespace(), record.name()))) {
      keep(new TreeNode(parent, record.namespace(), record.prefix(), record.name()));
    }
  }

  private String label(Splitter xml) {
    Matcher identifier = IDENTIFIER.matcher(xml.preview());
    return identifier.find() && !identifier.group(1).isBlank()
        ? Syntax.excerpt(identifier.group(1).strip().replace("&amp;", "&"))
        : "number " + position;
  }

  // Text inside the envelope can be well-formed, and then it is the schema that it breaks.
  private void text(Splitter xml) throws BadInputException {
    if (open.isEmpty() && wrappers.isOpen()) {
      if (seenDocument && reported.add("wrapper text")) {
        options
            .listener()
            .accept(
                Notice.of(
                    Notice.Kind.IRREGULAR,
                    source,
                    null,
                    "text outside the records ignored: " + Syntax.excerpt(xml.preview().strip())));
      }
      return;
    }
    TreeNode parent = open.peek();
    if (parent != null && parent.leadingText().isEmpty()) {
      parent.markText(Syntax.excerpt(xml.preview()));
    }
    junk(xml);
  }

  // Before the root it is not yet known whether there is a document at all.
  private void junk(Splitter xml) throws BadInputException {
    if (!seenDocument) {
      reported.add("");
    } else if (reported.add("junk " + open.size())) {
      repaired(
          (open.isEmpty()
                  ? "content after the document ignored: "
                  : "content outside the records ignored: ")
              + Syntax.excerpt(xml.preview().strip()));
    }
  }

  private void repaired(String message) throws BadInputException {
    if (options.isStrict()) {
      throw strict(message);
    }
    if (reported.size() < 100 && reported.add(message)) {
      options.listener().accept(Notice.of(Notice.Kind.REPAIRED, source, null, message));
    }
  }

  private void checkComplete() throws BadInputException {
    if (!seenDocument) {
      firstJunkTag = wrappers.first().isEmpty() ? firstJunkTag : wrappers.first();
      throw notOai();
    }
    if (parent() != null) {
      throw new BadInputException(
          BadInputException.Reason.DAMAGED, "the XML is cut off after " + position + " records");
    }
  }

  private BadInputException notOai() {
    String found = describeJunk();
    return new BadInputException(
        BadInputException.Reason.DAMAGED,
        "expected an OAI-PMH response, a record or known metadata, but found " + found);
  }

  private static BadInputException in(String place, BadInputException fault) {
    return new BadInputException(fault.reason(), place + ": " + fault.getMessage());
  }

  private static BadInputException strict(String message) {
    return new BadInputException(
        BadInputException.Reason.REFUSED,
        "strict mode refuses what would otherwise be: " + message);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private String describeJunk() {
    if (firstJunkTag.isEmpty()) {
      return reported.isEmpty() ? "nothing" : "no XML";
    }
    return firstJunkTag.equalsIgnoreCase("html")
        ? "an HTML page"
        : "XML that starts with <" + Syntax.excerpt(firstJunkTag) + ">";
  }
}
