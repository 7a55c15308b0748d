package org.driversdk.oai.internal.pmh;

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
import org.driversdk.model.internal.Excerpt;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.internal.xml.Decoding;
import org.driversdk.oai.internal.xml.InputFault;
import org.driversdk.oai.internal.xml.PieceParser;
import org.driversdk.oai.internal.xml.Splitter;
import org.driversdk.oai.internal.xml.TreeNode;
import org.jspecify.annotations.Nullable;

/** Reads OAI-PMH responses, bare records and bare metadata, one record at a time. */
public final class ResponseReader implements RecordInput {
  private static final Set<String> LISTS =
      Set.of("ListRecords", "ListIdentifiers", "GetRecord", "ListSets");
  private static final Set<String> BARE = Set.of("record", "dc", "DIDL");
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
    } catch (InputFault e) {
      throw e.in(source);
    } catch (EOFException | ZipException e) {
      throw new InputFault(
          InputFault.Reason.DAMAGED, source + ": the compressed data is damaged or cut off");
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
    if (open.isEmpty()) {
      if (!name.equals("OAI-PMH")
          && !((BARE.contains(name) || LISTS.contains(name)) && firstJunkTag.isEmpty())) {
        firstJunkTag = firstJunkTag.isEmpty() && !seenDocument ? name : firstJunkTag;
        if (!seenDocument && name.equalsIgnoreCase("html")) {
          throw notOai();
        }
        junk(xml);
        return null;
      }
      if (seenDocument) {
        repaired("several documents in one file read one after another");
      } else if (!reported.isEmpty()) {
        reported.clear();
        repaired("content before the document ignored");
      }
      seenDocument = true;
    }
    if (name.equals("record") || name.equals("header") || (open.isEmpty() && BARE.contains(name))) {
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

  private void enter(Splitter xml) throws IOException {
    boolean empty = xml.isEmptyElement();
    ByteBuffer tag = xml.piece();
    // The start tag is parsed as an empty element, for its namespaces and attributes.
    TreeNode node =
        parse(
            empty
                ? tag
                : ByteBuffer.allocate(tag.remaining() + 1)
                    .put(tag.limit(tag.limit() - 1))
                    .put((byte) '/')
                    .put((byte) '>')
                    .flip(),
            xml.localName());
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

  private void close(Splitter xml) throws InputFault {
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
      envelopes.accept(new Envelope(node));
    }
  }

  private TreeNode parse(ByteBuffer piece, String name) throws InputFault {
    Set<String> repairs = new LinkedHashSet<>();
    try {
      TreeNode node = parser.parse(piece, open.peek(), repairs);
      for (String repair : repairs) {
        repaired("in <" + name + ">: " + repair);
      }
      return node;
    } catch (XMLStreamException e) {
      throw new InputFault(
          InputFault.Reason.DAMAGED,
          "<" + Excerpt.of(name) + "> is not well-formed: " + e.getMessage());
    }
  }

  private void keep(TreeNode node) throws InputFault {
    TreeNode parent = open.peek();
    envelopeElements += (int) node.descendants().count();
    if (envelopeElements > MOST_ENVELOPE_ELEMENTS) {
      throw new InputFault(
          InputFault.Reason.REFUSED,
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
      node = xml.takeCleanElement(parser, open.peek());
      if (node == null) {
        xml.takeElement();
        node = parser.parse(xml.piece(), open.peek(), repairs);
      }
      keepPlace(node);
      if (open.isEmpty() && node.name().equals("dc") && !DcXml.isOaiDc(node)) {
        firstJunkTag = node.qualifiedName();
        throw notOai();
      }
      OaiRecord record = mapper.map(node, repairs);
      if (record != null) {
        if (options.isStrict() && !record.notices().isEmpty()) {
          throw strict(record.notices().get(0).message());
        }
        return record;
      }
    } catch (XMLStreamException e) {
      problem = "beyond repair: " + e.getMessage();
      xml.cutAtResumePoint();
    } catch (InputFault e) {
      throw e.in("record " + label(xml));
    }
    // Without a list around it, the record is the whole input.
    if (open.isEmpty()) {
      throw new InputFault(InputFault.Reason.DAMAGED, "record " + label(xml) + ": " + problem);
    }
    if (options.isStrict()) {
      throw strict(problem).in("record " + label(xml));
    }
    Notice skipped = Notice.of(Notice.Kind.SKIPPED, source, label(xml), problem);
    options.listener().accept(node == null ? skipped : skipped.withElement(node));
    return null;
  }

  private void keepPlace(TreeNode record) throws InputFault {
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
        ? Excerpt.of(identifier.group(1).strip().replace("&amp;", "&"))
        : "number " + position;
  }

  // Text inside the envelope can be well-formed, and then it is the schema that it breaks.
  private void text(Splitter xml) throws InputFault {
    TreeNode parent = open.peek();
    if (parent != null && parent.leadingText().isEmpty()) {
      parent.markText(Excerpt.of(xml.preview()));
    }
    junk(xml);
  }

  // Before the root it is not yet known whether there is a document at all.
  private void junk(Splitter xml) throws InputFault {
    if (!seenDocument) {
      reported.add("");
    } else if (reported.add("junk " + open.size())) {
      repaired(
          (open.isEmpty()
                  ? "content after the document ignored: "
                  : "content outside the records ignored: ")
              + Excerpt.of(xml.preview().strip()));
    }
  }

  private void repaired(String message) throws InputFault {
    if (options.isStrict()) {
      throw strict(message);
    }
    if (reported.size() < 100 && reported.add(message)) {
      options.listener().accept(Notice.of(Notice.Kind.REPAIRED, source, null, message));
    }
  }

  private void checkComplete() throws InputFault {
    if (!seenDocument) {
      throw notOai();
    }
    if (!open.isEmpty()) {
      throw new InputFault(
          InputFault.Reason.DAMAGED, "the XML is cut off after " + position + " records");
    }
  }

  private InputFault notOai() {
    String found =
        firstJunkTag.equalsIgnoreCase("html")
            ? "an HTML page"
            : !firstJunkTag.isEmpty()
                ? "XML that starts with <" + Excerpt.of(firstJunkTag) + ">"
                : reported.isEmpty() ? "nothing" : "no XML";
    return new InputFault(
        InputFault.Reason.DAMAGED,
        "expected an OAI-PMH response, a record, oai_dc or DIDL, but found " + found);
  }

  private static InputFault strict(String message) {
    return new InputFault(
        InputFault.Reason.REFUSED, "strict mode refuses what would otherwise be: " + message);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
