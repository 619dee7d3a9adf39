/** The Lifetime Builder node. */
@NullMarked
package org.residua.knime.lifetimes;

import org.jspecify.annotations.NullMarked;
