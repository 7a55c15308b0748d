package org.driversdk.examples.usage;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Reads Apache's combined log format, with the URLs of DSpace and EPrints. */
final class AccessLog {
  private static final String QUOTED = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
  private static final Pattern LINE =
      Pattern.compile(
          "(\\S+) \\S+ .{1,200}? \\[([^]]+)] "
              + QUOTED
              + " (\\d{3}) (\\d{1,18}|-) "
              + QUOTED
              + " "
              + QUOTED
              + ".*");
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("dd/MMM/uuuu:HH:mm:ss Z", Locale.ENGLISH);
  private static final Pattern ABSTRACT =
      Pattern.compile("(?:/\\w+)?/handle/([\\d.]+/\\d+)/?|(?:/id/eprint)?/(\\d+)/?");
  private static final Pattern FULL_TEXT =
      Pattern.compile(
          "(?:(?:/\\w+)?/bitstream/(?:handle/)?([\\d.]+/\\d+)|(?:/id/eprint)?/(\\d+)/\\d+)/.*\\.(\\w{1,5})");

  private AccessLog() {}

  /**
   * Returns the events, and tells the listener the number of each line that is not in the format.
   */
  static List<UsageEvent> read(Path file, LongConsumer badLine) throws IOException {
    List<UsageEvent> events = new ArrayList<>();
    try (InputStream raw = Files.newInputStream(file);
        BufferedReader in =
            text(file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw)) {
      long number = 0;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        Optional<UsageEvent> event = parse(line.replace("\uFEFF", "").strip());
        event.ifPresent(events::add);
        number++;
        if (event.isEmpty() && !line.isBlank()) {
          badLine.accept(number);
        }
      }
    }
    return events;
  }

  // A log that went through a Windows shell is UTF-16, with a byte-order mark.
  private static BufferedReader text(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    in.mark(1);
    boolean marked = in.read() >= 0xFE;
    in.reset();
    return new BufferedReader(new InputStreamReader(in, marked ? UTF_16 : UTF_8));
  }

  static Optional<UsageEvent> parse(String line) {
    Matcher fields = LINE.matcher(line);
    if (!fields.matches()) {
      return Optional.empty();
    }
    String path = fields.group(3).startsWith("GET ") ? fields.group(3).split("[ ?]", 3)[1] : "";
    Matcher page = ABSTRACT.matcher(path);
    Matcher file = FULL_TEXT.matcher(path);
    UsageEvent.Service service =
        page.matches()
            ? UsageEvent.Service.ABSTRACT
            : file.matches()
                ? UsageEvent.Service.FULL_TEXT
                : path.equals("/robots.txt")
                    ? UsageEvent.Service.ROBOTS_TXT
                    : UsageEvent.Service.OTHER;
    String document =
        service == UsageEvent.Service.ABSTRACT
            ? document(page)
            : service == UsageEvent.Service.FULL_TEXT ? document(file) : "";
    String format =
        service == UsageEvent.Service.FULL_TEXT
            ? file.group(3).toLowerCase(Locale.ROOT).replaceFirst("^htm$", "html")
            : "html";
    String origin = fields.group(6).equals("-") ? "" : fields.group(6);
    try {
      return Optional.of(
          new UsageEvent(
              document,
              format,
              service,
              OffsetDateTime.parse(fields.group(2), TIME),
              fields.group(1),
              fields.group(7),
              Integer.parseInt(fields.group(4)),
              fields.group(5).equals("-") ? 0 : Long.parseLong(fields.group(5)),
              origin.replaceFirst("^\\w+://([^/]*).*", "$1"),
              origin));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private static String document(Matcher path) {
    return path.group(1) != null ? "hdl:" + path.group(1) : "eprint:" + path.group(2);
  }
}
