package org.voxtouch.vision.pipeline.layout;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.room.Floor;

/** Which edge of a rig's picture is uppermost. */
public enum Mounting {
    UPRIGHT(0, 1, ""),
    UPSIDE_DOWN(0, -1, ", and upside down"),
    LEFT_EDGE_UP(-1, 0, ", and on its side"),
    RIGHT_EDGE_UP(1, 0, ", and on its side");

    private final int x;
    private final int y;

    /** For the end of a sentence about the camera. */
    public final String remark;

    Mounting(int x, int y, String remark) {
        this.x = x;
        this.y = y;
        this.remark = remark;
    }

    /** The direction of that edge, in the camera's space. */
    public Vector3fc up() {
        return new Vector3f(x, y, 0);
    }

    /** The nearest to a floor's; upright without one. */
    public static Mounting over(@Nullable Floor floor) {
        Mounting nearest = UPRIGHT;
        for (Mounting mounting : values()) {
            if (floor != null && floor.up().dot(mounting.up()) > floor.up().dot(nearest.up())) {
                nearest = mounting;
            }
        }
        return nearest;
    }
}
