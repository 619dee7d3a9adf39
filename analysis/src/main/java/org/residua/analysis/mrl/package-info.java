/** The Mean Residual Life analysis. */
@NullMarked
package org.residua.analysis.mrl;

import org.jspecify.annotations.NullMarked;
