package org.residua.analysis.lifetimes;

/** Like units that were observed from the age of entry to the age of time. */
record Life(double entry, double time, boolean failed, long count) {}
