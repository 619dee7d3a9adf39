/** Ages that were recorded by period, and a hazard whose steps are spread over those periods. */
@NullMarked
package org.residua.core.period;

import org.jspecify.annotations.NullMarked;
