package org.residua.analysis.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.input.Codes;
import org.residua.analysis.input.ColumnNames;
import org.residua.analysis.input.GroupColumn;
import org.residua.analysis.input.InputColumn;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;
import org.residua.analysis.table.Group;

/**
 * Collects one covariate's cells: numbers as they are, and levels by the order in which they come.
 */
final class CovariateColumn {
  /** Small pieces grow without being copied. */
  private static final int PIECE_BITS = 12;

  private static final int PIECE = 1 << PIECE_BITS;

  /** With more levels than this, fractions among them suggest a measurement. */
  private static final int FEW_LEVELS = 10;

  private static final String NOT_CELSIUS = "(.* )?(kelvins?|fahrenheit|(deg ?)?[kf])( .*)?";

  private final InputColumn column;
  private final GroupColumn levels;
  private final boolean automatic;
  private CovariateKind kind;
  private double[][] pieces = new double[1][];
  private double[] piece = new double[0];
  private int size;
  private String firstValue = "";
  private boolean hasFractions;

  CovariateColumn(InputColumn column, CovariateKind kind) {
    this.column = column;
    this.kind = kind;
    automatic = kind == CovariateKind.AUTOMATIC;
    levels = new GroupColumn(column);
  }

  InputColumn column() {
    return column;
  }

  /** The number of levels met so far; 0 for numbers. */
  int levelCount() {
    return levels.size();
  }

  /** Takes the current row's cell, and tells whether it is a new level. */
  boolean read() {
    if ((size & (PIECE - 1)) == 0) {
      startPiece();
    }
    if (kind == CovariateKind.CATEGORY) {
      int known = levels.size();
      int level = levels.index();
      piece[size++ & (PIECE - 1)] = level;
      if (level == known) {
        checkNewLevel();
      }
      return level == known;
    }
    double value = kind == CovariateKind.NUMBER ? column.numberOrNaN() : Double.NaN;
    if (automatic && Double.isNaN(value)) {
      throw mixed();
    }
    piece[size++ & (PIECE - 1)] = Double.isFinite(value) ? value : kind.read(column);
    return false;
  }

  /** Warns of a category that may not be what was meant. */
  void finish(Warnings warnings) {
    String name = Wording.quoted(column.name());
    if (hasFractions && levels.size() > FEW_LEVELS) {
      warnings.doubt(
          "Column {} is taken as a category of {} levels, but they look like measurements. To use it"
              + " as one term, give it as a column of numbers that is not among the categories"
              + " (--categorical).",
          name,
          levels.size());
    }
    if (kind == CovariateKind.ARRHENIUS && ColumnNames.words(column.name()).matches(NOT_CELSIUS)) {
      warnings.doubt(
          "Column {} is read as degrees Celsius, but its name suggests another scale. If so, convert"
              + " it first, and the conditions of use too.",
          name);
    }
    Map<String, String> spellings = new HashMap<>();
    for (String level : sortedLevels()) {
      String other = spellings.putIfAbsent(Codes.canonical(level), level);
      if (other != null) {
        warnings.doubt(
            "In column {}, {} and {} are different levels. If they mean the same, spell them alike.",
            name,
            Wording.quoted(other),
            Wording.quoted(level));
      }
    }
  }

  /** The levels of the whole table, in the order of the output. */
  List<String> sortedLevels() {
    return sorted(IntStream.range(0, levels.size()));
  }

  /** The covariate as those rows have it. The reference is the first level if they lack it. */
  Covariate describe(IntUnaryOperator rows, int count, @Nullable String reference) {
    if (kind != CovariateKind.CATEGORY) {
      double lowest = Double.POSITIVE_INFINITY;
      double highest = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        double value = at(rows.applyAsInt(i));
        lowest = value < lowest ? value : lowest;
        highest = value > highest ? value : highest;
      }
      return new Covariate(column.name(), kind, List.of(), lowest, highest);
    }
    BitSet present = new BitSet();
    for (int i = 0; i < count; i++) {
      present.set((int) at(rows.applyAsInt(i)));
    }
    List<String> own = new ArrayList<>(sorted(present.stream()));
    if (reference != null && own.remove(reference)) {
      own.add(0, reference);
    }
    return new Covariate(column.name(), kind, own, Double.NaN, Double.NaN);
  }

  /** The cells of those rows: numbers, or the places of their levels in the covariate's list. */
  double[] values(Covariate covariate, int[] rows) {
    double[] values = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      values[i] = at(rows[i]);
    }
    if (kind == CovariateKind.CATEGORY) {
      double[] places = new double[levels.size()];
      Arrays.setAll(places, level -> covariate.levels().indexOf(levels.get(level).label()));
      Arrays.setAll(values, i -> places[(int) values[i]]);
    }
    return values;
  }

  /** A row's number, or its level by the order in which they came. */
  double at(int row) {
    return pieces[row >>> PIECE_BITS][row & (PIECE - 1)];
  }

  private List<String> sorted(IntStream indices) {
    return indices.mapToObj(levels::get).sorted(levels.order()).map(Group::label).toList();
  }

  private void startPiece() {
    if (size == 0) {
      firstValue = column.text();
      if (automatic) {
        kind = Double.isNaN(column.numberOrNaN()) ? CovariateKind.CATEGORY : CovariateKind.NUMBER;
      }
    }
    int index = size >>> PIECE_BITS;
    pieces = index < pieces.length ? pieces : Arrays.copyOf(pieces, 2 * index);
    piece = new double[PIECE];
    pieces[index] = piece;
  }

  private void checkNewLevel() {
    double value = column.numberOrNaN();
    if (automatic && Double.isFinite(value)) {
      throw mixed();
    }
    hasFractions |= Double.isFinite(value) && value != Math.rint(value);
  }

  private BadInputException mixed() {
    return column.error(
        "the column mixes numbers and text, such as {} here and {} at its top. Correct or empty the"
            + " wrong cells or, if all are levels, name it among the categories (--categorical).",
        Wording.quoted(column.text()),
        Wording.quoted(firstValue));
  }
}
