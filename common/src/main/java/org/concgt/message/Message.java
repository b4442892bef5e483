package org.concgt.message;

/**
 * Something to tell a user: a reason, a remark or an error. Its {@code toString} gives plain words,
 * which name no flag and no command; the command line and the page word it in their own terms.
 */
public interface Message {}
