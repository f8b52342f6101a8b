package org.voxtouch.vision.pipeline.read.rgbd;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.calibration.CalibrationOptions;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.imagefile.ImageLimits;
import org.voxtouch.vision.pipeline.read.text.Node;

/** The depth and colour in a bag, as librealsense records it. Other bags open too, if their depth has a camera_info. */
final class RealSenseBag implements RgbdFile {
    private final Bag bag;
    private final Bag.Topic depthTopic;
    private final Depth depth;
    private Bag.@Nullable Topic colorTopic;
    private @Nullable Color color;
    private @Nullable RgbImage picture;

    RealSenseBag(Path file, CalibrationOptions options) {
        bag = new Bag(file, options.notices());
        try {
            depthTopic = chooseDepth(options);
            RosImage first = firstImage(depthTopic);
            if (!first.isDepth()) {
                throw new InputException(file + " has its depth encoded as " + Node.quote(first.encoding())
                        + ", which is not read. Record it as Z16.");
            }
            depth = new Depth(first.width(), first.height(), lens(depthTopic), unitsPerMetre(first), times(depthTopic));
            findColor(options.notices());
        } catch (InputException e) {
            close();
            throw e;
        }
    }

    private Bag.Topic chooseDepth(CalibrationOptions options) {
        List<Bag.Topic> all = pictures("depth").toList();
        if (all.isEmpty()) {
            throw new InputException(bag.file + " holds no depth pictures. Its topics of pictures are: "
                    + names(bag.topics().stream()
                            .filter(topic -> topic.type().endsWith("Image"))
                            .toList())
                    + ". Record with the depth stream on, and without compressed transport.");
        }
        String choice = Objects.requireNonNullElse(options.choice(), "").toLowerCase(Locale.ROOT);
        Bag.Topic chosen = all.stream()
                .filter(topic -> topic.name().toLowerCase(Locale.ROOT).contains(choice))
                .findFirst()
                .orElseThrow(() -> new InputException(bag.file + " has no depth called " + Node.quote(choice)
                        + ". Give --choose a part of one of: " + names(all) + "."));
        if (all.size() > 1) {
            options.notices()
                    .note(bag.file + " holds " + names(all) + ". Using " + chosen.name() + "; --choose picks another.");
        }
        return chosen;
    }

    private static String names(List<Bag.Topic> topics) {
        return topics.isEmpty()
                ? "none"
                : topics.stream().limit(12).map(Bag.Topic::name).collect(Collectors.joining(", "));
    }

    private Stream<Bag.Topic> pictures(String words) {
        Pattern pattern = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
        return bag.topics().stream()
                .filter(topic ->
                        topic.holdsPictures() && pattern.matcher(topic.name()).find());
    }

    private RosImage firstImage(Bag.Topic topic) {
        RosImage image = bag.read(topic, 0, RosImage::parse);
        ImageLimits.check(bag.file, image.width(), image.height());
        return image;
    }

    private static double[] times(Bag.Topic topic) {
        return topic.messages().stream().mapToDouble(Bag.Message::time).toArray();
    }

    /** A topic of the same stream, or of so many levels above it, whose name ends so. */
    private Optional<Bag.Topic> beside(Bag.Topic pictures, int levelsUp, String ending) {
        String stream = pictures.name()
                        .replaceFirst("(/image/data|/[^/]*+)$", "")
                        .replaceFirst("(/[^/]*+){" + levelsUp + "}$", "")
                + "/";
        return bag.topics().stream()
                .filter(topic -> topic.name().startsWith(stream) && topic.name().matches(".*/" + ending))
                .findFirst();
    }

    private @Nullable Lens lens(Bag.Topic pictures) {
        return beside(pictures, 0, "camera_info")
                .map(info -> bag.read(info, 0, RealSenseBag::parseCameraInfo))
                .orElse(null);
    }

