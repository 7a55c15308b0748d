package org.driversdk.oai.harvest;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.stream.Stream;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.internal.client.Client;
import org.driversdk.oai.internal.client.HarvestSettings;
import org.driversdk.oai.internal.harvest.ListInput;
import org.driversdk.oai.internal.harvest.ListPosition;
import org.driversdk.oai.internal.harvest.ListWalker;
import org.driversdk.oai.internal.harvest.Progress;
import org.jspecify.annotations.Nullable;

/** One pass over a list. Pages are fetched as the records are consumed. */
public final class Harvest implements Closeable {
  private final HarvestSettings settings;
  private final ListWalker walker;
  private final ListInput input;
  private final String baseUrl;
  private final @Nullable Instant until;

  Harvest(Client client, String verb, HarvestQuery query) {
    settings = client.settings();
    baseUrl = client.baseUrl();
    until = query.window().until();
    walker = new ListWalker(client, query.selection(verb), ListPosition.start(query.window()));
    input = new ListInput(walker, settings.readOptions);
  }

  /**
   * Returns the remaining records, deleted ones too, and none twice. The stream throws {@link
   * UncheckedIOException} when the harvester gives up, and closing it closes the harvest.
   */
  public Stream<OaiRecord> records() {
    // The URL that was asked is a better witness than the one that a response echoes.
    return input.stream(settings.readOptions.listener())
        .map(
            record ->
                record
                    .origin()
                    .map(origin -> record.harvestedFrom(baseUrl, origin.harvested()))
                    .orElse(record));
  }

  /**
   * Returns how far the harvest has come. It has an end only once the last record has been
   * consumed.
   */
  public HarvestProgress progress() {
    return new HarvestProgress(
        Progress.of(walker.position(), input.end(), settings.overlap, until));
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
