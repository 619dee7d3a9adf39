/** Cox Regression: its options, tables, warnings and stored model. */
@NullMarked
package org.residua.analysis.cox;

import org.jspecify.annotations.NullMarked;
