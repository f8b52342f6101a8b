package org.voxtouch.demo.clip;

import static org.bytedeco.ffmpeg.global.avcodec.*;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_GLOBAL_HEADER;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_MPEG4;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_rescale_ts;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_encoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_encoder_by_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_from_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_packet;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_frame;
import static org.bytedeco.ffmpeg.global.avformat.*;
import static org.bytedeco.ffmpeg.global.avformat.AVIO_FLAG_WRITE;
import static org.bytedeco.ffmpeg.global.avformat.av_interleaved_write_frame;
import static org.bytedeco.ffmpeg.global.avformat.av_write_trailer;
import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_output_context2;
import static org.bytedeco.ffmpeg.global.avformat.avformat_free_context;
import static org.bytedeco.ffmpeg.global.avformat.avformat_new_stream;
import static org.bytedeco.ffmpeg.global.avformat.avformat_write_header;
import static org.bytedeco.ffmpeg.global.avformat.avio_close;
import static org.bytedeco.ffmpeg.global.avformat.avio_open;
import static org.bytedeco.ffmpeg.global.avutil.*;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_PRI_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_MPEG;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_TRC_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_QUIET;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_RGB24;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV420P;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_make_writable;
import static org.bytedeco.ffmpeg.global.avutil.av_log_set_level;
import static org.bytedeco.ffmpeg.global.avutil.av_make_q;
import static org.bytedeco.ffmpeg.global.avutil.av_strerror;
import static org.bytedeco.ffmpeg.global.swscale.*;
import static org.bytedeco.ffmpeg.global.swscale.SWS_BILINEAR;
import static org.bytedeco.ffmpeg.global.swscale.SWS_CS_ITU709;
import static org.bytedeco.ffmpeg.global.swscale.sws_freeContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_getCoefficients;
import static org.bytedeco.ffmpeg.global.swscale.sws_getContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_scale;
import static org.bytedeco.ffmpeg.global.swscale.sws_setColorspaceDetails;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.input.InputException;

/** An MP4, encoded by FFmpeg: H.264 where the build has an encoder for it, and otherwise MPEG-4. */
final class Mp4Clip implements Clip {
    private static final int TICKS_PER_SECOND = 600;
    private static final int BITS_PER_PIXEL_AND_SECOND = 9;

    /** 1 in the converter's fixed point. */
    private static final int UNCHANGED_GAIN = 1 << 16;

    private record Encoder(AVStream stream, AVCodecContext codec, SwsContext converter, AVFrame rgb, AVFrame yuv) {}

    private final Path file;
    private final AVFormatContext container = new AVFormatContext(null);
    private final AVPacket packet = av_packet_alloc();
    private @Nullable Encoder encoder;
    private double firstTime = Double.NaN;
    private long lastTick = -1;

    Mp4Clip(Path file) {
        this.file = file;
        av_log_set_level(AV_LOG_QUIET);
        check(avformat_alloc_output_context2(container, null, "mp4", null));
        AVIOContext output = new AVIOContext(null);
        check(avio_open(
                output, new BytePointer("file:" + file.toAbsolutePath(), StandardCharsets.UTF_8), AVIO_FLAG_WRITE));
        container.pb(output);
    }

    @Override
    public boolean wants(double time) {
        return Double.isNaN(firstTime) || tick(time) > lastTick;
    }

    private long tick(double time) {
        return Math.round((time - firstTime) * TICKS_PER_SECOND);
    }

    @Override
    public void add(RgbImage picture, double time) {
        if (encoder == null) {
            encoder = start(picture.width(), picture.height());
            firstTime = time;
        }
        BytePointer pixels = encoder.rgb.data(0);
        for (int y = 0; y < picture.height(); y++) {
            pixels.position((long) y * encoder.rgb.linesize(0))
                    .put(picture.bytes(), 3 * y * picture.width(), 3 * picture.width());
        }
        check(av_frame_make_writable(encoder.yuv));
        sws_scale(
                encoder.converter,
                encoder.rgb.data(),
                encoder.rgb.linesize(),
                0,
                picture.height(),
                encoder.yuv.data(),
                encoder.yuv.linesize());
        lastTick = tick(time);
        encode(encoder, encoder.yuv.pts(lastTick));
    }

