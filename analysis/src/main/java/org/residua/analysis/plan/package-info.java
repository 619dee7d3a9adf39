/** The Life Test Planner's options, tables and plots. */
@NullMarked
package org.residua.analysis.plan;

import org.jspecify.annotations.NullMarked;
