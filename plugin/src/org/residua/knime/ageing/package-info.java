/** The Ageing Tests node. */
@NullMarked
package org.residua.knime.ageing;

import org.jspecify.annotations.NullMarked;
