/** The Mean Cumulative Function: repairs, or their cost, for each unit by age. */
@NullMarked
package org.residua.analysis.mcf;

import org.jspecify.annotations.NullMarked;
