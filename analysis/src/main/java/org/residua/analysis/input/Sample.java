package org.residua.analysis.input;

import org.residua.analysis.table.Group;
import org.residua.core.Lifetimes;

/**
 * The lifetimes of one group in one stratum: at least one unit. Either may be {@link Group#ALL}.
 */
public record Sample(Group group, Group stratum, Lifetimes lifetimes) {}
