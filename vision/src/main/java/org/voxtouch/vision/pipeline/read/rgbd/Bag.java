package org.voxtouch.vision.pipeline.read.rgbd;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.text.Node;

/**
 * The messages of a ROS 1 bag, by topic. It does not need the table at the bag's end, which one that was never closed
 * lacks: it walks from chunk to chunk, and unpacks only those that bring a new topic or have no index after them.
 */
final class Bag implements AutoCloseable {
    private static final String VERSION = "#ROSBAG V2.0\n";

    /** Over nine hours of depth and colour at 30 frames a second. */
    private static final int MAX_PICTURES = 2_000_000;

    private static final int MAX_TOPICS = 10_000;
    private static final int INDEX_ENTRY_BYTES = 12;

    /** @param offset of its record in the unpacked chunk */
    record Message(double time, BagChunks.Chunk chunk, int offset) {}

    /** Of a topic that holds no pictures, only the first message is listed. */
    record Topic(String name, String type, List<Message> messages) {
        boolean holdsPictures() {
            return type.equals("sensor_msgs/Image");
        }
    }

    final Path file;
    private final BagChunks chunks;
    private final Map<Integer, Topic> connections = new HashMap<>();
    private final Map<String, Topic> topics = new TreeMap<>();
    private int pictures;

    Bag(Path file, Notices notices) {
        this.file = file;
        try {
            chunks = new BagChunks(file);
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
        try {
            if (!walk()) {
                notices.warn(file + " was never closed, or is cut short. It plays as far as it goes.");
            }
        } catch (IOException e) {
            notices.warn(file + " is damaged or was never closed: " + e.getMessage() + ". It plays as far as it goes.");
        } catch (InputException e) {
            close();
            throw e;
        }
        topics.values().forEach(topic -> topic.messages.sort(Comparator.comparingDouble(Message::time)));
    }

    /** Returns whether it reached the table that a closed bag ends with. */
    private boolean walk() throws IOException {
        if (!BagRecord.text(chunks.read(0, VERSION.length())).equals(VERSION)) {
            throw new InputException(file + " is a bag of another version than 2.0. Convert it with rosbag fix.");
        }
        BagChunks.Chunk open = null;
        Map<Integer, ByteBuffer> index = new HashMap<>();
        try {
            for (long at = VERSION.length(); at < chunks.size(); ) {
                ByteBuffer head = chunks.read(at, BagRecord.MAX_HEAD_BYTES);
                BagRecord record = BagRecord.read(head);
                long data = at + head.position();
                at = data + record.dataLength();
                if (record.op() == BagRecord.CONNECTION) {
                    return true;
                } else if (record.op() == BagRecord.INDEX && index.size() < MAX_TOPICS) {
                    index.put(record.connection(), chunks.read(data, Math.min(record.dataLength(), 1 << 16)));
                } else if (record.op() == BagRecord.CHUNK) {
                    list(open, index);
                    index.clear();
                    // The length of the last chunk is written only when it is finished.
                    at = record.dataLength() == 0 ? chunks.size() : at;
                    open = chunk(record, data, at - data);
                }
            }
            return false;
        } finally {
            list(open, Map.of());
        }
    }

    private BagChunks.Chunk chunk(BagRecord record, long position, long length) throws IOException {
        String compression = BagRecord.text(record.fields().get("compression"));
        if (!compression.equals("none") && !compression.equals("lz4")) {
            throw new InputException(file + " is compressed with " + Node.quote(compression)
                    + ", which is not read. Run rosbag decompress on it, or rosbag compress --lz4.");
        }
        if (Math.max(
                                length,
                                Integer.toUnsignedLong(
                                        record.field("size", Integer.BYTES).getInt()))
                        > BagChunks.MAX_BYTES
                && record.dataLength() > 0) {
            throw chunks.tooLarge();
        }
        return new BagChunks.Chunk(position, (int) Math.min(length, BagChunks.MAX_BYTES), compression.equals("lz4"));
    }

    private void list(BagChunks.@Nullable Chunk chunk, Map<Integer, ByteBuffer> index) throws IOException {
        if (chunk != null && (index.isEmpty() || !connections.keySet().containsAll(index.keySet()))) {
            scan(chunk);
        } else if (chunk != null) {
            index.forEach((connection, entries) -> {
                while (entries.remaining() >= INDEX_ENTRY_BYTES) {
                    add(connection, new Message(BagRecord.seconds(entries), chunk, entries.getInt()));
                }
            });
        }
    }

    private void scan(BagChunks.Chunk chunk) throws IOException {
        for (ByteBuffer records = chunks.unpack(chunk); records.hasRemaining(); ) {
            int offset = records.position();
            BagRecord record = BagRecord.read(records);
            ByteBuffer data = BagRecord.take(records, record.dataLength());
            if (record.op() == BagRecord.MESSAGE) {
                add(record.connection(), new Message(BagRecord.seconds(record.field("time", 8)), chunk, offset));
            } else if (record.op() == BagRecord.CONNECTION && connections.size() < MAX_TOPICS) {
                String type = BagRecord.text(BagRecord.fields(data).get("type"));
                connections.put(
                        record.connection(),
                        topics.computeIfAbsent(
                                BagRecord.text(record.fields().get("topic")),
                                name -> new Topic(name, type, new ArrayList<>())));
            }
        }
    }

    private void add(int connection, Message message) {
        Topic topic = connections.get(connection);
        if (topic != null && (topic.messages.isEmpty() || topic.holdsPictures())) {
            topic.messages.add(message);
            if (++pictures > MAX_PICTURES) {
                throw new InputException(file + " has more than the limit of " + MAX_PICTURES
                        + " pictures. Split it with rosbag filter.");
            }
        }
    }

    /** Those that have messages, by name. */
    List<Topic> topics() {
        return topics.values().stream()
                .filter(topic -> !topic.messages.isEmpty())
                .toList();
    }

    /** Reads a message's data. */
    interface Parser<T> {
        T parse(ByteBuffer data) throws IOException;
    }

    <T> T read(Topic topic, int number, Parser<T> parser) {
        Message message = topic.messages.get(number);
        try {
            ByteBuffer records = chunks.unpack(message.chunk);
            BagRecord.take(records, message.offset);
            BagRecord record = BagRecord.read(records);
            return parser.parse(BagRecord.take(records, record.dataLength()));
        } catch (IOException | BufferUnderflowException | IllegalArgumentException e) {
            throw new InputException(
                    file + " is damaged at message " + number + " of " + Node.quote(topic.name) + ": "
                            + Objects.requireNonNullElse(e.getMessage(), "it is cut short")
                            + ". Copy or record it again.",
                    e);
        }
    }

    @Override
    public void close() {
        chunks.close();
    }
}
