/** What a residual-life sample will gain, before any data exist (Kvam, Singh and Tiwari). */
@NullMarked
package org.residua.core.plan;

import org.jspecify.annotations.NullMarked;
