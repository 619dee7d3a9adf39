package org.residua.cli.read;

import java.util.List;
import org.residua.cli.read.RowReader.Syntax;

/**
 * A row that may be the header, with how the file must be read to find it.
 *
 * @param linesAbove the lines of titles and notes before it
 * @param names its cells
 * @param matches how many of the wanted columns it names
 * @param fit the share of the next rows that have as many cells
 * @param dataAbove the first line above it that looks like the rows below it; 0 for none
 */
record Header(
    Syntax syntax, long linesAbove, List<String> names, int matches, double fit, long dataAbove) {}
