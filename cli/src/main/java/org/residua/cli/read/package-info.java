/** Reads a CSV file, as people and spreadsheets save it, into an input table. */
@NullMarked
package org.residua.cli.read;

import org.jspecify.annotations.NullMarked;
