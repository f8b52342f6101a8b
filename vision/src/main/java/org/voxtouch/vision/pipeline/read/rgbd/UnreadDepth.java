package org.voxtouch.vision.pipeline.read.rgbd;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;

/** Names the forms of recorded depth that are not read, each with a way out. */
public final class UnreadDepth {
    private static final String AS_FRAMES = "Name the folder that holds the frames.";

    /** By extension, separated by spaces. */
    private static final Map<String, String> WAYS_OUT = Map.of(
            "exr",
                    "is OpenEXR, which is not read. Convert the frames to 16-bit PNG in millimetres, or to PFM or .npy in metres.",
            "raw bin dat depth",
                    "is raw data, which does not say its size or its type, and is not read. Convert the frames to 16-bit PNG or .npy, as with np.save(name, np.fromfile(raw, np.uint16).reshape(height, width)).",
            "db3 mcap", "is a ROS 2 bag, which is not read. Convert it to a ROS 1 .bag with rosbags-convert.",
            "svo svo2",
                    "is a ZED recording, which is not read. Export its two views with ZED SVO Export, and give them to --left and --right.",
            "oni xef rrf sens klg r3d",
                    "is a maker's own recording, which is not read. Export its depth as 16-bit PNGs with the maker's tools.",
            "npz h5 hdf5 mat pkl pickle pt",
                    "is a container of arrays, which is not read as depth. Save each frame as an .npy or a 16-bit PNG.",
            "ply pcd", "is a point cloud, not a depth map. Export the depth as 16-bit PNGs.",
            "png pgm pfm tif tiff npy json yml yaml txt",
                    "is a file, but a folder of frames, a .bag or an .mkv is needed here. " + AS_FRAMES);

    private UnreadDepth() {}

    /** Throws if the file's name is that of such a form. */
    public static void refuse(Path file) {
        WAYS_OUT.forEach((extensions, why) -> {
            if (List.of(extensions.split(" ")).contains(ImageFolders.extension(file))) {
                throw new InputException(file + " " + why);
            }
        });
    }

    /** The same for what a folder holds in place of frames. */
    public static void refuseAny(List<Path> entries) {
        for (Path entry : entries) {
            if (List.of("bag", "mkv").contains(ImageFolders.extension(entry))) {
                throw new InputException(entry + " is a recording of its own. Name that file, not its folder.");
            }
        }
        entries.stream()
                .filter(entry -> !ImageFolders.extension(entry).matches("npy|json|ya?ml|txt|png"))
                .forEach(UnreadDepth::refuse);
    }
}
