/** Predictions for units in service, from a survival curve given as a table. */
@NullMarked
package org.residua.core.predict;

import org.jspecify.annotations.NullMarked;
