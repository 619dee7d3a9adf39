/** The Blended Survival Estimator's options, table and plot. */
@NullMarked
package org.residua.analysis.blend;

import org.jspecify.annotations.NullMarked;
