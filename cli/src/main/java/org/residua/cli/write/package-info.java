/** Writes a report to a terminal, as CSV, or into a directory. */
@NullMarked
package org.residua.cli.write;

import org.jspecify.annotations.NullMarked;
