package org.voxtouch.demo.picture;

/** How the user wants things shown. The window changes it, and the game's thread reads it to copy only what is needed. */
public final class Look {
    /** From where the scene is seen. */
    public enum View {
        /** From the camera, with left and right exchanged. */
        MIRROR,
        /** The camera's own image, with the objects in it. */
        CAMERA,
        ORBIT
    }

    /** What the avatar is drawn as. */
    public enum Style {
        SURFACE,
        POINTS,
        CELLS
    }

    public volatile View view = View.ORBIT;
    public volatile Style style = Style.SURFACE;

    /** How many levels above the leaves the cells are shown. */
    public volatile int cellCoarseness;

    public volatile boolean panels;
    public volatile boolean contacts;
    public volatile boolean skeletons;

    /** Whether the room's surfaces are shown in colours. */
    public volatile boolean room;

    public volatile boolean figures;
    public volatile boolean help;

    /** The orbit: radians from the camera's own direction, and a factor on the distance. */
    public volatile float yaw = 0.3f;

    public volatile float pitch = 0.16f;
    public volatile float zoom = 1;

    /** In the camera's view the room hides things and takes their shadows, even where it is not coloured. */
    public boolean showsRoom() {
        return room || view == View.CAMERA;
    }
}