    /** RealSense's three variants of Brown's model differ only in where the small tangential terms apply. */
    private static Lens parseCameraInfo(ByteBuffer message) throws IOException {
        RosImage.skipHeader(message);
        int height = message.getInt();
        int width = message.getInt();
        boolean fisheye = BagRecord.text(BagRecord.block(message)).matches("(?i).*(kannala|equidistant).*");
        double[] terms = doubles(message, message.getInt());
        double[] k = doubles(message, 9);
        Distortion distortion = fisheye
                ? Distortion.of(Distortion.Model.FISHEYE, Arrays.copyOf(terms, 4))
                : Distortion.of(Distortion.Model.RADIAL_TANGENTIAL, terms);
        return new Lens(width, height, k[0], k[4], k[2], k[5], 0, distortion);
    }

    private static double[] doubles(ByteBuffer message, int count) throws IOException {
        ByteBuffer bytes = BagRecord.take(message, (long) Double.BYTES * count);
        return DoubleStream.generate(bytes::getDouble).limit(count).toArray();
    }

    private double unitsPerMetre(RosImage first) {
        float metres = first.metresPerUnit() > 0
                ? first.metresPerUnit()
                : beside(depthTopic, 1, "Depth.Units/value")
                        .map(option -> bag.read(option, 0, ByteBuffer::getFloat))
                        .orElse(0f);
        // By its digits, as the float nearest to 0.001 is no thousandth.
        return first.holdsFloats()
                ? 1
                : metres >= 1e-7 && metres <= 1 ? 1 / Double.parseDouble(Float.toString(metres)) : 0;
    }

    private void findColor(Notices notices) {
        Bag.Topic topic = pictures("^(?!.*depth).*(colou?r|rgb)")
                .max(Comparator.comparingInt(candidate -> Arrays.mismatch(
                        candidate.name().toCharArray(), depthTopic.name().toCharArray())))
                .orElse(null);
        if (topic == null) {
            return;
        }
        try {
            RosImage first = firstImage(topic);
            Lens lens = lens(topic);
            Matrix4d toColor = lens != null && lens.equals(depth.lens()) ? new Matrix4d() : transform(topic);
            if (lens == null || toColor == null || !first.isColor()) {
                notices.note(bag.file + " plays without its colour: "
                        + (first.isColor()
                                ? "nothing says where that camera is. Record depth that is aligned to it."
                                : Node.quote(first.encoding()) + " is not read. Record it as RGB8."));
                return;
            }
            colorTopic = topic;
            color = new Color(lens.resized(first.width(), first.height()), toColor, times(topic));
            picture = new RgbImage(first.width(), first.height());
        } catch (InputException | IllegalArgumentException e) {
            notices.warn(e.getMessage() + " It plays without colour.");
            color = null;
        }
    }

    /** Each stream has the transform to it from one of the device's, which is mostly the depth. */
    private @Nullable Matrix4d transform(Bag.Topic pictures) {
        Matrix4d toDepth = fromReference(depthTopic).orElseGet(Matrix4d::new);
        return fromReference(pictures)
                .map(toColor -> toColor.mul(toDepth.invertAffine()))
                .orElse(null);
    }

    private Optional<Matrix4d> fromReference(Bag.Topic pictures) {
        return beside(pictures, 0, "tf/\\d+")
                .map(topic -> bag.read(topic, 0, message -> doubles(message, 7)))
                .map(v -> new Matrix4d().translationRotate(v[0], v[1], v[2], v[3], v[4], v[5], v[6]));
    }

    @Override
    public Depth depth() {
        return depth;
    }

    @Override
    public @Nullable Color color() {
        return color;
    }

    @Override
    public void readDepth(int frame, float[] dest) {
        bag.read(depthTopic, frame, message -> RosImage.parse(message).toDepth(depth.width(), depth.height(), dest));
    }

    @Override
    public RgbImage readColor(int frame) {
        return bag.read(
                requireNonNull(colorTopic),
                frame,
                message -> RosImage.parse(message).toRgb(requireNonNull(picture)));
    }

    @Override
    public void close() {
        bag.close();
    }
}
