package org.voxtouch.vision.capture;

import java.util.List;

/**
 * A camera that is plugged in.
 *
 * @param index its place in the system's list, which can change when cameras are plugged in
 * @param id stays the same while it is in the same USB port
 * @param modes such as "640x480 MJPG 30 fps"
 */
public record CameraInfo(int index, String name, String id, List<String> modes) {
    public CameraInfo {
        modes = List.copyOf(modes);
    }

    @Override
    public String toString() {
        return "camera " + index + " (" + name + ")";
    }
}
