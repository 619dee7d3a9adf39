/** The settings and the note of the methods that spread failures over the period of their age. */
@NullMarked
package org.residua.analysis.period;

import org.jspecify.annotations.NullMarked;
