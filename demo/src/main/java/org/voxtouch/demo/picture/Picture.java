package org.voxtouch.demo.picture;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.game.Placement;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.surface.RoomSurface;

/** One frame's worth of drawing. It is a buffer that goes round between the game's thread and the one that draws. */
public final class Picture {
    /** The radius of a head. */
    public static final float HEAD_METRES = 0.13f;

    /** The middle of each, which words must not cover. */
    public final List<Vector3fc> heads = new ArrayList<>();

    public final RoundedBoxes props = new RoundedBoxes();
    public final RoundedBoxes blocks = new RoundedBoxes();
    public final RoundedBoxes cells = new RoundedBoxes();
    public final RoundedBoxes contacts = new RoundedBoxes();
    public final RoundedBoxes skeletons = new RoundedBoxes();
    public final List<PlacedMesh> meshes = new ArrayList<>();
    public final List<Ripple> ripples = new ArrayList<>();

    /** Lines of figures for the overlay, and of things that the user should mend. */
    public final List<String> figures = new ArrayList<>();

    public final List<String> warnings = new ArrayList<>();

    public DepthFrame frame;
    public Layout layout;
    public Placement placement;
    public CameraPose pose = CameraPose.ORIGIN;
    public List<RoomSurface> room = List.of();
    public String caption = "";
    public int octreeDepth;
    public boolean isSeenFromCamera;
    public @Nullable Progress progress;

    /** The whole rectified views, the size of the frame, when they are wanted and there are any. */
    public int @Nullable [] leftView;

    public int @Nullable [] rightView;

    public Picture(DepthFrame frame, Layout layout, Placement placement) {
        this.frame = frame;
        this.layout = layout;
        this.placement = placement;
    }
}
