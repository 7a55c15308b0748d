package org.driversdk.oai.provider;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.stream.LongStream;
import java.util.zip.CRC32;
import org.driversdk.oai.ErrorCode;
import org.driversdk.oai.internal.pmh.OaiSyntax;

/**
 * Everything needed to continue a list, on any node and at any time. docs/storage.md gives the
 * format.
 *
 * @param query the list's query and the position in it; for ListSets, the identifier is the last
 *     spec
 * @param cursor how many records came before
 * @param size the size of the list at its first request, or 0 if unknown
 * @param started the time of the first request
 * @param late how many of the records so far changed after that time
 */
record Token(Verb verb, RecordQuery query, long cursor, long size, Instant started, long late) {
  private static final String VERSION = "1.";

  @SuppressWarnings("JavaInstantGetSecondsGetNano") // The seconds are written too.
  String encode() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      for (String text :
          List.of(
              verb.word, query.metadataPrefix(), query.set().orElse(""), query.afterIdentifier())) {
        out.writeUTF(text);
      }
      for (long number :
          new long[] {
            query.from().getEpochSecond(),
            query.before().getEpochSecond(),
            query.afterDatestamp().getEpochSecond(),
            query.afterDatestamp().getNano(),
            cursor,
            size,
            started.getEpochSecond(),
            late
          }) {
        out.writeLong(number);
      }
      out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return VERSION + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
  }

  static Token decode(String text, Verb verb) throws ProtocolError {
    try {
      DataInputStream in =
          new DataInputStream(
              new ByteArrayInputStream(
                  Base64.getUrlDecoder().decode(text.substring(text.indexOf('.') + 1))));
      in.readUTF();
      RecordQuery.Builder query = RecordQuery.builder().metadataPrefix(in.readUTF());
      String set = in.readUTF();
      String identifier = in.readUTF();
      query
          .from(Instant.ofEpochSecond(in.readLong()))
          .before(Instant.ofEpochSecond(in.readLong()))
          .after(Instant.ofEpochSecond(in.readLong(), in.readLong()), identifier);
      Token token =
          new Token(
              verb,
              (set.isEmpty() ? query : query.set(set)).build(),
              in.readLong(),
              in.readLong(),
              Instant.ofEpochSecond(in.readLong()),
              in.readLong());
      // Encoding again checks the version, the verb and the checksum at once.
      if (token.encode().equals(text) && token.isSound()) {
        return token;
      }
    } catch (IOException | IllegalArgumentException | DateTimeException | ArithmeticException e) {
      throw bad();
    }
    throw bad();
  }

  // The checksum is no secret, so the content is checked like any argument.
  private boolean isSound() {
    List<Instant> inOrder =
        List.of(
            RecordQuery.FIRST,
            query.from(),
            query.afterDatestamp(),
            query.before(),
            RecordQuery.END);
    return inOrder.stream().sorted().toList().equals(inOrder)
        && OaiSyntax.isPrefix(query.metadataPrefix())
        && query.set().map(OaiSyntax::isSetSpec).orElse(true)
        && query.afterIdentifier().indexOf('\0') < 0
        && LongStream.of(cursor, size, late).allMatch(count -> count >= 0 && count < 1L << 48);
  }

  static ProtocolError bad() {
    return new ProtocolError(
        ErrorCode.BAD_RESUMPTION_TOKEN, "The token is damaged, or was not issued for this verb.");
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
