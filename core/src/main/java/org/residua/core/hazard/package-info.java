/** The failure rate by age, by kernel smoothing. */
@NullMarked
package org.residua.core.hazard;

import org.jspecify.annotations.NullMarked;
