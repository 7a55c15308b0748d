package org.driversdk.validate.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.driversdk.oai.Notice;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.internal.work.InOrder;

/** Checks one input on several threads, with the same result as on one. */
public final class ParallelRun implements Closeable {
  private final Run run;
  private final InOrder<Consumer<Run>> work;

  /** Starts the threads. */
  public ParallelRun(Run run) {
    this.run = run;
    work =
        new InOrder<>(
            run.settings.threads(),
            () -> {
              Run part = run.fork();
              return steps -> {
                steps.forEach(step -> step.accept(part));
                return () -> run.join(part);
              };
            });
  }

  /** Returns options whose notices and responses take their place among the records. */
  public ReadOptions readOptions(String source) {
    return run.readOptions(source).toBuilder()
        .listener(
            notice -> {
              add(part -> part.notice(notice), notice.element().map(InOrder::sizeOf).orElse(0L));
              if (notice.kind() == Notice.Kind.ENCODING) {
                run.notice(notice);
              }
            })
        .responseListener(
            response -> {
              add(part -> part.checkResponse(response, source), InOrder.sizeOf(response));
              run.endResponse();
            })
        .build();
  }

  /** Checks a record, soon. */
  public void check(OaiRecord record) {
    add(
        part -> part.check(record, record.element().orElseThrow(), dc -> {}),
        InOrder.sizeOf(record));
  }

  private void add(Consumer<Run> step, long size) {
    try {
      work.add(step, size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    work.close();
  }
}
