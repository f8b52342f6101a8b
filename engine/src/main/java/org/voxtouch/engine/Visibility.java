package org.voxtouch.engine;

/** What the cameras know of a region. */
public enum Visibility {
    /** The avatar reaches into it. */
    TOUCHING,
    /** It is wholly in view and in the volume, and no avatar is in it. */
    CLEAR,
    /** No avatar is known to be in it, but it is partly behind the avatar, out of view, or outside the volume. */
    HIDDEN
}
