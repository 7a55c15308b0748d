package org.driversdk.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.driversdk.cli.console.Inputs;
import org.driversdk.oai.internal.file.AtomicFile;
import org.driversdk.platforms.Input;
import org.driversdk.platforms.SubjectTree;

/**
 * Finds an EPrints' subjects among the INPUTs. It keeps their last good copy, so that a broken
 * export does not take labels and sets from every record.
 */
final class Subjects {
  private final Path copies;
  private final Inputs reader;
  private Optional<SubjectTree> tree = Optional.empty();

  Subjects(Path copies, Inputs reader) {
    this.copies = copies;
    this.reader = reader;
  }

  /** Returns the tree that the INPUTs so far have given. */
  Optional<SubjectTree> tree() {
    return tree;
  }

  /** Looks in one INPUT, and returns the files that may hold records. */
  List<Input> sift(String argument, String name) throws IOException {
    Path copy = copies.resolve("subjects-" + UUID.nameUUIDFromBytes(name.getBytes(UTF_8)) + ".xml");
    List<Input> others = new ArrayList<>();
    Optional<SubjectTree> own = Optional.empty();
    try {
      for (Input input : reader.find(List.of(argument))) {
        if (Inputs.holdsSubjects(input)) {
          own = Optional.of(keep(Path.of(input.name()), copy));
        } else {
          others.add(input);
        }
      }
    } finally {
      tree =
          own.isEmpty() && Files.exists(copy)
              ? Optional.of(SubjectTree.read(Input.of(copy)))
              : own.or(this::tree);
    }
    return others;
  }

  private SubjectTree keep(Path file, Path copy) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    SubjectTree read = SubjectTree.read(Input.of(new ByteArrayInputStream(bytes), file.toString()));
    Files.createDirectories(copies);
    AtomicFile.write(copy, bytes);
    return read;
  }
}
