package org.residua.cli.write;

import org.residua.analysis.table.Group;
import org.residua.analysis.table.RowSink;

/** A sink that spells counts, flags, groups and missing cells the same in every kind of output. */
abstract class TextSink implements RowSink {
  /** A cell of our own making, which needs no care. */
  abstract void plain(String cell);

  @Override
  public void count(long value) {
    plain(Long.toString(value));
  }

  @Override
  public final void flag(boolean value) {
    plain(Boolean.toString(value));
  }

  @Override
  public final void group(Group value) {
    text(value.label());
  }

  @Override
  public void missing() {
    plain("");
  }
}
