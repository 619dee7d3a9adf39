package org.residua.knime.node;

import java.util.List;
import org.knime.core.data.DataType;
import org.residua.analysis.Analysis;
import org.residua.knime.table.DurationUnit;

/**
 * What a node's settings and input specs come to.
 *
 * @param usedColumns for each input port, the columns that the analysis reads
 * @param groupType the type of the output's columns of groups
 * @param durationUnit the unit in which duration cells are read
 */
public record AnalysisSetup(
    Analysis analysis,
    List<List<String>> usedColumns,
    DataType groupType,
    DurationUnit durationUnit) {}
