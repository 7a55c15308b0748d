package org.driversdk.cli.web;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeoutException;
import org.driversdk.oai.internal.file.Spool;
import org.driversdk.oai.provider.HttpBinding;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.IteratingCallback;
import org.jspecify.annotations.Nullable;

/**
 * Reads a request whole, has a worker write the answer whole, and then sends it at the client's
 * pace without a thread.
 */
final class SpoolingHandler extends Handler.Abstract.NonBlocking {
  interface Site {
    void answer(Exchange exchange) throws IOException;
  }

  private static final int CHUNK = 16 * 1024;

  private final ExecutorService workers;
  private final int mostRequestBytes;
  private final Site site;

  SpoolingHandler(ExecutorService workers, int mostRequestBytes, Site site) {
    this.workers = workers;
    this.mostRequestBytes = mostRequestBytes;
    this.site = site;
  }

  @Override
  public boolean handle(Request request, Response response, Callback done) {
    read(request, new ByteArrayOutputStream(0), response, done);
    return true;
  }

  // Past the limit the binding refuses the request, so no more need be read.
  private void read(Request request, ByteArrayOutputStream body, Response response, Callback done) {
    for (boolean last = false; !last && body.size() <= mostRequestBytes; ) {
      Content.Chunk chunk = request.read();
      if (chunk == null) {
        request.demand(() -> read(request, body, response, done));
        return;
      }
      if (Content.Chunk.isFailure(chunk)) {
        Response.writeError(
            request, response, done, chunk.getFailure() instanceof TimeoutException ? 408 : 400);
        return;
      }
      byte[] bytes = new byte[chunk.remaining()];
      chunk.getByteBuffer().get(bytes);
      body.writeBytes(bytes);
      last = chunk.isLast();
      chunk.release();
    }
    // Waiting for a worker is not the client's idleness.
    request.addIdleTimeoutListener(timeout -> false);
    workers.execute(() -> answer(new Exchange(request, body.toByteArray(), response), done));
  }

  private void answer(Exchange exchange, Callback done) {
    Callback closing = Callback.from(done, exchange::discard);
    try {
      site.answer(exchange);
      exchange.send(closing);
    } catch (IOException | RuntimeException | Error e) {
      closing.failed(e);
    }
  }

  /** One request, whose answer is kept in memory if it is small and in a temporary file if not. */
  static final class Exchange implements HttpBinding.Exchange {
    private final Request request;
    private final byte[] body;
    private final Response response;
    private final Spool answer = new Spool(CHUNK);

    Exchange(Request request, byte[] body, Response response) {
      this.request = request;
      this.body = body;
      this.response = response;
    }

    String path() {
      return Request.getPathInContext(request);
    }

    @Override
    public String method() {
      return request.getMethod();
    }

    @Override
    public @Nullable String rawQuery() {
      return request.getHttpURI().getQuery();
    }

    @Override
    public @Nullable String header(String name) {
      return request.getHeaders().get(name);
    }

    @Override
    public InputStream body() {
      return new ByteArrayInputStream(body);
    }

    @Override
    public OutputStream respond(int status, Map<String, String> headers) {
      response.setStatus(status);
      headers.forEach(response.getHeaders()::put);
      return new FilterOutputStream(answer) {
        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
          answer.write(bytes, offset, length);
        }

        @Override
        public void close() {}
      };
    }

    private void send(Callback done) throws IOException {
      response.getHeaders().put("Content-Length", answer.size());
      InputStream in = answer.open();
      new IteratingCallback() {
        private boolean last;

        @Override
        protected Action process() throws IOException {
          if (last) {
            return Action.SUCCEEDED;
          }
          byte[] chunk = in.readNBytes(CHUNK);
          last = chunk.length < CHUNK;
          response.write(last, ByteBuffer.wrap(chunk), this);
          return Action.SCHEDULED;
        }

        @Override
        protected void onCompleteSuccess() {
          done.succeeded();
        }

        @Override
        protected void onCompleteFailure(Throwable cause) {
          done.failed(cause);
        }
      }.iterate();
    }

    private void discard() {
      try {
        answer.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
