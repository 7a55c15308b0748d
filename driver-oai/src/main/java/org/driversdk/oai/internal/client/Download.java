package org.driversdk.oai.internal.client;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.driversdk.oai.AccessRefusedException;
import org.driversdk.oai.BadInputException;
import org.driversdk.oai.internal.file.Spool;
import org.jspecify.annotations.Nullable;

/**
 * Receives one body into a spool, within a size limit and the time-outs, which {@link HttpClient}
 * applies only to the headers.
 */
final class Download implements HttpResponse.BodySubscriber<Spool> {
  private final HarvestSettings settings;
  private final Spool spool = new Spool();
  private final CompletableFuture<Spool> done = new CompletableFuture<>();
  private volatile Flow.@Nullable Subscription subscription;
  private volatile long lastProgress = System.nanoTime();

  private Download(HarvestSettings settings) {
    this.settings = settings;
  }

  static HttpResponse<Spool> send(HttpClient client, HttpRequest request, HarvestSettings settings)
      throws IOException {
    Download download = new Download(settings);
    CompletableFuture<HttpResponse<Spool>> response = client.sendAsync(request, info -> download);
    try {
      return download.await(response);
    } catch (IOException e) {
      download.abort(e);
      response.cancel(true);
      download.spool.close();
      throw e;
    }
  }

  static BadInputException tooLarge(long limit) {
    return new BadInputException(
        BadInputException.Reason.REFUSED,
        "the page is larger than the limit of " + limit + " bytes");
  }

  private HttpResponse<Spool> await(CompletableFuture<HttpResponse<Spool>> response)
      throws IOException {
    long start = System.nanoTime();
    while (true) {
      try {
        return response.get(50, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        long now = System.nanoTime();
        Duration patience = subscription == null ? settings.responseTimeout : settings.stallTimeout;
        if (Duration.ofNanos(now - lastProgress).compareTo(patience) > 0
            || Duration.ofNanos(now - start).compareTo(settings.pageTimeout) > 0) {
          throw new TransientFailure(
              subscription == null ? "no response in time" : "the response stalled", e);
        }
      } catch (ExecutionException e) {
        throw spool.size() > settings.maxPageBytes
            ? tooLarge(settings.maxPageBytes)
            : describe(e.getCause());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("the harvest was interrupted");
      }
    }
  }

  private static IOException describe(@Nullable Throwable cause) {
    for (Throwable reason = cause; reason != null; reason = reason.getCause()) {
      if (reason instanceof CertificateException) {
        return new AccessRefusedException(
            "the server's certificate is not trusted: it may have expired, name another host, lack its chain, or come from an authority that Java does not know."
                + " Add it to a trust store and name that with -Djavax.net.ssl.trustStore=FILE, or pass an httpClient with an SSLContext that trusts it",
            null,
            cause);
      }
    }
    return new TransientFailure(
        cause instanceof ConnectException
            ? "cannot connect"
            : "the connection failed: "
                + (cause == null || cause.getMessage() == null ? cause : cause.getMessage()),
        cause);
  }

  private void abort(IOException cause) {
    Flow.Subscription current = subscription;
    done.completeExceptionally(cause);
    if (current != null) {
      current.cancel();
    }
  }

  @Override
  public void onSubscribe(Flow.Subscription subscription) {
    lastProgress = System.nanoTime();
    this.subscription = subscription;
    subscription.request(Long.MAX_VALUE);
  }

  @Override
  public void onNext(List<ByteBuffer> buffers) {
    lastProgress = System.nanoTime();
    try {
      for (ByteBuffer buffer : done.isDone() ? List.<ByteBuffer>of() : buffers) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        spool.write(bytes);
      }
      if (spool.size() > settings.maxPageBytes) {
        abort(tooLarge(settings.maxPageBytes));
      }
    } catch (IOException e) {
      abort(e);
    }
  }

  @Override
  public void onError(Throwable failure) {
    done.completeExceptionally(failure);
  }

  @Override
  public void onComplete() {
    done.complete(spool);
  }

  @Override
  public CompletionStage<Spool> getBody() {
    return done;
  }
}
