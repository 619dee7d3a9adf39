package org.residua.analysis.lifetimes;

/** The current row cannot be right. It has no stack trace, since millions may be rejected. */
final class BadRow extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String column;
  private final String reason;

  /** Takes the name of the column at fault, and what is wrong and what to do. */
  BadRow(String column, String reason) {
    super(reason, null, false, false);
    this.column = column;
    this.reason = reason;
  }

  String column() {
    return column;
  }

  String reason() {
    return reason;
  }
}
