import java.nio.file.Path;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.performer.Performers;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.script.Routine;
import org.voxtouch.performer.simulation.TrueDepthSource;
import org.voxtouch.vision.recording.Recorder;

/** Records the true depth and skeletons of two performers, in the middle of the first one's throw, into a folder. */
class RecordSkeletons {
    public static void main(String[] args) {
        PerformerSettings settings = PerformerSettings.of(0).withSize(320, 240).withRoutine(Routine.CATCH);
        try (DepthSource source = new TrueDepthSource(settings);
                Recorder recorder = Recorder.create(
                        Path.of(args[0]), Performers.LAYOUT, CameraPose.ORIGIN, Recorder.Existing.REFUSE)) {
            for (DepthFrame frame = source.read(); frame.number() <= 85; frame = source.read()) {
                if (frame.number() >= 84) {
                    recorder.add(frame.setColors(null), null);
                }
            }
        }
    }
}
