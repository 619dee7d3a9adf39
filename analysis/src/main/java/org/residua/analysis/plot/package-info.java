/** One description of a plot, from which both the image and the interactive page are drawn. */
@NullMarked
package org.residua.analysis.plot;

import org.jspecify.annotations.NullMarked;
