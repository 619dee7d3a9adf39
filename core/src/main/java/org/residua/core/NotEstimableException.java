package org.residua.core;

/** The data are valid, but too few or of the wrong kind for a method. The message is for users. */
public final class NotEstimableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes whole sentences that name the cause. */
  public NotEstimableException(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
