package org.lcdsmith.picture;

/** Arithmetic on 0xRRGGBB. */
final class Colours {
    private Colours() {}

    /** @param share of the second colour, from 0 to 1 */
    static int mix(int first, int second, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = first >> shift & 0xFF;
            int to = second >> shift & 0xFF;
            mixed |= (int) (from + (to - from) * share + 0.5) << shift;
        }
        return mixed;
    }

    static int lighter(int colour, double share) {
        return mix(colour, 0xFFFFFF, share);
    }

    /** More of the same light: unlike {@link #lighter}, it leaves black black. */
    static int brighter(int colour, double factor) {
        int brighter = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            brighter |= Math.min(0xFF, (int) ((colour >> shift & 0xFF) * factor)) << shift;
        }
        return brighter;
    }

    static int darker(int colour, double share) {
        return mix(colour, 0, share);
    }
}
