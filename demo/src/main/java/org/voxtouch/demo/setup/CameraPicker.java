package org.voxtouch.demo.setup;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.capture.CameraInfo;
import org.voxtouch.vision.capture.StereoCameras;
import org.voxtouch.vision.input.InputException;

/** Lets a user pick two cameras by their pictures. */
public final class CameraPicker {
    private CameraPicker() {}

    /**
     * Returns the cameras, open.
     *
     * @param opener opens a left and a right camera by their names, or one with both views
     */
    public static StereoCameras pick(
            List<CameraInfo> all, BiFunction<String, String, StereoCameras> opener, Screen screen) {
        // A camera that is built into a laptop is listed first, and is seldom one of the two.
        int[] chosen = {Math.max(0, all.size() - 2), all.size() - 1};
        while (true) {
            StereoCameras cameras = null;
            String problem = "";
            try {
                cameras = opener.apply(String.valueOf(chosen[0]), String.valueOf(chosen[1]));
            } catch (InputException e) {
                problem = String.valueOf(e.getMessage());
            }
            char key = awaitKey(all, chosen, cameras, problem, screen);
            if (key == Screen.ENTER && cameras != null) {
                return cameras;
            } else if (cameras != null) {
                cameras.close();
            }
            if (key != Screen.ENTER) {
                chosen[key - '1'] = (chosen[key - '1'] + 1) % all.size();
            }
        }
    }

    private static char awaitKey(
            List<CameraInfo> all, int[] chosen, @Nullable StereoCameras cameras, String problem, Screen screen) {
        String names = chosen[0] == chosen[1]
                ? "These are the two halves of " + all.get(chosen[0])
                : "These are " + all.get(chosen[0]) + " and " + all.get(chosen[1]);
        Screen.Page page = new Screen.Page(
                "Do both pictures show your place?",
                names + ", in either order. Enter goes on; 1 and 2 change a camera.",
                problem);
        try {
            while (true) {
                String keys = screen.show(page, cameras == null ? null : cameras.read())
                        .replaceAll("[^12\n]", "");
                if (!keys.isEmpty()) {
                    return keys.charAt(0);
                }
            }
        } catch (Screen.Cancelled givenUp) {
            Optional.ofNullable(cameras).ifPresent(StereoCameras::close);
            throw givenUp;
        }
    }
}
