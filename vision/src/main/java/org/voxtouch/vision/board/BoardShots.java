package org.voxtouch.vision.board;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.Packing;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.pipeline.read.imagefile.OneSize;
import org.voxtouch.vision.pipeline.read.imagefile.PicturePairs;
import org.voxtouch.vision.pipeline.read.imagefile.Unpacker;

/** Views of a board, and the size of the images that they were found in. */
record BoardShots(List<BoardView> views, int width, int height) {
    /** Finds the board in pairs of pictures, and tells which it leaves out. Of very many, it looks at an even sample. */
    static BoardShots read(Path leftFolder, Path rightFolder, Board board, @Nullable Packing packing, Notices notices) {
        PicturePairs files = PicturePairs.find(leftFolder, rightFolder, notices);
        BoardFinder finder = Boof.finder(board);
        Unpacker halves = new Unpacker(packing, 0, notices);
        List<BoardView> views = new ArrayList<>();
        RgbImage first = null;
        int total = files.left().size();
        for (int i = 0; i < total; i += 1 + (total - 1) / BoardCalibration.MOST_VIEWS) {
            Path leftFile = files.left().get(i);
            Path rightFile = files.right().get(i);
            String name =
                    ImageFolders.name(leftFile) + (files.isPacked() ? "" : " with " + ImageFolders.name(rightFile));
            try {
                StereoPair pair = files.isPacked()
                        ? halves.split(ImageFiles.readColor(leftFile), 0, i)
                        : read(leftFile, rightFile);
                if (first != null && !first.hasSizeOf(pair.left())) {
                    throw new InputException("it is " + pair.left() + ", but the first pair is " + first + ".");
                }
                first = pair.left();
                views.add(view(name, pair, finder));
            } catch (InputException e) {
                notices.note("Dropped " + name + ": " + e.getMessage());
            }
        }
        return new BoardShots(views, first == null ? 0 : first.width(), first == null ? 0 : first.height());
    }

    private static StereoPair read(Path leftFile, Path rightFile) {
        return new OneSize().pair(ImageFiles.readColor(leftFile), ImageFiles.readColor(rightFile), 0, 0);
    }

    private static BoardView view(String name, StereoPair pair, BoardFinder finder) {
        List<Vector2d> left = finder.find(pair.left());
        List<Vector2d> right = finder.find(pair.right());
        if (left == null || right == null) {
            throw new InputException("the whole board is not found in "
                    + (left != null ? "the right" : right != null ? "the left" : "either") + " picture.");
        }
        return finder.pair(name, left, right);
    }
}
