/** The Survival Comparison node. */
@NullMarked
package org.residua.knime.compare;

import org.jspecify.annotations.NullMarked;
