/** What the regressions share: terms, their linear algebra, and a fitted model's forecasts. */
@NullMarked
package org.residua.core.regression;

import org.jspecify.annotations.NullMarked;
