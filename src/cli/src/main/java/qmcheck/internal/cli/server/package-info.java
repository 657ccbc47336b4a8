/** The {@code serve:} and {@code python:} sources: the client of docs/reference/protocol.md. */
@NullMarked
package qmcheck.internal.cli.server;

import org.jspecify.annotations.NullMarked;
