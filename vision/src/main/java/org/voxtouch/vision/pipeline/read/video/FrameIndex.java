package org.voxtouch.vision.pipeline.read.video;

import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_DISCARD;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_KEY;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_NOTIMESTAMPS;
import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;

import java.util.BitSet;
import java.util.stream.LongStream;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.voxtouch.vision.input.InputException;

/**
 * When each frame of a stream is shown, from one pass over its packets without decoding. A header's count and rate do
 * not tell that: frames get dropped, rates vary, and a raw stream has no header.
 */
final class FrameIndex {
    /** Over 18 hours at 60 frames a second. */
    private static final int MAX_FRAMES = 4_000_000;

    /** In the stream's ticks, rising; empty if the file stores no times. */
    final long[] ticks;

    /** Whether decoded frames carry those ticks. If not, they are known only by counting. */
    final boolean stamped;

    /** The packets at which decoding can start. */
    final BitSet keys = new BitSet();

    final int count;

    FrameIndex(Container container, int stream) {
        LongStream.Builder shown = LongStream.builder();
        LongStream.Builder decoded = LongStream.builder();
        int packets = 0;
        while (container.next(stream)) {
            AVPacket packet = container.packet;
            if ((packet.flags() & AV_PKT_FLAG_DISCARD) == 0) {
                keys.set(packets++, (packet.flags() & AV_PKT_FLAG_KEY) != 0);
                shown.add(packet.pts());
                decoded.add(packet.dts());
            }
            if (packets > MAX_FRAMES) {
                throw new InputException(
                        container.file + " has more than the limit of " + MAX_FRAMES + " frames. Cut it into parts.");
            }
        }
        count = packets;
        boolean timed = (container.format.iformat().flags() & AVFMT_NOTIMESTAMPS) == 0;
        long[] showing = distinct(shown);
        long[] decoding = distinct(decoded);
        // The last frames of some files lack a stamp, or repeat one. The others are still known by theirs.
        stamped = timed && showing.length > 0.95 * count;
        ticks = stamped ? showing : timed && decoding.length == count ? decoding : new long[0];
    }

    private static long[] distinct(LongStream.Builder ticks) {
        return ticks.build()
                .filter(tick -> tick != AV_NOPTS_VALUE)
                .sorted()
                .distinct()
                .toArray();
    }
}
