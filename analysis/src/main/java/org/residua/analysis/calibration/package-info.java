/** The settings, warnings and wording that all tests with a simulated null share. */
@NullMarked
package org.residua.analysis.calibration;

import org.jspecify.annotations.NullMarked;
