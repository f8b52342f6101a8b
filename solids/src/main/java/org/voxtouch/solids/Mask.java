package org.voxtouch.solids;

/** A black-and-white picture, with row 0 at the top. */
@FunctionalInterface
public interface Mask {
    boolean isSolid(int column, int row);
}
