/** Speed, as ratios to a peer that is timed on the same data in the same run. */
@NullMarked
package org.residua.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
