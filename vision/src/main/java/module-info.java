/** From two cameras, two videos or recorded depth to depth frames of a person. */
@SuppressWarnings("module") // The modules that packages are lent to are built after this one.
module org.voxtouch.vision {
    requires transitive org.voxtouch.engine;
    requires com.fasterxml.jackson.core;
    requires java.desktop;
    requires java.xml;
    requires org.lz4.java;
    requires org.snakeyaml.engine;
    requires static jdk.incubator.vector;
    requires static org.bytedeco.ffmpeg;

    exports org.voxtouch.vision;
    exports org.voxtouch.vision.calibration;
    exports org.voxtouch.vision.camera;
    exports org.voxtouch.vision.capture;
    exports org.voxtouch.vision.footage;
    exports org.voxtouch.vision.image;
    exports org.voxtouch.vision.input;
    exports org.voxtouch.vision.person;
    exports org.voxtouch.vision.recording;
    exports org.voxtouch.vision.room;
    exports org.voxtouch.vision.settings;
    exports org.voxtouch.vision.surface;
    exports org.voxtouch.vision.pipeline.rectify to
            org.voxtouch.performer;

    uses org.voxtouch.vision.person.PersonModel.Provider;
}
