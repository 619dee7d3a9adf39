/** Output tables, declared before any data are seen and streamed to the host. */
@NullMarked
package org.residua.analysis.table;

import org.jspecify.annotations.NullMarked;
