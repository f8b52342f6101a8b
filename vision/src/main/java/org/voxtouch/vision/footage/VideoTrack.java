package org.voxtouch.vision.footage;

import static java.util.Objects.requireNonNull;
import static org.bytedeco.ffmpeg.global.avcodec.*;
import static org.bytedeco.ffmpeg.global.avformat.*;
import static org.bytedeco.ffmpeg.global.avutil.*;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.imagefile.ImageLimits;
import org.voxtouch.vision.input.InputException;

/** A video file, decoded by FFmpeg. */
final class VideoTrack implements Track {
    /** Up to this many frames ahead, decoding on is quicker than seeking. */
    private static final int SHORT_SEEK = 12;

    private final Path file;
    private final AVFormatContext container = new AVFormatContext(null);
    private final AVStream stream;
    private final AVCodecContext decoder;
    private final AVPacket packet;
    private final AVFrame frame;
    private final ColorConverter converter;
    private final double interval;
    private final double secondsPerTick;
    private final int streamIndex;
    private @Nullable RgbImage image;
    private long firstTick;
    private boolean started;
    private long number = -1;
    private long wanted;
    private double time;

    /** After a seek the count of frames is lost, and is found again from the next frame's time. */
    private boolean counting = true;

    VideoTrack(Path file) {
        this.file = file;
        av_log_set_level(AV_LOG_QUIET);
        // A playlist can name other places; only local files are followed.
        AVDictionary options = new AVDictionary(null);
        av_dict_set(options, "protocol_whitelist", "file", 0);
        int opened = avformat_open_input(
                container,
                new org.bytedeco.javacpp.BytePointer("file:" + file.toAbsolutePath(), StandardCharsets.UTF_8),
                null,
                options);
        av_dict_free(options);
        if (opened < 0) {
            throw notVideo();
        }
        try {
            avformat_find_stream_info(container, (AVDictionary) null);
            streamIndex = av_find_best_stream(container, AVMEDIA_TYPE_VIDEO, -1, -1, (AVCodec) null, 0);
            if (streamIndex < 0) {
                throw notVideo();
            }
            stream = container.streams(streamIndex);
            decoder = openDecoder();
        } catch (InputException e) {
            avformat_close_input(container);
            throw e;
        }
        double rate = av_q2d(av_guess_frame_rate(container, stream, null));
        interval = rate > 0 ? 1 / rate : 1 / 30.0;
        secondsPerTick = av_q2d(stream.time_base());
        packet = av_packet_alloc();
        frame = av_frame_alloc();
        converter = new ColorConverter();
    }

    private AVCodecContext openDecoder() {
        AVCodec codec = avcodec_find_decoder(stream.codecpar().codec_id());
        if (codec == null || stream.codecpar().width() == 0) {
            throw notVideo();
        }
        ImageLimits.check(file, stream.codecpar().width(), stream.codecpar().height());
        AVCodecContext context = avcodec_alloc_context3(codec).max_pixels(2L * ImageLimits.MAX_PIXELS);
        if (avcodec_parameters_to_context(context, stream.codecpar()) < 0
                || avcodec_open2(context, codec, (AVDictionary) null) < 0) {
            avcodec_free_context(context);
            throw notVideo();
        }
        return context;
    }

    private InputException notVideo() {
        return new InputException(
                file + " is not a video that can be decoded. Check that it plays, or give a folder of pictures.");
    }

    @Override
    public long frameCount() {
        return stream.nb_frames() > 0
                ? stream.nb_frames()
                : Math.max(1, Math.round(container.duration() / (double) AV_TIME_BASE / interval));
    }

    @Override
    public void seek(long target) {
        if (!started && target > 0) {
            decode();
        }
        wanted = target;
        if (target <= number || target > number + SHORT_SEEK) {
            long tick = firstTick + (long) (target * interval / secondsPerTick);
            if (av_seek_frame(container, streamIndex, tick, AVSEEK_FLAG_BACKWARD) < 0) {
                av_seek_frame(container, streamIndex, 0, AVSEEK_FLAG_BYTE);
            }
            avcodec_flush_buffers(decoder);
            counting = false;
        }
    }

    @Override
    public boolean advance() {
        while (decode()) {
            if (number >= wanted) {
                if ((frame.flags() & AVFrame.AV_FRAME_FLAG_CORRUPT) != 0 || frame.decode_error_flags() != 0) {
                    throw new InputException(file + " is damaged at frame " + number + ". Copy or export it again.");
                }
                ImageLimits.check(file, frame.width(), frame.height());
                image = converter.toRgb(frame, image);
                return true;
            }
        }
        return false;
    }

    private boolean decode() {
        boolean drained = false;
        while (avcodec_receive_frame(decoder, frame) < 0) {
            if (drained) {
                return false;
            }
            drained = av_read_frame(container, packet) < 0;
            if (drained || packet.stream_index() == streamIndex) {
                avcodec_send_packet(decoder, drained ? null : packet);
            }
            av_packet_unref(packet);
        }
        long tick = frame.best_effort_timestamp();
        if (!started) {
            firstTick = tick == AV_NOPTS_VALUE ? 0 : tick;
            started = true;
        }
        time = tick == AV_NOPTS_VALUE ? (counting ? (number + 1) * interval : 0) : (tick - firstTick) * secondsPerTick;
        number = counting ? number + 1 : Math.round(time / interval);
        counting = true;
        return true;
    }

    @Override
    public RgbImage image() {
        return requireNonNull(image);
    }

    @Override
    public long number() {
        return number;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public double interval() {
        return interval;
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public void close() {
        if (!container.isNull()) {
            converter.close();
            av_frame_free(frame);
            av_packet_free(packet);
            avcodec_free_context(decoder);
            avformat_close_input(container);
        }
    }
}
