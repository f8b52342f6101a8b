package org.voxtouch.vision.pipeline.read.video;

import static org.bytedeco.ffmpeg.global.avutil.*;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_JPEG;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_RGB24;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_unref;
import static org.bytedeco.ffmpeg.global.swscale.*;
import static org.bytedeco.ffmpeg.global.swscale.SWS_BILINEAR;
import static org.bytedeco.ffmpeg.global.swscale.SWS_CS_ITU709;
import static org.bytedeco.ffmpeg.global.swscale.sws_freeContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_getCachedContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_getCoefficients;
import static org.bytedeco.ffmpeg.global.swscale.sws_scale;
import static org.bytedeco.ffmpeg.global.swscale.sws_setColorspaceDetails;

import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;

/** Turns FFmpeg's frames, whatever their pixel format, into RGB. */
public final class ColorConverter implements AutoCloseable {
    /** 1 in the scaler's fixed point. */
    private static final int UNCHANGED_GAIN = 1 << 16;

    private final AVFrame rgb = av_frame_alloc();
    private @Nullable SwsContext scaler;

    public RgbImage toRgb(AVFrame frame, @Nullable RgbImage reusable) {
        int width = frame.width();
        int height = frame.height();
        if (rgb.width() != width || rgb.height() != height) {
            av_frame_unref(rgb);
            av_frame_get_buffer(rgb.format(AV_PIX_FMT_RGB24).width(width).height(height), 0);
        }
        scaler = sws_getCachedContext(
                scaler,
                width,
                height,
                frame.format(),
                width,
                height,
                AV_PIX_FMT_RGB24,
                SWS_BILINEAR,
                null,
                null,
                (DoublePointer) null);
        if (frame.colorspace() == AVCOL_SPC_BT709) {
            IntPointer bt709 = sws_getCoefficients(SWS_CS_ITU709);
            sws_setColorspaceDetails(
                    scaler,
                    bt709,
                    frame.color_range() == AVCOL_RANGE_JPEG ? 1 : 0,
                    bt709,
                    1,
                    0,
                    UNCHANGED_GAIN,
                    UNCHANGED_GAIN);
        }
        sws_scale(scaler, frame.data(), frame.linesize(), 0, height, rgb.data(), rgb.linesize());
        RgbImage image = RgbImage.reuse(reusable, width, height);
        BytePointer pixels = rgb.data(0);
        long stride = rgb.linesize(0);
        for (int y = 0; y < height; y++) {
            pixels.position(y * stride).get(image.bytes(), 3 * y * width, 3 * width);
        }
        return image;
    }

    @Override
    public void close() {
        sws_freeContext(scaler);
        scaler = null;
        av_frame_free(rgb);
    }
}
