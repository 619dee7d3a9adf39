/** Seeded simulations: the papers' tables, and the level and coverage of what we add. */
@NullMarked
package org.residua.benchmarks.validation;

import org.jspecify.annotations.NullMarked;
