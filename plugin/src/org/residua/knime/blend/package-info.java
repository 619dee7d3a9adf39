/** The Blended Survival Estimator node. */
@NullMarked
package org.residua.knime.blend;

import org.jspecify.annotations.NullMarked;
