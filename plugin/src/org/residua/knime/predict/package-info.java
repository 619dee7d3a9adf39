/** The Survival Predictor node. */
@NullMarked
package org.residua.knime.predict;

import org.jspecify.annotations.NullMarked;
