package org.driversdk.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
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
  private final List<Path> remembered = new ArrayList<>();

  Subjects(Path copies, Inputs reader) {
    this.copies = copies;
    this.reader = reader;
  }

  /** Returns the tree that an INPUT has now, or else the one that any of them had last. */
  Optional<SubjectTree> tree() throws IOException {
    if (tree.isEmpty()) {
      Path last =
          remembered.stream()
              .filter(Files::exists)
              .max(Comparator.comparingLong(copy -> copy.toFile().lastModified()))
              .orElse(null);
      tree = last == null ? tree : Optional.of(SubjectTree.read(Input.of(last)));
    }
    return tree;
  }

  /**
   * Looks in one INPUT, and returns the files that may hold records. A file that fails costs only
   * itself.
   */
  List<Input> sift(String argument, String name, Consumer<IOException> failed) throws IOException {
    Path copy = copies.resolve("subjects-" + UUID.nameUUIDFromBytes(name.getBytes(UTF_8)) + ".xml");
    remembered.add(copy);
    List<Input> others = new ArrayList<>();
    for (Input input : reader.find(List.of(argument))) {
      try {
        if (Inputs.holdsSubjects(input)) {
          tree = Optional.of(keep(Path.of(input.name()), copy));
        } else {
          others.add(input);
        }
      } catch (IOException e) {
        failed.accept(e);
      }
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
