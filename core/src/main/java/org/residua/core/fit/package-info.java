/** Maximum likelihood for lifetime laws, with or without covariates: fits, limits and tests. */
@NullMarked
package org.residua.core.fit;

import org.jspecify.annotations.NullMarked;
