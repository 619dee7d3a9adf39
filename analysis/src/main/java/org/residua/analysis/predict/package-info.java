/** The Survival Predictor, which applies a curve or a fitted model to units in service. */
@NullMarked
package org.residua.analysis.predict;

import org.jspecify.annotations.NullMarked;
