/** Cox's proportional hazards regression. */
@NullMarked
package org.residua.core.cox;

import org.jspecify.annotations.NullMarked;
