package org.residua.analysis.message;

/** The data or the settings are wrong. The message tells the user what, where and what to do. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message as {@link Wording#fill} does. */
  public BadInputException(String template, Object... values) {
    super(Wording.fill(template, values));
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
