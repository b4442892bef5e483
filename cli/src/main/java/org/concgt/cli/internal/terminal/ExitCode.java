package org.concgt.cli.internal.terminal;

/** How a command ends. The only other code is 1, for a fault of the program. */
public final class ExitCode {
  /** The command did its job; for a decoding, there is an answer or nothing to find. */
  public static final int DONE = 0;

  /** The user can mend it, and the message says how. */
  public static final int BAD_INPUT = 2;

  /** The results do not give an answer yet. */
  public static final int NO_ANSWER = 3;

  private ExitCode() {}
}
