/** Competing Risks: which share of the units falls to which cause. */
@NullMarked
package org.residua.analysis.causes;

import org.jspecify.annotations.NullMarked;