    private Encoder start(int width, int height) {
        AVCodec h264 = avcodec_find_encoder_by_name("libopenh264");
        AVCodec kind = h264 != null ? h264 : avcodec_find_encoder(AV_CODEC_ID_MPEG4);
        // Colour is kept for every second pixel, so the sides must be even.
        AVCodecContext codec = avcodec_alloc_context3(kind)
                .width(width & ~1)
                .height(height & ~1)
                .pix_fmt(AV_PIX_FMT_YUV420P)
                .colorspace(AVCOL_SPC_BT709)
                .color_primaries(AVCOL_PRI_BT709)
                .color_trc(AVCOL_TRC_BT709)
                .color_range(AVCOL_RANGE_MPEG)
                .time_base(av_make_q(1, TICKS_PER_SECOND))
                .framerate(av_make_q(30, 1))
                .gop_size(60)
                .bit_rate((long) BITS_PER_PIXEL_AND_SECOND * width * height);
        check(avcodec_open2(codec.flags(codec.flags() | AV_CODEC_FLAG_GLOBAL_HEADER), kind, (AVDictionary) null));
        AVStream stream = avformat_new_stream(container, null).time_base(codec.time_base());
        check(avcodec_parameters_from_context(stream.codecpar(), codec));
        check(avformat_write_header(container, (AVDictionary) null));
        SwsContext converter = sws_getContext(
                width,
                height,
                AV_PIX_FMT_RGB24,
                codec.width(),
                codec.height(),
                AV_PIX_FMT_YUV420P,
                SWS_BILINEAR,
                null,
                null,
                (DoublePointer) null);
        // Players take a film to be BT.709, whatever it says; the converter's own choice is BT.601.
        IntPointer bt709 = sws_getCoefficients(SWS_CS_ITU709);
        sws_setColorspaceDetails(converter, bt709, 1, bt709, 0, 0, UNCHANGED_GAIN, UNCHANGED_GAIN);
        return new Encoder(
                stream,
                codec,
                converter,
                frame(AV_PIX_FMT_RGB24, width, height),
                frame(AV_PIX_FMT_YUV420P, codec.width(), codec.height()));
    }

    private AVFrame frame(int format, int width, int height) {
        AVFrame frame = av_frame_alloc().format(format).width(width).height(height);
        check(av_frame_get_buffer(frame, 0));
        return frame;
    }

    /** A null frame drains the encoder. */
    private void encode(Encoder running, @Nullable AVFrame frame) {
        check(avcodec_send_frame(running.codec, frame));
        while (avcodec_receive_packet(running.codec, packet) >= 0) {
            av_packet_rescale_ts(
                    packet.duration(TICKS_PER_SECOND / 30), running.codec.time_base(), running.stream.time_base());
            check(av_interleaved_write_frame(container, packet));
        }
    }

    private void check(int result) {
        if (result < 0) {
            byte[] reason = new byte[128];
            av_strerror(result, reason, reason.length);
            throw InputException.writing(file, new IOException(new String(reason, StandardCharsets.UTF_8).trim()));
        }
    }

    @Override
    public void close() {
        try {
            if (encoder != null) {
                encode(encoder, null);
                check(av_write_trailer(container));
                sws_freeContext(encoder.converter);
                av_frame_free(encoder.rgb);
                av_frame_free(encoder.yuv);
                avcodec_free_context(encoder.codec);
            }
        } finally {
            av_packet_free(packet);
            avio_close(container.pb());
            avformat_free_context(container);
        }
    }
}
