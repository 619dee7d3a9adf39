/** The product-limit curve and what is read from it (Kvam, Singh and Tiwari, 1999). */
@NullMarked
package org.residua.core.survival;

import org.jspecify.annotations.NullMarked;
