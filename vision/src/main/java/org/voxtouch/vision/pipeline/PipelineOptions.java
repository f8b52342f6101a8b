package org.voxtouch.vision.pipeline;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.person.PersonModel;
import org.voxtouch.vision.settings.Segmentation;
import org.voxtouch.vision.settings.VisionSettings;

/**
 * How a pipeline runs, beside its settings.
 *
 * @param model opens the person model, on that model's own thread; it gives null for none
 * @param countsDown whether a live input gives people time to leave before the room is first learned
 * @param waitsForModel whether frames wait for the model even if they are not on files, as made-up ones can
 */
public record PipelineOptions(Supplier<@Nullable PersonModel> model, boolean countsDown, boolean waitsForModel) {
    /** With the model that is installed. People are found without a countdown, so there is one only if it was set. */
    public static PipelineOptions of(VisionSettings settings) {
        return new PipelineOptions(
                () -> settings.segmentation() == Segmentation.AUTO ? PersonModel.installed(settings.notices()) : null,
                settings.segmentation() == Segmentation.BACKGROUND
                        || settings.countdownSeconds() != VisionSettings.DEFAULT.countdownSeconds(),
                false);
    }

    public PipelineOptions withModel(@Nullable PersonModel given) {
        return new PipelineOptions(() -> given, countsDown, waitsForModel);
    }

    public PipelineOptions waitingForModel() {
        return new PipelineOptions(model, countsDown, true);
    }
}
