package org.residua.analysis.lifetimes;

import java.util.List;

/** How a layout reads rows. Each pass over the table has a rule of its own. */
interface RowRule {
  /**
   * The lives that the current row tells of; none if it is left out.
   *
   * @throws BadRow if it cannot be right
   */
  List<Life> read(Cells cells, Remarks remarks);
}
