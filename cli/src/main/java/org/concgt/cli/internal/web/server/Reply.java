package org.concgt.cli.internal.web.server;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** What a request is answered with. */
public sealed interface Reply {
  /** A whole screen or a part of one, from a template that escapes every value. */
  record Html(int status, String template, Map<String, Object> model) implements Reply {
    public Html(String template, Map<String, Object> model) {
      this(200, template, model);
    }
  }

  /** Sends the browser on, to an address that is relative to the start page. */
  record Redirect(String link) implements Reply {}

  /** A value for the page's scripts. */
  record Data(int status, Object json) implements Reply {}

  /** A file, which the browser saves under its name, or else shows without running anything. */
  record Document(String name, String mediaType, boolean download, Bytes bytes) implements Reply {}

  /** Streams a file's content. */
  @FunctionalInterface
  interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }
}
