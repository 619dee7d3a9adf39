/** Commands that measure Residua: its statistics by simulation, and its speed beside R. */
@NullMarked
package org.residua.benchmarks;

import org.jspecify.annotations.NullMarked;
