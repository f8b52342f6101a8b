/** From two cameras, two videos or recorded depth to depth frames of a person. */
@SuppressWarnings("module") // The command, which some packages are lent to, is built after this module.
module org.voxtouch.vision {
    requires transitive org.voxtouch.engine;
    requires com.fasterxml.jackson.core;
    requires java.desktop;
    requires java.management;
    requires java.xml;
    requires org.lz4.java;
    requires org.snakeyaml.engine;
    requires static jdk.incubator.vector;
    requires static org.bytedeco.ffmpeg;

    exports org.voxtouch.vision;
    exports org.voxtouch.vision.board;
    exports org.voxtouch.vision.calibration;
    exports org.voxtouch.vision.camera;
    exports org.voxtouch.vision.capture;
    exports org.voxtouch.vision.footage;
    exports org.voxtouch.vision.image;
    exports org.voxtouch.vision.input;
    exports org.voxtouch.vision.launch;
    exports org.voxtouch.vision.person;
    exports org.voxtouch.vision.recording;
    exports org.voxtouch.vision.room;
    exports org.voxtouch.vision.selfcalibration;
    exports org.voxtouch.vision.settings;
    exports org.voxtouch.vision.stereo;
    exports org.voxtouch.vision.surface;

    // Plumbing that the command shares. It is no API, and none of it makes a depth frame.
    exports org.voxtouch.vision.pipeline.handoff to
            org.voxtouch.demo;
    exports org.voxtouch.vision.pipeline.read.imagefile to
            org.voxtouch.demo;
    exports org.voxtouch.vision.pipeline.read.natives to
            org.voxtouch.demo,
            org.voxtouch.pose;
    exports org.voxtouch.vision.pipeline.read.text to
            org.voxtouch.demo;
    exports org.voxtouch.vision.pipeline.read.video to
            org.voxtouch.demo;

    uses org.voxtouch.vision.person.PersonModel.Provider;
}
