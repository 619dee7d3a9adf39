/** Translates between KNIME's tables and those of the analyses. */
@NullMarked
package org.residua.knime.table;

import org.jspecify.annotations.NullMarked;
