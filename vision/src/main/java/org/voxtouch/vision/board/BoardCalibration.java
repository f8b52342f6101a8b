package org.voxtouch.vision.board;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.image.Packing;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;

/** A calibration that was made from views of a board, and how well it fits them. A {@link ShotTaker} makes one live. */
public final class BoardCalibration {
    /** The fewest views that determine two cameras. Fifteen are good. */
    public static final int LEAST_VIEWS = 4;

    /** More views than this add time and no accuracy. */
    public static final int MOST_VIEWS = 100;

    private final Calibration calibration;
    private final int views;
    private final double errorPixels;
    private final double rowErrorPixels;

    BoardCalibration(Calibration calibration, int views, double errorPixels, double rowErrorPixels) {
        this.calibration = calibration;
        this.views = views;
        this.errorPixels = errorPixels;
        this.rowErrorPixels = rowErrorPixels;
    }

    /**
     * From two folders of pictures. Pairs that are blurred, lack the board or are not of one moment are left out, each with
     * a note. Of very many, an even sample is used.
     *
     * @param rightFolder the same as the left one if that holds the pictures of both cameras
     * @param packing how a picture that holds both views is divided; null to tell by the pictures
     * @throws InputException if too few pairs are good
     */
    public static BoardCalibration ofPictures(
            Path leftFolder, Path rightFolder, Board board, @Nullable Packing packing, Notices notices) {
        BoardShots shots = BoardShots.read(leftFolder, rightFolder, board, packing, notices);
        return new BoardCalibrator(board, shots.width(), shots.height(), notices).calibrate(shots.views());
    }

    /** If left and right were exchanged in the views, it corrects and {@linkplain Calibration#isSwapped remembers} that. */
    public Calibration calibration() {
        return calibration;
    }

    /** How many views were used. */
    public int views() {
        return views;
    }

    /** The mean distance of the corners from where the rig puts them. */
    public double errorPixels() {
        return errorPixels;
    }

    /** The mean vertical distance between a corner's two images after rectifying. More than 0.5 spoils stereo. */
    public double rowErrorPixels() {
        return rowErrorPixels;
    }
}
