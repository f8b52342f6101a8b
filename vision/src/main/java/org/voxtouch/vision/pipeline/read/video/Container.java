package org.voxtouch.vision.pipeline.read.video;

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
import static org.bytedeco.ffmpeg.global.avutil.av_dict_get;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set;
import static org.bytedeco.ffmpeg.global.avutil.av_log_set_level;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVDictionaryEntry;
import org.bytedeco.javacpp.BytePointer;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.InputException;

/** An open media file, which gives the packets of its streams. */
public final class Container implements AutoCloseable {
    /** A stream of pictures. */
    public record Track(int index, String title, int width, int height, int pixelFormat) {}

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

    public List<Track> videos() {
        return streams()
                .filter(stream -> stream.codecpar().codec_type() == AVMEDIA_TYPE_VIDEO)
                .map(stream -> new Track(
                        stream.index(),
                        tag(stream, "title"),
                        stream.codecpar().width(),
                        stream.codecpar().height(),
                        stream.codecpar().format()))
                .toList();
    }

    /** A file that is attached under a name; null if there is none within the limit. */
    public byte @Nullable [] attachment(String name, int maxBytes) {
        return streams()
                .filter(stream -> tag(stream, "filename").equals(name))
                .map(AVStream::codecpar)
                .filter(content -> content.extradata_size() > 0 && content.extradata_size() <= maxBytes)
                .map(content -> {
                    byte[] bytes = new byte[content.extradata_size()];
                    content.extradata().get(bytes);
                    return bytes;
                })
                .findFirst()
                .orElse(null);
    }

    private Stream<AVStream> streams() {
        return IntStream.range(0, format.nb_streams()).mapToObj(format::streams);
    }

    private static String tag(AVStream stream, String key) {
        AVDictionaryEntry entry = av_dict_get(stream.metadata(), key, null, 0);
        return entry == null ? "" : entry.value().getString(StandardCharsets.UTF_8);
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
