/** Mean and percentile residual life, after Hall and Wellner. */
@NullMarked
package org.residua.core.mrl;

import org.jspecify.annotations.NullMarked;
