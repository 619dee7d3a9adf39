/** Starts a real KNIME, without a display, with Residua's bundles and the node tests added. */
@NullMarked
package org.residua.launcher;

import org.jspecify.annotations.NullMarked;
