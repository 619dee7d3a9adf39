/** Seeded resampling whose result does not depend on the number of threads. */
@NullMarked
package org.residua.core.random;

import org.jspecify.annotations.NullMarked;
