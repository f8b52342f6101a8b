/** Virtual objects of any shape, as linear octrees. Start at {@link org.voxtouch.solids.Solid}. */
module org.voxtouch.solids {
    requires transitive org.voxtouch.engine;
    requires static org.lwjgl.assimp;

    exports org.voxtouch.solids;
}
