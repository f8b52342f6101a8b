package org.voxtouch.vision.pipeline.people.segment;

/** Whom a {@link PeopleFinder} found in one frame. */
public final class People {
    /** Nobody keeps still for longer. A view that does is that of a camera which was covered or knocked. */
    private static final float STILLEST_SECONDS = 8;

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
        Blobs blobs = lesson.blobs();
        for (int i = 0; i < blobs.count(); i++) {
            if (blobs.get(i).state == Blob.State.TOO_NEAR && blobs.get(i).restingSeconds < STILLEST_SECONDS) {
                return true;
            }
        }
        return false;
    }
}
