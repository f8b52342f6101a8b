package org.voxtouch.demo.remote;

import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.text.Node;

/**
 * The objects as the packets so far would have them. It keeps no queue, so a frame's work depends on the number of objects
 * and not of messages. A frame sees all of a bundle or none of it. Any thread may call.
 */
final class Inbox {
    static final int MOST_OBJECTS = 1000;

    /** All objects moved 60 times a second as boxes with short names. As much again may come in one burst. */
    static final int BYTES_PER_SECOND = 5_000_000;

    /** A packet is work even if it is empty. */
    private static final int LEAST_PACKET_BYTES = 64;

    /**
     * An object, and where it was last put.
     *
     * @param serial counts the objects ever added, so one that was removed and added again is another
     */
    record Entry(long serial, Command.Place place) {}

    private final Notices notices;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<Fault, Long> faults = new EnumMap<>(Fault.class);
    private Set<String> sceneNames = Set.of();
    private long accepted;
    private long added;
    private double allowance = BYTES_PER_SECOND;
    private double lastArrival;

    Inbox(Notices notices) {
        this.notices = notices;
    }

    /** @param seconds when it arrived, from 0 */
    void receive(ByteBuffer packet, double seconds) {
        try {
            admit(Math.max(LEAST_PACKET_BYTES, packet.remaining()), seconds);
            obey(OscMessage.allIn(packet));
        } catch (Refusal refusal) {
            count(refusal);
        }
    }

    private synchronized void admit(int bytes, double seconds) throws Refusal {
        allowance = Math.min(BYTES_PER_SECOND, allowance + BYTES_PER_SECOND * (seconds - lastArrival));
        lastArrival = seconds;
        if (allowance < bytes) {
            throw new Refusal(Fault.FLOOD, "a packet beyond " + BYTES_PER_SECOND / 1_000_000 + " MB a second");
        }
        allowance -= bytes;
    }

    private synchronized void obey(List<OscMessage> messages) {
        for (OscMessage message : messages) {
            try {
                Command command = Command.of(message);
                if (command instanceof Command.Place place) {
                    put(place);
                } else if (command instanceof Command.Remove remove) {
                    requireFree(remove.name());
                    entries.remove(remove.name());
                } else {
                    entries.clear();
                }
                accepted++;
            } catch (Refusal refusal) {
                count(refusal);
            }
        }
    }

    private void put(Command.Place place) throws Refusal {
        requireFree(place.name());
        Entry old = entries.get(place.name());
        if (old == null && entries.size() == MOST_OBJECTS) {
            throw new Refusal(
                    Fault.TOO_MANY_OBJECTS,
                    Node.quote(place.name()) + ": there are " + MOST_OBJECTS + " objects already");
        }
        entries.put(place.name(), new Entry(old == null ? added++ : old.serial, place));
    }

    private void requireFree(String name) throws Refusal {
        if (sceneNames.contains(name)) {
            throw taken(name);
        }
    }

    private static Refusal taken(String name) {
        return new Refusal(Fault.NAME_TAKEN, Node.quote(name) + ": the scene has an object of that name");
    }

    private synchronized void count(Refusal refusal) {
        if (faults.merge(refusal.fault, 1L, Long::sum) == 1) {
            notices.warn("OSC in ignores " + refusal.getMessage() + ". More of that kind are only counted.");
        }
    }

    /** Counts an object that is near someone, and that the {@link TouchBudget} has no room for. */
    void crowdedOut(String name) {
        count(new Refusal(
                Fault.CROWDED_OUT,
                "the touches of " + Node.quote(name) + ": too many large or leaping objects are near people"));
    }

    /** The scene's own objects come first: one that was added under such a name goes. */
    synchronized void reserve(Set<String> names) {
        sceneNames = names;
        for (String name : names) {
            if (entries.remove(name) != null) {
                count(taken(name));
            }
        }
    }

    /** In the order of their adding. */
    synchronized List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    /** By their keys in the report. */
    synchronized Map<String, Long> counts() {
        Map<String, Long> counts = new LinkedHashMap<>();
        counts.put("accepted", accepted);
        long ignored = faults.values().stream().mapToLong(Long::longValue).sum();
        counts.put("ignored", ignored);
        for (Fault fault : Fault.values()) {
            counts.put(fault.key, faults.getOrDefault(fault, 0L));
        }
        return counts;
    }
}
