/** The survival curve of failures that are known only to an interval (Turnbull). */
@NullMarked
package org.residua.core.interval;

import org.jspecify.annotations.NullMarked;
