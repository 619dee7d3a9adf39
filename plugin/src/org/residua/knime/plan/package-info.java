/** The Life Test Planner node. */
@NullMarked
package org.residua.knime.plan;

import org.jspecify.annotations.NullMarked;
