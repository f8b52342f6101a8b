package org.voxtouch.demo.scene;

import java.nio.file.Path;
import org.voxtouch.solids.Mesh;
import org.voxtouch.solids.Solid;
import org.voxtouch.solids.SolidFiles;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;

/** A file that a solid can be made from: a mesh, a picture to sweep, or one of our own. */
public sealed interface SolidSource {
    /** Reads a file by its extension. A picture becomes {@code layers} pixels thick; 0 is a tenth of its longer side. */
    static SolidSource open(Path file, int layers) {
        String extension = ImageFolders.extension(file);
        if (extension.equals(SolidFiles.EXTENSION)) {
            return new Saved(SolidFiles.read(file));
        }
        return extension.matches("png|jpe?g|p[gpn]m|bmp|gif")
                ? new Drawing(ImageFiles.readInk(file), layers)
                : new Triangulated(Mesh.read(file));
    }

    /** In the file's own units; a picture's are pixels. */
    Solid toSolid(int depth);

    /** Keeps the depth that it was saved with. */
    record Saved(Solid solid) implements SolidSource {
        @Override
        public Solid toSolid(int depth) {
            return solid;
        }
    }

    /** A mesh, with the suggested treatment of its holes. */
    record Triangulated(Mesh mesh) implements SolidSource {
        @Override
        public Solid toSolid(int depth) {
            return mesh.toSolid(depth);
        }
    }

    /** What is dark in it is solid. One larger than the grid is sampled down. */
    record Drawing(RgbImage ink, int layers) implements SolidSource {
        @Override
        public Solid toSolid(int depth) {
            int longest = Math.max(ink.width(), ink.height());
            float pixels = Math.max(1, (float) longest / (1 << depth));
            int width = Math.max(1, Math.round(ink.width() / pixels));
            int height = Math.max(1, Math.round(ink.height() / pixels));
            int thickness = Math.max(
                    1, Math.min(Math.max(width, height), Math.round((layers > 0 ? layers : longest / 10f) / pixels)));
            return Solid.extrude(
                    width,
                    height,
                    (column, row) -> isDark(
                            (2 * column + 1) * ink.width() / (2 * width), (2 * row + 1) * ink.height() / (2 * height)),
                    thickness,
                    pixels);
        }

        private boolean isDark(int x, int y) {
            int rgb = ink.rgb(y * ink.width() + x);
            return (rgb >> 16) + 2 * ((rgb >> 8) & 0xff) + (rgb & 0xff) < 512;
        }
    }
}
