/** The Mean Cumulative Function node. */
@NullMarked
package org.residua.knime.mcf;

import org.jspecify.annotations.NullMarked;
