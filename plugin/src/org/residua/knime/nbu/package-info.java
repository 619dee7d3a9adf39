/** The New Better Than Used Test node. */
@NullMarked
package org.residua.knime.nbu;

import org.jspecify.annotations.NullMarked;
