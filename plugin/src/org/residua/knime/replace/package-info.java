/** The Replacement Optimizer node. */
@NullMarked
package org.residua.knime.replace;

import org.jspecify.annotations.NullMarked;
