/** Reads a CSV file or a workbook, as people and spreadsheets save them, into an input table. */
@NullMarked
package org.residua.cli.read;

import org.jspecify.annotations.NullMarked;
