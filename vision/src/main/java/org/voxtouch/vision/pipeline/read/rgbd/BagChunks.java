package org.voxtouch.vision.pipeline.read.rgbd;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import net.jpountz.lz4.LZ4FrameInputStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.InputException;

/** Reads and unpacks the chunks of a bag. It keeps two, as a frame's depth and colour are often in neighbours. */
final class BagChunks implements AutoCloseable {
    /** A chunk is a megabyte, or one picture if that is larger. */
    static final int MAX_BYTES = 64 << 20;

    /** Where a chunk's data is in the file. */
    record Chunk(long position, int length, boolean lz4) {}

    private static final class Slot {
        @Nullable
        Chunk chunk;

        byte[] bytes = new byte[0];
        int length;
    }

    private final Path file;
    private final FileChannel channel;
    private Slot newer = new Slot();
    private Slot older = new Slot();

    BagChunks(Path file) throws IOException {
        this.file = file;
        channel = FileChannel.open(file);
    }

    long size() throws IOException {
        return channel.size();
    }

    /** Fewer bytes at the file's end. */
    ByteBuffer read(long position, int count) throws IOException {
        return ByteBuffer.wrap(from(position).readNBytes(count)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private InputStream from(long position) throws IOException {
        return Channels.newInputStream(channel.position(position));
    }

    /** The records in a chunk, valid until two others have been asked for. One that breaks off gives what it has. */
    ByteBuffer unpack(Chunk chunk) throws IOException {
        if (!chunk.equals(newer.chunk)) {
            Slot slot = older;
            older = newer;
            newer = slot;
            if (!chunk.equals(slot.chunk)) {
                fill(slot, chunk);
            }
        }
        return ByteBuffer.wrap(newer.bytes, 0, newer.length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private void fill(Slot slot, Chunk chunk) throws IOException {
        slot.chunk = null;
        slot.length = 0;
        InputStream in = chunk.lz4 ? new LZ4FrameInputStream(from(chunk.position), true) : from(chunk.position);
        int most = chunk.lz4 ? MAX_BYTES + 1 : Math.min(chunk.length, MAX_BYTES + 1);
        try {
            for (int count = 0; count >= 0 && slot.length < most; slot.length += Math.max(0, count)) {
                if (slot.length == slot.bytes.length) {
                    slot.bytes = Arrays.copyOf(slot.bytes, Math.min(most, 2 * slot.length + (1 << 16)));
                }
                count = in.read(slot.bytes, slot.length, Math.min(most, slot.bytes.length) - slot.length);
            }
        } catch (IOException | RuntimeException e) {
            // The library throws unchecked exceptions too on damaged data. Only a chunk that is cut off is good so far.
            if (chunk.position + chunk.length < size()) {
                throw new IOException("a chunk cannot be unpacked", e);
            }
        }
        if (slot.length > MAX_BYTES) {
            throw tooLarge();
        }
        slot.chunk = chunk;
    }

    InputException tooLarge() {
        return new InputException(file + " has a chunk larger than the limit of " + (MAX_BYTES >> 20)
                + " MB. Record at a smaller size, or with smaller chunks.");
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
    }
}
