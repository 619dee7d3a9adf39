/** Tests and estimates of the difference between groups. */
@NullMarked
package org.residua.core.compare;

import org.jspecify.annotations.NullMarked;
