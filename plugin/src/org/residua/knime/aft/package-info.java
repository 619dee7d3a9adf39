/** The Accelerated Life Regression node. */
@NullMarked
package org.residua.knime.aft;

import org.jspecify.annotations.NullMarked;
