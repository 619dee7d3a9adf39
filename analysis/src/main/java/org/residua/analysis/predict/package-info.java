/** The Survival Predictor, which applies a curve table to units in service. */
@NullMarked
package org.residua.analysis.predict;

import org.jspecify.annotations.NullMarked;
