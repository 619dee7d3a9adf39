/** The parts from which the nodes' dialogs are declared. */
@NullMarked
package org.residua.knime.parameters;

import org.jspecify.annotations.NullMarked;
