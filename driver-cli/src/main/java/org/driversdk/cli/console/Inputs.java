package org.driversdk.cli.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.OaiSet;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.internal.work.InOrder;
import org.driversdk.platforms.Formats;
import org.driversdk.platforms.Input;
import org.driversdk.platforms.SubjectTree;
import org.jspecify.annotations.Nullable;

/** Opens the INPUT arguments: files, folders and standard input. */
public final class Inputs {

  /** What a command does with each record. */
  public interface Task {
    /**
     * Takes a record and the name of its input on the reading thread. It returns the work for any
     * thread, whose result is delivered in order.
     */
    Supplier<InOrder.Delivery> plan(OaiRecord record, String source);
  }

  /** What a command does when one file cannot be read to its end. */
  public interface Failure {
    /** Throws it, or notes it so that the other files are read. */
    void handle(IOException failure) throws IOException;
  }

  private final Console console;
  private final @Nullable Charset encoding;
  private final int threads;
  private final Formats formats;
  private final ReadOptions limits;

  /** Reads with an encoding for CSV, or null, and works on so many threads. */
  public Inputs(
      Console console,
      @Nullable Charset encoding,
      int threads,
      Formats formats,
      ReadOptions limits) {
    if (threads < 1) {
      throw new IllegalArgumentException("--threads must be positive: " + threads);
    }
    this.console = console;
    this.encoding = encoding;
    this.threads = threads;
    this.formats = formats;
    this.limits = limits;
  }

  /** Starts options with the limits, under which a refused record costs only itself. */
  public ReadOptions.Builder options() {
    return limits.toBuilder().skipRefused(true);
  }

  /** Tells whether an argument is a base URL. */
  public static boolean isUrl(String argument) {
    return argument.matches("(?i)https?://.*");
  }

  /** Returns an argument without any user and password in it. */
  public static String shown(String argument) {
    return isUrl(argument) ? argument.replaceFirst("//.*@", "//") : argument;
  }

  /** Looks for every path before any is read, so that a typing mistake costs no output. */
  public List<Input> find(List<String> arguments) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (String argument : arguments) {
      if (isUrl(argument)) {
        throw new IOException(
            shown(argument) + ": a URL is not an INPUT here; use driver harvest first");
      }
      List<Input> found =
          argument.equals("-")
              ? List.of(Input.of(console.in(), "standard input"))
              : Input.find(
                  Path.of(argument),
                  other ->
                      console.note(
                          "passed over", other + ": not an .xml, .csv or .gz file; passed over"));
      if (found.isEmpty()) {
        throw new IOException(argument + ": the folder has no XML or CSV file");
      }
      found.forEach(input -> inputs.add(encoding == null ? input : input.encoding(encoding)));
    }

    return inputs;
  }

  /**
   * Gives every record to a task, and notes the inputs that have none. An EPrints' subjects may be
   * among them.
   *
   * @param prefix what stands before the identifiers of records without a header; it may be empty
   * @return the sets that the inputs name
   */
  public List<OaiSet> forEachRecord(
      List<String> arguments, String prefix, LeftOut leftOut, Task task) throws IOException {
    List<Input> inputs = find(arguments);
    Optional<SubjectTree> tree = Optional.empty();
    for (Iterator<Input> rest = inputs.iterator(); rest.hasNext(); ) {
      Input input = rest.next();
      if (holdsSubjects(input)) {
        tree = Optional.of(SubjectTree.read(input));
        rest.remove();
      }
    }
    configure(inputs, prefix, tree);
    forEachRecord(
        inputs,
        options().listener(leftOut::add).build(),
        task,
        failure -> {
          throw failure;
        });
    return inputs.stream().flatMap(input -> input.sets().stream()).distinct().toList();
  }

  /** Gives each input the prefix of its identifiers, and any subjects. */
  public static void configure(List<Input> inputs, String prefix, Optional<SubjectTree> tree) {
    for (Input input : inputs) {
      input.identifierPrefix(prefix);
      tree.ifPresent(input::subjects);
    }
  }

  /**
   * Tells whether an input is a file with an EPrints' subjects. Anything that can be read only once
   * is not looked at.
   */
  public static boolean holdsSubjects(Input input) throws IOException {
    if (!Files.isRegularFile(Path.of(input.name()))) {
      return false;
    }
    try (Input peek = Input.of(Path.of(input.name()))) {
      return peek.kind() == Input.Kind.EPRINTS_SUBJECTS;
    }
  }

  /**
   * Gives every record to a task. The options' listeners are called in order with the records'
   * deliveries.
   */
  public void forEachRecord(List<Input> inputs, ReadOptions listeners, Task task, Failure failure)
      throws IOException {
    try (InOrder<Supplier<InOrder.Delivery>> work = new InOrder<>(threads, () -> Inputs::run)) {
      for (Input input : inputs) {
        try {
          read(input, listeners, task, work);
        } catch (IOException e) {
          failure.handle(e);
        }
      }
    }
  }

  private void read(
      Input input, ReadOptions listeners, Task task, InOrder<Supplier<InOrder.Delivery>> work)
      throws IOException {
    List<String> errors = new ArrayList<>();
    AtomicBoolean anySkipped = new AtomicBoolean();
    ReadOptions options =
        listeners.toBuilder()
            .listener(
                notice -> {
                  anySkipped.compareAndSet(false, notice.kind() == Notice.Kind.SKIPPED);
                  inTurn(
                      work,
                      notice.element().or(notice::remains).map(InOrder::sizeOf).orElse(0L),
                      () -> listeners.listener().accept(notice));
                })
            .responseListener(
                response -> {
                  response.children("error").stream()
                      .limit(errors.isEmpty() ? 1 : 0)
                      .forEach(error -> errors.add(" (" + error.attribute("code") + ")"));
                  inTurn(
                      work,
                      InOrder.sizeOf(response),
                      () -> listeners.responseListener().accept(response));
                })
            .build();
    try (input) {
      if (input
                  .formats(formats)
                  .forEach(
                      options,
                      record -> work.add(task.plan(record, input.name()), InOrder.sizeOf(record)))
              == 0
          && !anySkipped.get()) {
        inTurn(
            work,
            0,
            () ->
                console.note(
                    "no records",
                    input.name() + ": no records" + String.join("", errors) + "; passed over"));
      }
    }
  }

  private static InOrder.Delivery run(List<Supplier<InOrder.Delivery>> batch) {
    List<InOrder.Delivery> deliveries = batch.stream().map(Supplier::get).toList();
    return () -> {
      for (InOrder.Delivery delivery : deliveries) {
        delivery.run();
      }
    };
  }

  private static void inTurn(
      InOrder<Supplier<InOrder.Delivery>> work, long size, InOrder.Delivery step) {
    try {
      work.add(() -> step, size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
