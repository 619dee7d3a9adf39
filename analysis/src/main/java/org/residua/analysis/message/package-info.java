/** Errors, warnings and notes, worded once for the nodes and the command line. */
@NullMarked
package org.residua.analysis.message;

import org.jspecify.annotations.NullMarked;
