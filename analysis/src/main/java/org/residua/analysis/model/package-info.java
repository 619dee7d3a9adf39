/** Fitted models as ordinary tables, which one node writes and another reads. */
@NullMarked
package org.residua.analysis.model;

import org.jspecify.annotations.NullMarked;
