package org.driversdk.oai.internal.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.http.HttpHeaders;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.driversdk.oai.internal.file.Spool;
import org.driversdk.oai.internal.xml.Decoding;

/** Undoes a response's content encoding, and makes its character encoding known. */
final class Bodies {
  private static final Pattern CHARSET = Pattern.compile("(?i)charset\\s*=\\s*\"?([\\w][\\w.:-]*)");
  private static final Pattern DECLARATION = Pattern.compile("\\s*<\\?xml\\s[^>]*>");

  private Bodies() {}

  /**
   * Returns the body as XML that any reader can decode without the headers. The caller closes both.
   */
  static Spool plain(Spool body, HttpHeaders headers, long limit) throws IOException {
    Spool plain = decompress(body, headers.firstValue("Content-Encoding").orElse(""), limit);
    Matcher charset = CHARSET.matcher(headers.firstValue("Content-Type").orElse(""));
    if (!charset.find()
        || charset.group(1).toLowerCase(Locale.ROOT).startsWith("utf")
        || !Charset.isSupported(charset.group(1))) {
      return plain;
    }
    Matcher declaration = DECLARATION.matcher(new String(plain.open().readNBytes(512), ISO_8859_1));
    boolean declared = declaration.lookingAt();
    if ((declared && declaration.group().contains("encoding"))
        || Decoding.markedEncoding(new BufferedInputStream(plain.open())) != null
        || isUtf8(plain)) {
      return plain;
    }
    try (plain) {
      Spool labelled = new Spool();
      labelled.write(
          ("<?xml version=\"1.0\" encoding=\"" + charset.group(1) + "\"?>").getBytes(UTF_8));
      InputStream rest = plain.open();
      rest.skipNBytes(declared ? declaration.end() : 0);
      rest.transferTo(labelled);
      return labelled;
    }
  }

  // One stray byte in UTF-8 is for the reader to mend, and no reason to believe a server's default
  // header.
  private static boolean isUtf8(Spool body) throws IOException {
    long balance = 0;
    Reader in = new BufferedReader(new InputStreamReader(body.open(), UTF_8));
    for (int c = in.read(); c >= 0; c = in.read()) {
      if (c > 0x7F) {
        balance += c == 0xFFFD ? -1 : 1;
      }
    }
    return balance >= 0;
  }

  // Gzip is known by its first bytes, because servers mislabel it and sometimes apply it twice.
  private static Spool decompress(Spool body, String encoding, long limit) throws IOException {
    Spool plain = new Spool();
    Inflater inflater = new Inflater(!hasZlibHeader(body.open().readNBytes(2)));
    try (InputStream in =
        Decoding.gunzip(
            Decoding.gunzip(
                encoding.strip().equalsIgnoreCase("deflate")
                    ? new InflaterInputStream(body.open(), inflater)
                    : body.open()))) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        if (plain.size() + count > limit
            || (plain.size() == 0 && count > 1 && buffer[0] == 0x1F && buffer[1] == (byte) 0x8B)) {
          throw Download.tooLarge(limit);
        }
        plain.write(buffer, 0, count);
      }
      return plain;
    } catch (IOException e) {
      plain.close();
      throw e instanceof EOFException || e instanceof ZipException
          ? new TransientFailure("the compressed response is damaged or cut off", e)
          : e;
    } finally {
      inflater.end();
    }
  }

  private static boolean hasZlibHeader(byte[] head) {
    return head.length == 2
        && (head[0] & 0x0F) == 8
        && ((head[0] & 0xFF) << 8 | (head[1] & 0xFF)) % 31 == 0;
  }
}
