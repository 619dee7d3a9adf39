package org.residua.analysis.input;

import org.residua.analysis.table.Group;
import org.residua.core.Observations;

/** A {@link Sample} whose failures may be known only to an interval. */
public record ObservedSample(Group group, Group stratum, Observations observations) {}
