/** The New Better Than Used Test. */
@NullMarked
package org.residua.analysis.nbu;

import org.jspecify.annotations.NullMarked;
