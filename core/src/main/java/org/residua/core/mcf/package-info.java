/** Units that are repaired and fail again: the mean cumulative function and its tests. */
@NullMarked
package org.residua.core.mcf;

import org.jspecify.annotations.NullMarked;
