package org.voxtouch.vision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.testing.BoxRoom;
import org.voxtouch.vision.testing.BoxRoom.Board;

/** Neither floor nor walls give depth: a dark hall with furniture, or a sensor that has removed the room. */
class DarkHallTest {
    private static final double SECONDS = 6;
    private static final Board BOLLARD = new Board(1.1, 0.4, 0, 1.1, 3);
    private static final Board BELT = new Board(-0.6, 0.4, 0.9, 0.97, 2.4);

    /** The avatar's pixels in the last frame, as a share of those that some boards have by themselves. */
    private static double avatarOver(
            DoubleFunction<List<Board>> script, boolean isLive, DoubleFunction<List<Board>> people) {
        BoxRoom room = new BoxRoom(0, SECONDS, script).allDark();
        VisionSettings settings = VisionSettings.DEFAULT.withNotices(Notices.IGNORED);
        try (AvatarSource source = AvatarSource.fromDepth(isLive ? room : room.onFiles(), settings, null)) {
            double found = 0;
            double time = 0;
            for (DepthFrame frame : source) {
                found = pixels(frame);
                time = frame.time();
            }
            List<Board> last = people.apply(time);
            return found / pixels(new BoxRoom(0, 1, any -> last).allDark().read());
        }
    }

    private static int pixels(DepthFrame frame) {
        int count = 0;
        for (float depth : frame.depth()) {
            count += depth > 0 ? 1 : 0;
        }
        return count;
    }

    private static List<Board> walker(double time) {
        return time < 1 ? List.of() : List.of(new Board(0.3 * time - 1.6, 0.4, 0, 1.75, 2.4));
    }

    /** Only the arm moves, and a belt that gives no depth parts the legs from the rest. */
    private static List<Board> waver(double time) {
        double arm = 1.3 + 0.3 * Math.sin(3 * time);
        return List.of(
                new Board(-0.6, 0.35, 0, 0.9, 2.4),
                new Board(-0.6, 0.4, 0.97, 1.75, 2.4),
                new Board(-0.1, 0.6, arm, arm + 0.1, 2.4));
    }

    private static List<Board> with(List<Board> boards, Board another) {
        List<Board> all = new ArrayList<>(boards);
        all.add(another);
        return all;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void playerWhoIsThereFromTheStartIsToldFromFurniture(boolean isLive) {
        DoubleFunction<List<Board>> player = time -> with(waver(time), BELT);

        assertThat(avatarOver(time -> with(player.apply(time), BOLLARD), isLive, player))
                .isBetween(0.9, 1.03);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void furnitureIsRoomAndThePlayerIsAvatar(boolean isLive) {
        assertThat(avatarOver(time -> with(walker(time), BOLLARD), isLive, DarkHallTest::walker))
                .isBetween(0.9, 1.03);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void legsThatNeverMoveAreAvatar(boolean isLive) {
        assertThat(avatarOver(DarkHallTest::waver, isLive, DarkHallTest::waver)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void someoneWhoStandsStillBesideThePlayerIsAvatar(boolean isLive) {
        DoubleFunction<List<Board>> two = time -> with(waver(time), new Board(1.1, 0.4, 0, 1.7, 3));

        assertThat(avatarOver(two, isLive, two)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void stillThingThatIsAloneIsAvatar(boolean isLive) {
        assertThat(avatarOver(time -> List.of(BOLLARD), isLive, time -> List.of(BOLLARD)))
                .isEqualTo(1);
    }
}
