package org.voxtouch.demo.game;

/** The colours of the objects, as 0xRRGGBB: warm and cool tones of like lightness that stand out from a dark stage. */
public final class Palette {
    public static final int CORAL = 0xff6f61;
    public static final int AMBER = 0xffb547;
    public static final int MINT = 0x4fd6a8;
    public static final int SKY = 0x4db2ff;
    public static final int LILAC = 0xb18cff;

    public static final int STONE = 0xc9ccd6;

    private static final int[] ALL = {SKY, AMBER, MINT, CORAL, LILAC};

    private Palette() {}

    public static int nth(int index) {
        return ALL[Math.floorMod(index, ALL.length)];
    }

    /** The colour of a person's skeleton and things, by their id. */
    public static int ofPerson(int id) {
        return nth(id - 1);
    }
}
