/** What every analysis shares on its way from a host's table to output tables and a plot. */
@NullMarked
package org.residua.analysis;

import org.jspecify.annotations.NullMarked;
