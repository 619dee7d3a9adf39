/** The Distribution Fitter node. */
@NullMarked
package org.residua.knime.fit;

import org.jspecify.annotations.NullMarked;
