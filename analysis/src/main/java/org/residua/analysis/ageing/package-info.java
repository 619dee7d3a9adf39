/** The Ageing Tests. */
@NullMarked
package org.residua.analysis.ageing;

import org.jspecify.annotations.NullMarked;
