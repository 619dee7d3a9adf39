/** The input rules: from a host's table to lifetimes. */
@NullMarked
package org.residua.analysis.input;

import org.jspecify.annotations.NullMarked;
