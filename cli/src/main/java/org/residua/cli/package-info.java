/** The commands: from options to an analysis. */
@NullMarked
package org.residua.cli;

import org.jspecify.annotations.NullMarked;
