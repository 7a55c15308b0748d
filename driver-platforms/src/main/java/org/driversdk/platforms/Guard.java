package org.driversdk.platforms;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.driversdk.oai.format.RecordFormat;
import org.driversdk.oai.format.RecordReader;
import org.driversdk.oai.provider.OutageException;

/** Calls a format or a reader, which may be a stranger's, and names it if it fails. */
final class Guard {
  private Guard() {}

  static <T> T ask(RecordFormat format, Supplier<T> call) {
    return ask(() -> "the format " + format.info().prefix(), call);
  }

  static <T> T ask(RecordReader reader, Supplier<T> call) {
    return ask(() -> "the reader " + reader.getClass().getName(), call);
  }

  private static <T> T ask(Supplier<String> who, Supplier<T> call) {
    try {
      return requireNonNull(call.get(), "it returned null");
    } catch (OutageException e) {
      throw e;
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      throw new PluginException(who.get() + " failed: " + e, e);
    }
  }
}
