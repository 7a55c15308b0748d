package org.driversdk.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.internal.harvest.FolderInput;
import org.driversdk.oai.internal.harvest.InputFiles;
import org.driversdk.oai.internal.pmh.ReadRecord;
import org.driversdk.oai.internal.pmh.RecordInput;
import org.driversdk.oai.internal.pmh.ResponseReader;
import org.driversdk.oai.internal.xml.Decoding;

/** Opens the INPUT arguments: files, folders and standard input, each holding XML or CSV. */
final class Inputs {
  /** What a command does with each kind of input. Streams are closed for it. */
  interface Visitor {
    void xml(InputStream in, String name) throws IOException;

    void harvestFolder(Path folder) throws IOException;

    void csvRecord(OaiRecord record, String name) throws IOException;
  }

  /** What a command does with each record. */
  interface RecordSink {
    void accept(OaiRecord record, String source) throws IOException;
  }

  private static final int HEAD = 8192;

  private Inputs() {}

  static void visit(List<String> arguments, Console console, Visitor visitor) throws IOException {
    // Every path is looked for first, so that a typing mistake costs no output.
    List<Path> paths = new ArrayList<>();
    for (String argument : arguments) {
      if (argument.matches("(?i)https?://.*")) {
        throw new IOException(argument + ": a URL is not an INPUT here; use driver harvest first");
      }
      List<Path> found =
          argument.equals("-")
              ? List.of(Path.of("-"))
              : InputFiles.expand(
                  Path.of(argument),
                  other -> console.note(other + ": not an .xml, .csv or .gz file; passed over"));
      if (found.isEmpty()) {
        throw new IOException(argument + ": the folder has no XML or CSV file");
      }
      paths.addAll(found);
    }
    for (Path path : paths) {
      if (path.toString().equals("-")) {
        read(console.in(), "standard input", console, visitor);
      } else if (Files.isDirectory(path)) {
        visitor.harvestFolder(path);
      } else {
        try (InputStream in = Files.newInputStream(path)) {
          read(in, path.toString(), console, visitor);
        }
      }
    }
  }

  /** Gives every record to a sink, and notes the inputs that have none. */
  static void forEachRecord(List<String> arguments, Console console, RecordSink sink)
      throws IOException {
    visit(
        arguments,
        console,
        new Visitor() {
          @Override
          public void xml(InputStream in, String name) throws IOException {
            List<String> errors = new ArrayList<>();
            if (drain(
                    new ResponseReader(
                        in,
                        name,
                        console.readOptions(),
                        envelope -> errors.add(envelope.errorCode())),
                    name)
                == 0) {
              console.note(
                  name
                      + ": no records"
                      + errors.stream()
                          .filter(code -> !code.isEmpty())
                          .findFirst()
                          .map(code -> " (" + code + ")")
                          .orElse("")
                      + "; passed over");
            }
          }

          @Override
          public void harvestFolder(Path folder) throws IOException {
            if (drain(
                    new FolderInput(folder, console.readOptions(), envelope -> {}),
                    folder.toString())
                == 0) {
              console.note(folder + ": no records; passed over");
            }
          }

          @Override
          public void csvRecord(OaiRecord record, String name) throws IOException {
            sink.accept(record, name);
          }

          private long drain(RecordInput input, String name) throws IOException {
            long count = 0;
            try (input) {
              for (ReadRecord read = input.next(); read != null; read = input.next()) {
                read.notices().forEach(notice -> console.note(notice.toString()));
                // The headers of ListIdentifiers are not records.
                if (!read.node().name().equals("header")) {
                  sink.accept(read.record(), name);
                  count++;
                }
              }
            }
            return count;
          }
        });
  }

  private static void read(InputStream raw, String name, Console console, Visitor visitor)
      throws IOException {
    try {
      BufferedInputStream in =
          Decoding.gunzip(
              new FilterInputStream(raw) {
                // A pipe's channel fails when asked this, and gzip needs a yes to look for a
                // further member.
                @Override
                public int available() {
                  return 1;
                }
              });
      String head =
          new String(Decoding.peek(in, HEAD), ISO_8859_1)
              .replaceAll("[\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]", "")
              .strip();
      if (head.isEmpty()
          || head.startsWith("<")
          || head.contains("<OAI-PMH")
          || (head.contains("<?xml ") && !head.contains("dc."))) {
        visitor.xml(in, name);
      } else {
        new DspaceCsv(name, console).read(in, record -> visitor.csvRecord(record, name));
      }
    } catch (EOFException | ZipException e) {
      throw new IOException(name + ": the compressed data is damaged or cut off", e);
    }
  }
}
