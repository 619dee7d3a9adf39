/** The scaled total-time-on-test curve, and the tests of ageing that rest on it. */
@NullMarked
package org.residua.core.ageing;

import org.jspecify.annotations.NullMarked;
