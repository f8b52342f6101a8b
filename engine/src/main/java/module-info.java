/** Contacts between a depth map of a person and virtual bodies. Start at {@link org.voxtouch.engine.World}. */
module org.voxtouch.engine {
    requires transitive org.joml;
    requires static transitive org.jspecify;

    exports org.voxtouch.engine;
    exports org.voxtouch.engine.depth;
    exports org.voxtouch.engine.loop;
    exports org.voxtouch.engine.mesh;
    exports org.voxtouch.engine.octree;
    exports org.voxtouch.engine.shape;
    exports org.voxtouch.engine.skeleton;
    exports org.voxtouch.engine.space;
}
