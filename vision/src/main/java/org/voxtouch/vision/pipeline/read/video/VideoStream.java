package org.voxtouch.vision.pipeline.read.video;

import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_DISPLAYMATRIX;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_side_data_get;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_flush_buffers;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_packet;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_FLAG_BACKWARD;
import static org.bytedeco.ffmpeg.global.avformat.av_guess_frame_rate;
import static org.bytedeco.ffmpeg.global.avformat.av_seek_frame;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacketSideData;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.javacpp.BytePointer;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.imagefile.ImageLimits;
import org.voxtouch.vision.pipeline.read.imagefile.Orientation;

/** One video stream of a file. Any frame can be asked for; in order is quickest. */
public final class VideoStream implements AutoCloseable {
    /** Up to this many frames ahead, decoding on is quicker than seeking. */
    private static final int SHORT_SEEK = 12;

    private final Path file;
    private final int stream;
    private final FrameIndex index;
    private final double[] times;
    private final Orientation orientation;
    private final AVCodecContext decoder;
    private final AVFrame frame;
    private Container container;

    /** The number of the frame that was decoded last, and of the packet that is read next. */
    private int current = -1;

    private int nextPacket;

    /** Opens the video that a player would show. */
    public VideoStream(Path file) {
        this(file, -1);
    }

    public VideoStream(Path file, int streamIndex) {
        this.file = file;
        try (Container scanned = new Container(file)) {
            stream = streamIndex >= 0 ? streamIndex : scanned.mainVideo();
            AVStream facts = scanned.format.streams(stream);
            if (facts.codecpar().width() == 0) {
                throw Container.notVideo(file);
            }
            ImageLimits.check(file, facts.codecpar().width(), facts.codecpar().height());
            index = new FrameIndex(scanned, stream);
            if (index.count == 0) {
                throw new InputException(file + " holds no frame that can be decoded. Check that it plays.");
            }
            times = times(scanned, facts);
            orientation = orientation(facts.codecpar());
            decoder = openDecoder(facts);
        }
        container = new Container(file);
        frame = av_frame_alloc();
    }

    private double[] times(Container scanned, AVStream facts) {
        if (hasOwnTimes()) {
            double tick = av_q2d(facts.time_base());
            return Arrays.stream(index.ticks).mapToDouble(ticks -> ticks * tick).toArray();
        }
        double rate = av_q2d(av_guess_frame_rate(scanned.format, facts, null));
        return IntStream.range(0, index.count)
                .mapToDouble(i -> i / (rate > 0 && rate <= 1000 ? rate : 30))
                .toArray();
    }

    private static Orientation orientation(AVCodecParameters codec) {
        AVPacketSideData data =
                av_packet_side_data_get(codec.coded_side_data(), codec.nb_coded_side_data(), AV_PKT_DATA_DISPLAYMATRIX);
        if (data == null || data.size() < 9 * Integer.BYTES) {
            return Orientation.UPRIGHT;
        }
        BytePointer matrix = data.data();
        return Orientation.ofMatrix(matrix.getInt(0), matrix.getInt(4), matrix.getInt(12), matrix.getInt(16));
    }

    private AVCodecContext openDecoder(AVStream facts) {
        AVCodec codec = avcodec_find_decoder(facts.codecpar().codec_id());
        if (codec == null) {
            throw Container.notVideo(file);
        }
        AVCodecContext context = avcodec_alloc_context3(codec).max_pixels(2L * ImageLimits.MAX_PIXELS);
        if (avcodec_parameters_to_context(context, facts.codecpar()) < 0
                || avcodec_open2(context, codec, (AVDictionary) null) < 0) {
            avcodec_free_context(context);
            throw Container.notVideo(file);
        }
        return context;
    }

    /** Each frame's time in seconds on the file's own clock, which need not start at 0. */
    public double[] times() {
        return times;
    }

    /** False for a raw stream, whose times follow from a frame rate. */
    public boolean hasOwnTimes() {
        return index.ticks.length > 0;
    }

    public Orientation orientation() {
        return orientation;
    }

    /**
     * The frame with a number, which is valid until the next call.
     *
     * @throws InputException if it is damaged; others can still be read
     */
    public AVFrame read(int number) {
        if (number < current || number > current + SHORT_SEEK) {
            seek(number);
        }
        while (current < number) {
            decode();
        }
        if (current != number
                || (frame.flags() & AVFrame.AV_FRAME_FLAG_CORRUPT) != 0
                || frame.decode_error_flags() != 0) {
            throw new InputException(file + " is damaged at frame " + number + ". Copy or export it again.");
        }
        ImageLimits.check(file, frame.width(), frame.height());
        return frame;
    }

    private void seek(int number) {
        // Some containers land after the time that is asked for, so each try starts farther back.
        for (int back = 0; index.stamped && back < number; back = 2 * back + SHORT_SEEK) {
            if (av_seek_frame(container.format, stream, index.ticks[number - back], AVSEEK_FLAG_BACKWARD) >= 0) {
                avcodec_flush_buffers(decoder);
                decode();
                if (current <= number && (frame.flags() & AVFrame.AV_FRAME_FLAG_KEY) != 0) {
                    return;
                }
            }
        }
        int key = index.stamped ? 0 : Math.max(0, index.keys.previousSetBit(number));
        if (index.stamped || number < current) {
            Container again = new Container(file);
            container.close();
            container = again;
            nextPacket = 0;
        } else if (key <= nextPacket) {
            return;
        }
        while (nextPacket < key && container.next(stream)) {
            nextPacket++;
        }
        avcodec_flush_buffers(decoder);
        current = key - 1;
    }

    /** Goes to the next frame that the decoder gives, or past the last. */
    private void decode() {
        boolean drained = false;
        while (avcodec_receive_frame(decoder, frame) < 0) {
            if (drained) {
                current = times.length;
                return;
            }
            drained = !container.next(stream);
            nextPacket++;
            avcodec_send_packet(decoder, drained ? null : container.packet);
        }
        int found = index.stamped ? Arrays.binarySearch(index.ticks, frame.best_effort_timestamp()) : -1;
        current = found >= 0 ? found : current + 1;
    }

    @Override
    public void close() {
        if (!container.format.isNull()) {
            av_frame_free(frame);
            avcodec_free_context(decoder);
            container.close();
        }
    }
}
