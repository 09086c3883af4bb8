package org.divcase.model.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Input that cannot be used. The message names the place, the cause and the remedy. */
public final class BadInputException extends RuntimeException {
  public BadInputException(String place, String cause) {
    super(place + ": " + cause);
  }

  /** A file that the operating system would not let us read or write. */
  public static BadInputException of(Path file, String action, IOException failure) {
    String reason;
    if (failure instanceof NoSuchFileException) {
      reason = "there is no such file or folder; check the path";
    } else if (failure instanceof AccessDeniedException) {
      reason = "permission is denied; check the rights on the file and its folder";
    } else if (failure instanceof FileSystemException known && known.getReason() != null) {
      reason = known.getReason();
    } else {
      reason = Objects.requireNonNullElse(failure.getMessage(), "it ends too early");
    }
    var exception = new BadInputException(file.toString(), "cannot " + action + " it: " + reason);
    exception.initCause(failure);
    return exception;
  }
}
