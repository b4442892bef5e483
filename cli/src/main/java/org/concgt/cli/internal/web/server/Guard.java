package org.concgt.cli.internal.web.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/**
 * Lets in only the browser that was given the printed address. The token keeps out the machine's
 * other users, the host name keeps out a web site whose name was made to point here, and the origin
 * keeps out the forms and scripts of other pages.
 *
 * <p>After the first request the token is the first part of every path. A cookie would also be sent
 * to the servers on all other ports of this machine.
 */
final class Guard {
  private static final int TOKEN_BYTES = 16;
  private static final int HTTP_PORT = 80;

  private final String token;
  private final int port;
  private final String ticket = secret();
  private final AtomicBoolean ticketUsed = new AtomicBoolean();

  Guard(int port) {
    this.token = secret();
    this.port = port;
  }

  private static String secret() {
    byte[] random = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(random);
    return HexFormat.of().formatHex(random);
  }

  /** An address that works once. It is for a browser's command line, which other users can read. */
  String addressForOnce() {
    return "http://" + LocalServer.LOOPBACK + ":" + port + "/?token=" + ticket;
  }

  /** The address to open first. */
  String address() {
    return "http://" + LocalServer.LOOPBACK + ":" + port + "/?token=" + token;
  }

  /** The path of the start page, with which every other path begins. */
  String base() {
    return "/" + token + "/";
  }

  /** The request's path after {@link #base}, if it may be answered. */
  Optional<String> admit(Request request) {
    if (!isFromOwnPage(request.getHeaders())) {
      return Optional.empty();
    }
    String path = Objects.requireNonNullElse(request.getHttpURI().getPath(), "");
    if (path.equals("/")) {
      String given = Request.extractQueryParameters(request).getValue("token");
      return matches(given, token) || (matches(given, ticket) && !ticketUsed.getAndSet(true))
          ? Optional.of("")
          : Optional.empty();
    }
    int length = base().length();
    return path.length() >= length && matches(path.substring(0, length), base())
        ? Optional.of(path.substring(length))
        : Optional.empty();
  }

  private boolean isFromOwnPage(HttpFields headers) {
    String host = String.valueOf(headers.get("Host"));
    String origin = headers.get("Origin");
    String site = headers.get("Sec-Fetch-Site");
    String suffix = port == HTTP_PORT ? "" : ":" + port;
    // The printed address may be clicked in another page, such as a notebook's terminal.
    boolean followedLink = origin == null && "document".equals(headers.get("Sec-Fetch-Dest"));
    return Set.of(LocalServer.LOOPBACK + suffix, "localhost" + suffix).contains(host)
        && (origin == null || origin.equals("http://" + host))
        && (site == null || site.equals("same-origin") || site.equals("none") || followedLink);
  }

  /** It takes the same time wherever the texts differ. */
  private static boolean matches(@Nullable String given, String secret) {
    return given != null && MessageDigest.isEqual(given.getBytes(UTF_8), secret.getBytes(UTF_8));
  }
}
