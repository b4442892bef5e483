package org.concgt.cli.internal.web.server;

import java.io.InputStream;

/**
 * A request that has passed the guards.
 *
 * @param path what follows the token, such as {@code pipette}
 * @param fields those of the address, and then those of a posted form
 * @param body what was posted, unless it was a form
 */
public record Visit(String method, String path, Fields fields, InputStream body) {}
