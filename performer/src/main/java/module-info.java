/** A simulated person before two simulated webcams. Start at {@link org.voxtouch.performer.Performers}. */
module org.voxtouch.performer {
    requires transitive org.voxtouch.vision;

    exports org.voxtouch.performer;
}
