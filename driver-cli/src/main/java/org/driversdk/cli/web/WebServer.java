package org.driversdk.cli.web;

import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import org.driversdk.cli.serve.Catalogue;
import org.driversdk.oai.Identity;
import org.driversdk.oai.provider.HttpBinding;
import org.driversdk.oai.provider.OaiProvider;
import org.driversdk.oai.store.StoredRecord;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/**
 * Serves a catalogue: the endpoint at /oai, its health at /health, and a page for people at /. No
 * thread waits for a client, so idle and slow ones cost only their connections.
 */
public final class WebServer implements AutoCloseable {
  private static final Duration IDLE = Duration.ofSeconds(30);
  private static final Duration IDLE_WHEN_FULL = Duration.ofSeconds(2);
  private static final Duration GRACE = Duration.ofSeconds(10);
  private static final int MOST_CONNECTIONS = 2000;
  private static final int MOST_REQUEST_BYTES = 32 * 1024;

  private final Server server = new Server(new QueuedThreadPool(16, 4));
  private final ServerConnector connector;
  // Answers are made by few threads, which bounds their memory and their connections to the store.
  private final ExecutorService workers =
      Executors.newFixedThreadPool(Math.max(4, Runtime.getRuntime().availableProcessors()));
  private final String localUrl;

  /** Takes the port, and answers nothing until it is started. */
  public WebServer(String host, int port) throws IOException {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(MOST_REQUEST_BYTES);
    connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
    connector.setHost(host);
    connector.setPort(port);
    connector.setAcceptQueueSize(1024);
    connector.setIdleTimeout(IDLE.toMillis());
    try {
      connector.open();
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(
          "cannot listen on "
              + host
              + ":"
              + port
              + ": "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
    server.addConnector(connector);
    NetworkConnectionLimit limit = new NetworkConnectionLimit(MOST_CONNECTIONS, server);
    limit.setEndPointIdleTimeout(IDLE_WHEN_FULL.toMillis());
    server.addBean(limit);
    server.setStopTimeout(GRACE.toMillis());
    localUrl =
        "http://"
            + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host)
            + ":"
            + connector.getLocalPort()
            + "/oai";
  }

  /** Returns the URL of the endpoint on this host. */
  public String localUrl() {
    return localUrl;
  }

  /** Starts to answer. */
  public void start(Catalogue catalogue, Identity identity, int batchSize, Clock clock)
      throws IOException {
    OaiProvider.Builder<StoredRecord> builder =
        OaiProvider.builder(identity, catalogue.source())
            .batchSize(batchSize)
            .clock(clock)
            .headersWithoutMapping();
    catalogue.formats().forEach(builder::format);
    catalogue.declaredSets().forEach(builder::set);
    OaiProvider provider = builder.build();
    // A proxy may pass the public path on, or put the whole site below one.
    String path = URI.create(identity.baseUrl()).getPath().replaceFirst("/$", "");
    BrowsePage page =
        new BrowsePage(catalogue, identity, identity.baseUrl().equals(localUrl) ? "/" : "./");
    server.setHandler(
        new GracefulHandler(
            new SpoolingHandler(
                workers,
                MOST_REQUEST_BYTES,
                exchange -> {
                  String asked = exchange.path().replaceFirst("/$", "");
                  if (asked.equals("/oai")
                      || (asked.equals(path)
                          && (!path.isEmpty()
                              || exchange.method().equals("POST")
                              || Objects.toString(exchange.rawQuery(), "").contains("verb=")))) {
                    HttpBinding.serve(provider, exchange);
                  } else if (asked.equals("/health")) {
                    HealthPage.answer(catalogue, exchange);
                  } else {
                    page.answer(asked.isEmpty(), exchange);
                  }
                })));
    try {
      server.start();
    } catch (Exception e) {
      throw new IOException("cannot serve at " + localUrl + ": " + e.getMessage(), e);
    }
  }

  /** Lets the answers that have begun finish, for a short while, and stops. */
  @Override
  public void close() throws IOException {
    try {
      server.stop();
    } catch (TimeoutException slowClient) {
      connector.close();
    } catch (Exception e) {
      throw new IOException("cannot stop the server: " + e.getMessage(), e);
    } finally {
      connector.close();
      workers.shutdownNow();
    }
  }
}
