package org.voxtouch.vision.footage;

import static org.bytedeco.ffmpeg.global.avutil.*;
import static org.bytedeco.ffmpeg.global.swscale.*;

import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.DoublePointer;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;

/** Turns FFmpeg's frames, whatever their pixel format, into RGB. */
final class ColorConverter implements AutoCloseable {
    private final AVFrame rgb = av_frame_alloc();
    private @Nullable SwsContext scaler;

    RgbImage toRgb(AVFrame frame, @Nullable RgbImage reusable) {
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
        av_frame_free(rgb);
    }
}
