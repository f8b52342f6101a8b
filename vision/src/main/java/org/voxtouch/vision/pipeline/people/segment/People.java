package org.voxtouch.vision.pipeline.people.segment;

/** Whom a {@link PeopleFinder} found in one frame. */
public final class People {
    /** For each cell of the frame as it was given; 0 where there is nobody. */
    public final float[] inverseDepth;

    /** How the whole picture stands to the learned room. */
    public final RigShift shift;

    final BackgroundModel.Lesson lesson;

    People(float[] inverseDepth, RigShift shift, BackgroundModel.Lesson lesson) {
        this.inverseDepth = inverseDepth;
        this.shift = shift;
        this.lesson = lesson;
    }

    /** Whether someone is nearer than the rig can measure. They have no depth here. */
    public boolean isAnyoneTooNear() {
        return lesson.blobs().has(Blob.State.TOO_NEAR);
    }
}
