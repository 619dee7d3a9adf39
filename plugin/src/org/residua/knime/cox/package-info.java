/** The Cox Regression node. */
@NullMarked
package org.residua.knime.cox;

import org.jspecify.annotations.NullMarked;
