package org.voxtouch.vision.pipeline.read.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.voxtouch.vision.input.InputException;

/** NumPy's .npy and .npz, as a map of arrays by name. Only small arrays are unpacked, and pickled objects never. */
final class NumpySyntax {
    /** A calibration's arrays have up to 32 values. Larger ones are maps or corners, and stand in the tree by name alone. */
    private static final int MOST_VALUES = 64;

    private static final int MAX_ARRAYS = 1000;
    private static final long MAX_UNPACKED_BYTES = 512 << 20;

    private NumpySyntax() {}

    static void parseArray(Path file, TreeBuilder tree) {
        try (InputStream in = Files.newInputStream(file)) {
            tree.start(Node.Kind.MAP, 0);
            add(Documents.stem(file), in, tree);
        } catch (IOException e) {
            throw damaged(file, e);
        }
    }

    static void parseArchive(Path file, TreeBuilder tree) {
        try (ZipFile archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (archive.size() > MAX_ARRAYS
                    || archive.stream().mapToDouble(ZipEntry::getSize).sum() > MAX_UNPACKED_BYTES) {
                throw new InputException(file + " unpacks to more than the limit of " + (MAX_UNPACKED_BYTES >> 20)
                        + " MB or " + MAX_ARRAYS + " arrays. Save the calibration's matrices alone.");
            }
            List<? extends ZipEntry> arrays = archive.stream()
                    .filter(entry -> entry.getName().endsWith(".npy"))
                    .toList();
            if (arrays.isEmpty()) {
                throw new InputException(
                        file + " is a zip archive without NumPy arrays. Unpack it, and name the files in it.");
            }
            tree.start(Node.Kind.MAP, 0);
            for (ZipEntry entry : arrays) {
                try (InputStream in = archive.getInputStream(entry)) {
                    add(entry.getName().replaceFirst("\\.npy$", ""), checked(in, entry), tree);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(file, e);
        }
    }

    /** The JDK does not look at an entry's checksum. An entry too large to be unpacked gives only its header. */
    private static InputStream checked(InputStream in, ZipEntry entry) throws IOException {
        int most = 1 << 14;
        byte[] start = in.readNBytes(most);
        CRC32 crc = new CRC32();
        crc.update(start);
        if (start.length < most && crc.getValue() != entry.getCrc()) {
            throw new IOException("its checksum is wrong");
        }
        return new ByteArrayInputStream(start);
    }

    private static InputException damaged(Path file, Exception cause) {
        return new InputException(file + " is damaged: " + cause.getMessage() + ". Copy or save it again.", cause);
    }

    private static void add(String name, InputStream in, TreeBuilder tree) throws IOException {
        NumpyArray array = NumpyArray.readHeader(in);
        tree.key(name, 0);
        if (array.holdsNumbers() && array.count() > 0 && array.count() <= MOST_VALUES) {
            addAxis(array, array.readValues(in), 0, 0, tree);
        } else if ((array.kind() == 'U' || array.kind() == 'S') && array.count() == 1) {
            Charset charset = array.kind() == 'S'
                    ? StandardCharsets.ISO_8859_1
                    : Charset.forName(array.order() == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE");
            tree.scalar(charset.decode(array.readValues(in)).toString().trim(), 0);
        } else {
            tree.scalar(array.kind() == 'O' ? Documents.PICKLED : "a large array", 0);
        }
    }

    private static void addAxis(NumpyArray array, ByteBuffer values, int axis, int start, TreeBuilder tree) {
        if (axis == array.shape().size()) {
            tree.scalar(Double.toString(array.number(values, start)), 0);
            return;
        }
        tree.start(Node.Kind.LIST, 0);
        for (int i = 0; i < array.shape().get(axis); i++) {
            addAxis(array, values, axis + 1, start + i * array.stride(axis), tree);
        }
        tree.end();
    }
}
