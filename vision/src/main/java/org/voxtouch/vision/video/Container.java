package org.voxtouch.vision.video;

import static org.bytedeco.ffmpeg.global.avcodec.AVDISCARD_ALL;
import static org.bytedeco.ffmpeg.global.avcodec.AVDISCARD_DEFAULT;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avformat.av_find_best_stream;
import static org.bytedeco.ffmpeg.global.avformat.av_read_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avformat.avformat_find_stream_info;
import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;
import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_QUIET;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_free;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set;
import static org.bytedeco.ffmpeg.global.avutil.av_log_set_level;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.javacpp.BytePointer;
import org.voxtouch.vision.input.InputException;

/** An open media file, which gives the packets of its streams. */
public final class Container implements AutoCloseable {
    final Path file;
    final AVFormatContext format = new AVFormatContext(null);
    final AVPacket packet;

    public Container(Path file) {
        this.file = file;
        av_log_set_level(AV_LOG_QUIET);
        // A playlist can name other places; only local files are followed.
        AVDictionary options = new AVDictionary(null);
        av_dict_set(options, "protocol_whitelist", "file", 0);
        int opened = avformat_open_input(
                format, new BytePointer("file:" + file.toAbsolutePath(), StandardCharsets.UTF_8), null, options);
        av_dict_free(options);
        if (opened < 0) {
            throw notVideo(file);
        }
        avformat_find_stream_info(format, (AVDictionary) null);
        packet = av_packet_alloc();
    }

    static InputException notVideo(Path file) {
        return new InputException(
                file + " is not a video that can be decoded. Check that it plays, or give a folder of pictures.");
    }

    /** The index of the video that a player would show. */
    public int mainVideo() {
        int index = av_find_best_stream(format, AVMEDIA_TYPE_VIDEO, -1, -1, (AVCodec) null, 0);
        if (index < 0) {
            throw notVideo(file);
        }
        return index;
    }

    /** Reads a stream's next packet into {@link #packet}, passing over all others; false at the end. */
    boolean next(int stream) {
        for (int i = 0; i < format.nb_streams(); i++) {
            format.streams(i).discard(i == stream ? AVDISCARD_DEFAULT : AVDISCARD_ALL);
        }
        do {
            av_packet_unref(packet);
            if (av_read_frame(format, packet) < 0) {
                return false;
            }
        } while (packet.stream_index() != stream);
        return true;
    }

    @Override
    public void close() {
        if (!format.isNull()) {
            av_packet_free(packet);
            avformat_close_input(format);
        }
    }
}
