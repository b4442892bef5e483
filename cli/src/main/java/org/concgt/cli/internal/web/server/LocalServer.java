package org.concgt.cli.internal.web.server;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.concgt.model.InputException;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;

/** A web server that only this machine can reach. */
public final class LocalServer implements AutoCloseable {
  static final String LOOPBACK = "127.0.0.1";

  /** An address holds a form's answers, and a file for each of up to a hundred plates. */
  private static final int MOST_HEADER_BYTES = 32 << 10;

  private final Server jetty = new Server();
  private final Guard guard;

  /**
   * Starts to serve.
   *
   * @param port 0 for any free one
   * @param defects told of each exception that the site lets through
   */
  public LocalServer(int port, Function<Visit, Reply> site, Consumer<Throwable> defects) {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(MOST_HEADER_BYTES);
    http.setResponseHeaderSize(MOST_HEADER_BYTES);
    http.setMaxResponseHeaderSize(MOST_HEADER_BYTES);
    ServerConnector connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    connector.setHost(LOOPBACK);
    connector.setPort(port);
    try {
      connector.open();
    } catch (IOException e) {
      throw new InputException(
          "Cannot listen on port %d, which is in use or not yours to take; give another --port,"
              + " or leave it out for any free one.",
          port);
    }
    guard = new Guard(connector.getLocalPort());
    jetty.addConnector(connector);
    jetty.setHandler(new SiteHandler(guard, site, defects));
    // Jetty's own page would repeat the address and the exception.
    jetty.setErrorHandler(
        (request, response, callback) -> {
          response.getHeaders().put("Content-Type", "text/plain; charset=utf-8");
          Content.Sink.write(
              response,
              true,
              response.getStatus() >= 500
                  ? "concgt failed here; its terminal has the details.\n"
                  : "This is no address of the page.\n",
              callback);
          return true;
        });
    LifeCycle.start(jetty);
  }

  /** The address to open, with its token. */
  public String address() {
    return guard.address();
  }

  public void join() throws InterruptedException {
    jetty.join();
  }

  @Override
  public void close() {
    LifeCycle.stop(jetty);
  }

  /** The same page under an address that works only once. */
  public String addressForOnce() {
    return guard.addressForOnce();
  }
}
