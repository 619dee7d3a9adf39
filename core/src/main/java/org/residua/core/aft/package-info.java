/** Accelerated life regression, and its checks across the levels of a stress. */
@NullMarked
package org.residua.core.aft;

import org.jspecify.annotations.NullMarked;
