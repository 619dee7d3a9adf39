/** Accelerated Life Regression: its options, tables, warnings, plot and stored model. */
@NullMarked
package org.residua.analysis.aft;

import org.jspecify.annotations.NullMarked;
