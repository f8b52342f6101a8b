package org.voxtouch.solids.format;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.joml.Vector3f;
import org.voxtouch.engine.octree.Morton;
import org.voxtouch.solids.linear.BasisVectors;
import org.voxtouch.solids.linear.LinearOctree;

/**
 * Our own file of a solid, in the sweep order of Comino Trinidad and others: depth first along z, breadth first across it.
 * A slice then needs only what has just been read.
 *
 * <p>All is big-endian: "VOXSOLID", the format (an int), the depth (a byte), the cube's corners 0, 4, 2 and 1 (three floats
 * each), then 16 bits for each mixed node, and a CRC-32 of all that. A node has two bits for each child, the lowest for digit
 * 0: 0 empty, 1 mixed, 2 full. The root counts as mixed.
 */
public final class SweepFormat {
    private static final long MAGIC = 0x564f58534f4c4944L;
    private static final int FORMAT = 1;
    private static final int MIXED = 1;
    private static final int FULL = 2;
    private static final int[] CORNERS = {0, 4, 2, 1};

    private final CRC32 checksum = new CRC32();
    private final DataInputStream in;
    private final BasisVectors basis;

    /** For each height, the first cells of the full nodes that the present slice cuts. */
    private final int[][] active;

    public static void write(LinearOctree cells, BasisVectors basis, OutputStream stream) throws IOException {
        CRC32 checksum = new CRC32();
        DataOutputStream out = new DataOutputStream(new CheckedOutputStream(stream, checksum));
        out.writeLong(MAGIC);
        out.writeInt(FORMAT);
        out.writeByte(cells.depth());
        for (int i = 0; i < 12; i++) {
            out.writeFloat(basis.corner(CORNERS[i / 3]).get(i % 3));
        }
        write(cells, new int[1], cells.depth(), out);
        out.writeInt((int) checksum.getValue());
    }

    /** Writes the mixed nodes of one height that start at one z, and then what is below them: the lower half first. */
    private static void write(LinearOctree cells, int[] layer, int height, DataOutputStream out) throws IOException {
        int[] masks = new int[layer.length];
        for (int i = 0; i < layer.length; i++) {
            for (int digit = 0; digit < 8; digit++) {
                LinearOctree.Fill fill = cells.fill(layer[i] + digit * LinearOctree.cells(height - 1), height - 1);
                masks[i] |= (fill == LinearOctree.Fill.FULL ? FULL : fill == LinearOctree.Fill.MIXED ? MIXED : 0)
                        << (2 * digit);
            }
            out.writeShort(masks[i]);
        }
        for (int half = 0; half < 2 && height > 1; half++) {
            write(cells, children(layer, masks, height, half, MIXED), height - 1, out);
        }
    }

    /** The children of a layer's nodes that are of one kind, in its lower or its upper half. */
    private static int[] children(int[] layer, int[] masks, int height, int half, int kind) {
        IntStream.Builder found = IntStream.builder();
        for (int i = 0; i < layer.length; i++) {
            for (int digit = half; digit < 8; digit += 2) {
                if (((masks[i] >> (2 * digit)) & 3) == kind) {
                    found.add(layer[i] + digit * LinearOctree.cells(height - 1));
                }
            }
        }
        return found.build().toArray();
    }

    /** Reads the header. */
    public SweepFormat(InputStream stream) throws IOException {
        in = new DataInputStream(new CheckedInputStream(new BufferedInputStream(stream), checksum));
        if (in.readLong() != MAGIC) {
            throw new IOException("it is not one of ours");
        }
        int format = in.readInt();
        if (format != FORMAT) {
            throw new IOException("it has format " + format + ", and this Voxtouch reads format " + FORMAT + " only");
        }
        int depth = in.readByte();
        Vector3f[] corners = new Vector3f[CORNERS.length];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = new Vector3f(in.readFloat(), in.readFloat(), in.readFloat());
        }
        if (depth < 1
                || depth > LinearOctree.MAX_DEPTH
                || !Arrays.stream(corners).allMatch(Vector3f::isFinite)) {
            throw new IOException("its header is damaged");
        }
        basis = new BasisVectors(depth, corners[0], corners[1], corners[2], corners[3]);
        active = new int[depth][];
    }

    public BasisVectors basis() {
        return basis;
    }

    public LinearOctree readCells() throws IOException {
        IntStream.Builder nodes = IntStream.builder();
        readAll((height, z) -> Arrays.stream(active[height]).forEach(start -> nodes.add((start << 4) | height)));
        LinearOctree.Builder cells = new LinearOctree.Builder(basis.depth());
        nodes.build().sorted().forEach(node -> cells.add(node >> 4, node & 15));
        return cells.build();
    }

    /** Hands out each slice with its z. */
    public void readSlices(ObjIntConsumer<BitSet> visitor) throws IOException {
        BitSet slice = new BitSet();
        readAll((height, z) -> {
            if (height == 0) {
                paint(slice);
                visitor.accept(slice, z);
            }
        });
    }

    private void paint(BitSet slice) {
        slice.clear();
        for (int height = 0; height < active.length; height++) {
            for (int start : active[height]) {
                for (int row = 0; row < 1 << height; row++) {
                    int first = ((Morton.y(start) + row) << basis.depth()) + Morton.x(start);
                    slice.set(first, first + (1 << height));
                }
            }
        }
    }

    /** Is told whenever the active nodes of a height have changed, and at which z. */
    private interface Listener {
        void changed(int height, int z);
    }

    private void readAll(Listener listener) throws IOException {
        read(new int[1], basis.depth(), 0, listener);
        if ((int) checksum.getValue() != in.readInt()) {
            throw new IOException("its checksum is wrong");
        }
    }

    private void read(int[] layer, int height, int z, Listener listener) throws IOException {
        int[] masks = new int[layer.length];
        for (int i = 0; i < masks.length; i++) {
            masks[i] = in.readUnsignedShort();
        }
        for (int half = 0; half < 2; half++) {
            int start = z + (half << (height - 1));
            active[height - 1] = children(layer, masks, height, half, FULL);
            listener.changed(height - 1, start);
            if (height > 1) {
                read(children(layer, masks, height, half, MIXED), height - 1, start, listener);
            }
        }
    }
}
