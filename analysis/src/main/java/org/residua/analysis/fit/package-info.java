/** The Distribution Fitter: its options, tables, messages and probability plot. */
@NullMarked
package org.residua.analysis.fit;

import org.jspecify.annotations.NullMarked;
