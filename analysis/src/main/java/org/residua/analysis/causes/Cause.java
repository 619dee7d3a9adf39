package org.residua.analysis.causes;

/**
 * A value of the event column that means failure.
 *
 * @param number its number in the samples
 */
record Cause(String label, int number) {}
