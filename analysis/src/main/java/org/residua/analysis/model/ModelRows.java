package org.residua.analysis.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;
import org.residua.analysis.table.Group;

/** The rows of a model table after its head, and their checksum. The layout of format 1. */
final class ModelRows {
  /** The entries of the layout itself start with a capital, and so differ from a model's. */
  static final String FORMAT = "Format";

  static final String ROWS = "Rows";
  static final String CHECKSUM = "Checksum";
  static final String KIND = "Kind";
  static final String PART = "Part";

  /** The format, the number of rows and the checksum. */
  static final int HEAD = 3;

  /** What stands in the text column for a number that a table cannot hold. */
  static final List<String> NOT_FINITE = List.of("undefined", "minus infinite", "plus infinite");

  static final List<Double> NOT_FINITE_VALUES =
      List.of(Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Takes rows. One has either a finite number and an empty text, or NaN and a text. */
  @FunctionalInterface
  interface Visitor {
    void row(Group group, String entry, double number, String text);
  }

  /** Counts rows and sums them up. It guards against accidents, not against forgery. */
  static final class Checksum implements Visitor {
    private final CRC32 crc = new CRC32();
    private final ByteBuffer bits = ByteBuffer.allocate(Long.BYTES);
    private long rows = HEAD;

    @Override
    public void row(Group group, String entry, double number, String text) {
      crc.update(entry.getBytes(UTF_8));
      crc.update(bits.putLong(0, Double.doubleToLongBits(number + 0.0)).array());
      crc.update(text.getBytes(UTF_8));
      rows++;
    }

    long rows() {
      return rows;
    }

    /** Never whole, so that a reader which guesses types from the first rows takes decimals. */
    double value() {
      return (double) crc.getValue() + 0.5;
    }
  }

  private ModelRows() {}

  static void visit(Model model, Visitor visitor) {
    visitor.row(Group.ALL, KIND, Double.NaN, StoredText.of(model.kind()));
    visit(Group.ALL, model.shared(), visitor);
    for (Model.Part part : model.parts()) {
      visitor.row(part.group(), PART, Double.NaN, StoredText.of(part.group().label()));
      visit(part.group(), part.values(), visitor);
    }
  }

  private static void visit(Group group, ModelValues values, Visitor visitor) {
    values
        .allTexts()
        .forEach(
            (name, texts) ->
                texts.forEach(text -> visitor.row(group, name, Double.NaN, StoredText.of(text))));
    values
        .allNumbers()
        .forEach(
            (name, numbers) -> {
              for (double number : numbers) {
                if (Double.isFinite(number)) {
                  visitor.row(group, name, number, "");
                } else {
                  visitor.row(
                      group, name, Double.NaN, NOT_FINITE.get(NOT_FINITE_VALUES.indexOf(number)));
                }
              }
            });
  }
}
