/** What all nodes share: configure, execute, ports, description and view. */
@NullMarked
package org.residua.knime.node;

import org.jspecify.annotations.NullMarked;
