package org.driversdk.cli.serve;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.driversdk.oai.provider.OaiHttpHandler;
import org.driversdk.oai.provider.OaiProvider;

/** Serves a catalogue: the endpoint at /oai, and a page for people at /. */
public final class LocalServer implements AutoCloseable {
  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(32);
  private final String baseUrl;

  /** Starts to listen. */
  public LocalServer(Catalogue catalogue, String host, int port, int batchSize) throws IOException {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getByName(host), port), 0);
    } catch (IOException e) {
      throw new IOException("cannot listen on " + host + ":" + port + ": " + e.getMessage(), e);
    }
    baseUrl =
        "http://"
            + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host)
            + ":"
            + server.getAddress().getPort()
            + "/oai";
    OaiProvider provider = catalogue.provider(baseUrl).batchSize(batchSize).build();
    HttpHandler oai = new OaiHttpHandler(provider);
    HttpHandler page = new BrowsePage(catalogue, provider.identity());
    server.createContext(
        "/",
        exchange ->
            (exchange.getRequestURI().getPath().matches("/oai/?") ? oai : page).handle(exchange));
    server.setExecutor(threads);
    server.start();
  }

  /** Returns the URL of the endpoint. */
  public String baseUrl() {
    return baseUrl;
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
