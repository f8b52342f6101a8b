package org.voxtouch.pose;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.person.PersonModel;
import org.voxtouch.vision.pipeline.read.natives.CppRuntime;
import org.voxtouch.vision.pipeline.read.natives.NativeFailure;

/** Opens MediaPipe Pose with the weights that the build has put into this module. */
public final class PoseProvider implements PersonModel.Provider {
    private static final String MEANWHILE = " Until then geometry alone finds people, and body parts are unknown.";

    private static final String CANNOT_LOAD = "The person model cannot load TensorFlow Lite's native library. ";

    /** TensorFlow Lite for Windows is built with a compiler whose mutexes need the runtime 14.40. */
    private static final int LEAST_CPP_RUNTIME = 40;

    @Override
    public PersonModel open() {
        return open("detector.tflite", "landmarks.tflite");
    }

    static PersonModel open(String detectorResource, String landmarkResource) {
        byte[] detectorWeights = weights(detectorResource);
        byte[] landmarkWeights = weights(landmarkResource);
        String objection = CppRuntime.objection(Path.of(System.getProperty("java.home")), LEAST_CPP_RUNTIME);
        if (objection != null) {
            throw new InputException(CANNOT_LOAD + objection + MEANWHILE);
        }
        try {
            return new PoseTracker(new Detector(detectorWeights), new Landmarker(landmarkWeights));
        } catch (LinkageError e) {
            throw new InputException(
                    CANNOT_LOAD
                            + NativeFailure.explain(
                                    e,
                                    "org.bytedeco:tensorflow-lite and javacpp with this platform's classifier, and on the module path --add-modules ALL-MODULE-PATH")
                            + MEANWHILE,
                    e);
        }
    }

    private static byte[] weights(String resource) {
        try (InputStream in = PoseProvider.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new InputException("The person model's weights are missing, as the build could not fetch them."
                        + " Install npm and, online, run 'mvn package -DskipTests'." + MEANWHILE);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new InputException(
                    "The person model's " + resource + " cannot be read. Build voxtouch-pose again." + MEANWHILE, e);
        }
    }
}
