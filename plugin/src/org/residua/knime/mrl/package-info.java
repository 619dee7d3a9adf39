/** The Mean Residual Life node. */
@NullMarked
package org.residua.knime.mrl;

import org.jspecify.annotations.NullMarked;
