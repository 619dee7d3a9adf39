/** Replacement by age: what it costs, the best age, and how sure its saving is. */
@NullMarked
package org.residua.core.replace;

import org.jspecify.annotations.NullMarked;
