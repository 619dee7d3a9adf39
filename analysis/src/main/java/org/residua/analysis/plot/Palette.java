package org.residua.analysis.plot;

import java.util.Arrays;
import java.util.BitSet;

/** The colours of plots, as 0xRRGGBB on white. */
final class Palette {
  static final int TEXT = 0x24292e;
  static final int MUTED = 0x646b73;
  static final int GRID = 0xe6e8ea;

  /**
   * Okabe and Ito's colours for colour-blind readers, without the yellow that is lost on white. The
   * last five were each chosen as far as possible from all before, in normal vision and in
   * simulated protanopia and deuteranopia.
   */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x222222, 0x882200, 0x003399,
    0x99bb66, 0x771166, 0x0088ff
  };

  private Palette() {}

  /** The wanted places in the palette; for one that it lacks, the first that nobody has. */
  static int[] distinct(int[] wanted) {
    BitSet taken = new BitSet();
    Arrays.stream(wanted).filter(Palette::has).forEach(taken::set);
    int[] places = wanted.clone();
    for (int i = 0; i < places.length; i++) {
      if (!has(places[i])) {
        places[i] = taken.nextClearBit(0);
        taken.set(places[i]);
      }
    }
    return places;
  }

  private static boolean has(int index) {
    return index >= 0 && index < COLOURS.length;
  }

  static int colour(int index) {
    return COLOURS[index % COLOURS.length];
  }
}
