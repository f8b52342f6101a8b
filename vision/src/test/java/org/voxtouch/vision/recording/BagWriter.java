package org.voxtouch.vision.recording;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jpountz.lz4.LZ4FrameOutputStream;

/** Writes a bag as librealsense does: a chunk for each frame, with its index after it. */
final class BagWriter {
    static final int WIDTH = 16;
    static final int HEIGHT = 12;
    private static final String DEPTH = "/device_0/sensor_0/Depth_0";
    private static final String COLOR = "/device_0/sensor_1/Color_0";

    private final String compression;
    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final ByteArrayOutputStream chunk = new ByteArrayOutputStream();
    private final List<String> topics = new ArrayList<>();
    private final Map<Integer, byte[]> index = new TreeMap<>();

    /** Depth is in quarters of a millimetre. The colour camera is 0.25 m to the right, and has the same lens but for cx. */
    BagWriter(String compression) {
        this.compression = compression;
        file.writeBytes("#ROSBAG V2.0\n".getBytes(StandardCharsets.US_ASCII));
        file.writeBytes(record(3, new byte[64]));
        message(DEPTH + "/info/camera_info", 0, cameraInfo(7.5));
        message(COLOR + "/info/camera_info", 0, cameraInfo(8.5));
        message("/device_0/sensor_0/option/Depth Units/value", 0, bytes(0.00025f));
        message(COLOR + "/tf/0", 0, bytes(-0.25, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0));
    }

    private static byte[] cameraInfo(double cx) {
        return bytes(0, 0, 0, "", HEIGHT, WIDTH, "Brown Conrady", 0, 16.0, 0.0, cx, 0.0, 16.0, 5.5, 0.0, 0.0, 1.0);
    }

    /** A wall, and a picture whose red is its column. */
    BagWriter frame(int millis, double metres) throws IOException {
        ByteBuffer depth = ByteBuffer.allocate(2 * WIDTH * HEIGHT).order(ByteOrder.LITTLE_ENDIAN);
        byte[] bgr = new byte[3 * WIDTH * HEIGHT];
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            depth.putChar((char) Math.round(4000 * metres));
            bgr[3 * i + 2] = (byte) (i % WIDTH);
        }
        message(DEPTH + "/image/data", millis, image("mono16", depth.array()));
        message(COLOR + "/image/data", millis + 3, image("bgr8", bgr));
        byte[] data = chunk.toByteArray();
        if (compression.equals("lz4")) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = new LZ4FrameOutputStream(packed, LZ4FrameOutputStream.BLOCKSIZE.SIZE_64KB)) {
                out.write(data);
            }
            data = packed.toByteArray();
        }
        file.writeBytes(chunkRecord(chunk.size(), data));
        index.forEach((connection, entry) -> file.writeBytes(record(4, entry, field("conn", bytes(connection)))));
        chunk.reset();
        index.clear();
        return this;
    }

    private byte[] chunkRecord(int size, byte[] data) {
        return record(5, data, field("compression", ascii(compression)), field("size", bytes(size)));
    }

    /** As a crash leaves it: in a chunk whose length is not written yet, with one whole picture and half of the next. */
    byte[] crashed(int millis) {
        message(DEPTH + "/image/data", millis, image("mono16", new byte[2 * WIDTH * HEIGHT]));
        message(DEPTH + "/image/data", millis + 30, image("mono16", new byte[2 * WIDTH * HEIGHT]));
        return bytes(
                file.toByteArray(),
                chunkRecord(0, new byte[0]),
                Arrays.copyOf(chunk.toByteArray(), chunk.size() - 100));
    }

    byte[] closed() {
        return bytes(file.toByteArray(), connection(0));
    }

    private static byte[] image(String encoding, byte[] pixels) {
        return bytes(0, 0, 0, "", HEIGHT, WIDTH, encoding, new byte[1], pixels.length / HEIGHT, pixels.length, pixels);
    }

    private void message(String topic, int millis, byte[] data) {
        if (!topics.contains(topic)) {
            topics.add(topic);
            chunk.writeBytes(connection(topics.size() - 1));
        }
        byte[] time = bytes(millis / 1000, millis % 1000 * 1_000_000);
        index.put(topics.indexOf(topic), bytes(time, chunk.size()));
        chunk.writeBytes(record(2, data, field("conn", bytes(topics.indexOf(topic))), field("time", time)));
    }

    private byte[] connection(int number) {
        String topic = topics.get(number);
        return record(
                7,
                field("type", ascii(topic.endsWith("data") ? "sensor_msgs/Image" : "other")),
                field("conn", bytes(number)),
                field("topic", ascii(topic)));
    }

    private static byte[] record(int op, byte[] data, byte[]... fields) {
        byte[] head = bytes(field("op", new byte[] {(byte) op}), bytes((Object[]) fields));
        return bytes(head.length, head, data.length, data);
    }

    private static byte[] field(String name, byte[] value) {
        return bytes(name.length() + 1 + value.length, ascii(name + "="), value);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    /** ROS's encoding: little-endian numbers, and text after its length. */
    private static byte[] bytes(Object... values) {
        ByteBuffer out = ByteBuffer.allocate(1 << 17).order(ByteOrder.LITTLE_ENDIAN);
        for (Object value : values) {
            if (value instanceof Integer whole) {
                out.putInt(whole);
            } else if (value instanceof Float single) {
                out.putFloat(single);
            } else if (value instanceof Double real) {
                out.putDouble(real);
            } else {
                out.put(value instanceof String text ? bytes(text.length(), ascii(text)) : (byte[]) value);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }
}
