package org.residua.analysis.plot;

import java.util.List;

/**
 * How a series is painted. Lengths are in CSS pixels, which the image scales.
 *
 * @param colour as 0xRRGGBB
 * @param width of the line or outline; 0 for none
 * @param dashes lengths of dash and gap in turn; none for a solid line
 * @param opacity of the line, outline or marks
 * @param fill the opacity of the shading; 0 for none
 * @param mark the height of a censoring mark, or the diameter of a symbol
 */
record Look(
    int colour, double width, List<Integer> dashes, double opacity, double fill, double mark) {

  /** The look of reference lines. */
  static final Look GUIDE = new Look(Palette.MUTED, 1, List.of(5, 4), 1, 0, 0);

  private static final List<List<Integer>> DASHES =
      List.of(
          List.of(),
          List.of(7, 3),
          List.of(2, 2),
          List.of(9, 3, 2, 3),
          List.of(14, 4),
          List.of(9, 2, 2, 2, 2, 2));

  /** From this many on, marks are small and faint, or they would bury their curve. */
  private static final int CROWD = 150;

  /** How much of its strength shading keeps among so many groups, whose shades add up. */
  static double shade(int groups) {
    return Math.min(1, Math.pow(2.0 / groups, 0.6));
  }

  /** The look of a series whose label has this rank among the curves, or among the markers. */
  static Look of(Series series, int colour, int rank, int groups) {
    List<Integer> dashes = DASHES.get(rank % DASHES.size());
    List<Integer> solid = List.of();
    boolean crowded = series.size() >= CROWD;
    double dot = !crowded ? 7 : series.size() < 10 * CROWD ? 5 : 3;
    double shade = shade(groups);
    return switch (series.kind()) {
      case STEPS, LINE, MARKER -> new Look(colour, rank == 0 ? 2 : 1.5, dashes, 1, 0, 0);
      case STEP_INTERVAL, LINE_INTERVAL -> new Look(colour, 0, solid, 1, 0.18 * shade, 0);
      case STEP_BAND, LINE_BAND -> new Look(colour, 0.8, solid, 0.6 * shade, 0.07 * shade, 0);
      case BARS -> new Look(colour, 1.2, solid, 1, 0.25 * shade, 0);
      case CENSORINGS ->
          new Look(colour, crowded ? 0.7 : 1.2, solid, crowded ? 0.6 : 1, 0, crowded ? 6 : 9);
      case POINTS -> new Look(colour, 0, solid, crowded ? 0.7 : 1, 0, dot);
      case CROSSES, RINGS -> new Look(colour, 1.5, solid, 1, 0, crowded ? 4 : 7);
      case BOXES -> new Look(colour, 1, solid, 0.8, 0.35 * shade, 0);
      case SPAN -> new Look(colour, 0, solid, 1, 0.1 * shade, 0);
      case ROW_INTERVALS -> new Look(colour, 2, solid, 1, 0, 0);
      case ROW_LINES -> new Look(colour, rank == 0 ? 2 : 1.2, dashes, 1, 0, 0);
    };
  }
}
