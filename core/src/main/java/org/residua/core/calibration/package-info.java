/** P-values from samples simulated without ageing, but observed as the data were. */
@NullMarked
package org.residua.core.calibration;

import org.jspecify.annotations.NullMarked;
