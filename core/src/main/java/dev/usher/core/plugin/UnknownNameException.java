package dev.usher.core.plugin;

import dev.usher.spi.ErrorCode;
import dev.usher.spi.UsherException;

/** An {@code invalid} error that a plugin could still cure by arriving. */
public final class UnknownNameException extends UsherException {
  private static final long serialVersionUID = 1L;

  UnknownNameException(String message) {
    super(ErrorCode.INVALID, message);
  }
}
