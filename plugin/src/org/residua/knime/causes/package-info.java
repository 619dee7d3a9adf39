/** The Competing Risks node. */
@NullMarked
package org.residua.knime.causes;

import org.jspecify.annotations.NullMarked;
