package org.voxtouch.vision.pipeline.read.imagefile;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.text.NumpyArray;

/** A NumPy array as a picture: rows, columns, and perhaps channels. */
final class NumpyImages {
    private NumpyImages() {}

    static Samples decode(Path file, byte[] bytes) {
        try {
            InputStream in = new ByteArrayInputStream(bytes);
            NumpyArray array = NumpyArray.readHeader(in);
            if (!array.holdsNumbers()) {
                throw new InputException(file + " holds "
                        + (array.kind() == 'O' ? "pickled objects, which are never loaded" : "no plain numbers")
                        + ". Save each frame as an array of uint16 or float32.");
            }
            List<Long> shape = array.shape();
            int rows = shape.size() > 2 && shape.get(0) == 1 ? 1 : 0;
            long channels = shape.size() == rows + 3 ? shape.get(rows + 2) : 1;
            if (shape.size() < 2 || shape.size() > rows + 3 || channels < 1 || channels > 4) {
                throw new InputException(file + " has the shape " + shape
                        + ", which is not one picture. Save each frame in a file of its own, as rows by columns.");
            }
            ImageLimits.check(file, shape.get(rows + 1), shape.get(rows));
            return samples(array, array.readValues(in), rows, (int) channels);
        } catch (IOException e) {
            throw ImageLimits.damaged(file, String.valueOf(e.getMessage()));
        }
    }

    private static Samples samples(NumpyArray array, ByteBuffer values, int rowAxis, int channels) {
        int width = array.shape().get(rowAxis + 1).intValue();
        int down = array.stride(rowAxis);
        int across = array.stride(rowAxis + 1);
        int deep = channels == 1 ? 0 : array.stride(rowAxis + 2);
        int bits = array.kind() == 'f' ? 32 : array.width() == 1 ? 8 : 16;
        return new Samples(width, array.shape().get(rowAxis).intValue(), channels, bits, (y, dest) -> {
            for (int i = 0; i < dest.length; i++) {
                dest[i] = (float) array.number(values, y * down + i / channels * across + i % channels * deep);
            }
        });
    }
}
