package org.voxtouch.vision.person;

import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;

/**
 * Finds people in the pictures of one camera. It may miss someone, or take a chair for a person: its word is weighed
 * against depth. One thread at a time uses it, and the same pictures in the same order give the same sightings.
 */
public interface PersonModel extends AutoCloseable {
    /** The people in the next picture. The result is the caller's to keep. */
    List<Sighting> look(RgbImage picture);

    /**
     * The same, with places where the depth suggests someone who has not been sighted. A model may use them to find people
     * sooner, or people whose faces it cannot see.
     *
     * @param proposals the likeliest first
     */
    default List<Sighting> look(RgbImage picture, List<Proposal> proposals) {
        return look(picture);
    }

    /** Only the people who were in the last picture, if that is quicker than looking for others too. */
    default List<Sighting> follow(RgbImage picture) {
        return look(picture);
    }

    /** The next picture does not follow the last one, so nobody is where they were. */
    void forget();

    @Override
    void close();

    /** The service that a library with a model provides. */
    interface Provider {
        /**
         * A new model.
         *
         * @throws InputException if its weights or its native library are missing
         */
        PersonModel open();
    }

    /** A new model from the libraries on the class path; null if there is none, or with a note if it cannot be loaded. */
    static @Nullable PersonModel installed(Notices notices) {
        try {
            return ServiceLoader.load(Provider.class)
                    .findFirst()
                    .map(Provider::open)
                    .orElse(null);
        } catch (InputException e) {
            notices.note(String.valueOf(e.getMessage()));
            return null;
        }
    }
}
