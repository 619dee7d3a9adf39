/** Quantiles smoothed by a kernel (Padgett, 1984). */
@NullMarked
package org.residua.core.quantile;

import org.jspecify.annotations.NullMarked;
