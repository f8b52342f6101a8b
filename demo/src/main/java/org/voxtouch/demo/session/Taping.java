package org.voxtouch.demo.session;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.scene.SceneChoice;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.StereoState;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;
import org.voxtouch.vision.recording.Recorder;
import org.voxtouch.vision.room.RoomScan;

/** Records a run. A live one never waits for the disk; any other does, and so loses no frame. */
public final class Taping implements AutoCloseable {
    /** How much of the input is kept. */
    public enum Content {
        AVATAR,
        AVATAR_AND_CAMERAS
    }

    private final Input input;
    private final Recorder recorder;
    private final @Nullable StereoState cameras;
    private final Notices notices;

    public Taping(
            Path folder, Recorder.Existing existing, Content content, Input input, SceneChoice scene, Notices notices) {
        this.input = input;
        this.notices = notices;
        cameras = content == Content.AVATAR ? null : input.avatar().stereo();
        recorder = Recorder.create(folder, input.layout(), input.pose(), existing);
        scene.saveIn(folder);
        if (cameras != null) {
            OutputFiles.write(
                    folder.resolve("rig.yml"), Calibration.of(cameras.rig()).toYaml());
        }
    }

    void add(DepthFrame frame) {
        StereoPair pair = cameras == null ? null : cameras.pair();
        if (input.cameras() == null) {
            recorder.add(frame, pair);
        } else if (!recorder.offer(frame, pair) && recorder.droppedFrames() == 1) {
            notices.warn(
                    "The disk is full or too slow, so frames are being left out of the recording. The run goes on.");
        }
    }

    void addRoom(RoomScan scan) {
        recorder.addRoom(scan);
    }

    @Override
    public void close() {
        recorder.close();
        if (recorder.droppedFrames() > 0) {
            notices.warn(recorder.droppedFrames()
                    + " frames are missing from the recording, so its replay will differ from this run.");
        }
    }
}
