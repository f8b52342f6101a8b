package org.voxtouch.vision.capture;

import com.github.sarxos.webcam.Webcam;
import com.github.sarxos.webcam.WebcamDevice;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.driver.Format;
import org.voxtouch.vision.pipeline.read.driver.OpenPnpDevice;
import org.voxtouch.vision.pipeline.read.driver.OpenPnpDriver;
import org.voxtouch.vision.pipeline.read.text.Node;

/** Finds cameras. It asks the driver itself: webcam-capture's own list goes by name, and confuses two of one model. */
final class Devices {
    record Found(CameraInfo info, WebcamDevice device) {}

    static {
        // A registered driver is used only if none was set.
        Webcam.registerDriver(OpenPnpDriver.class);
    }

    private Devices() {}

    static List<Found> list() {
        List<Found> found = new ArrayList<>();
        for (WebcamDevice device : Webcam.getDriver().getDevices()) {
            String name = device.getName();
            if (device instanceof OpenPnpDevice ours) {
                found.add(new Found(
                        new CameraInfo(
                                found.size(),
                                name,
                                ours.id(),
                                ours.formats().stream()
                                        .map(Format::toString)
                                        .distinct()
                                        .toList()),
                        device));
            } else {
                long twins = found.stream()
                        .filter(other -> other.info.name().equals(name))
                        .count();
                List<String> modes = Arrays.stream(device.getResolutions())
                        .map(size -> size.width + "x" + size.height)
                        .toList();
                found.add(new Found(new CameraInfo(found.size(), name, name + "#" + (twins + 1), modes), device));
            }
        }
        return found;
    }

    /** The cameras that an index, an id, a name or a part of one stands for. */
    static List<Found> matching(String choice, List<Found> cameras) {
        if (cameras.isEmpty()) {
            throw new InputException(Cameras.NONE_FOUND);
        }
        String lower = choice.toLowerCase(Locale.ROOT);
        Stream<Predicate<CameraInfo>> rules = Stream.of(
                info -> choice.equals(String.valueOf(info.index())),
                info -> choice.equals(info.id()),
                info -> choice.equalsIgnoreCase(info.name()),
                info -> !choice.matches("\\d{0,2}")
                        && (info.name() + " " + info.id())
                                .toLowerCase(Locale.ROOT)
                                .contains(lower));
        return rules.map(rule -> cameras.stream()
                        .filter(camera -> rule.test(camera.info))
                        .toList())
                .filter(matches -> !matches.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException("There is no camera " + Node.quote(choice) + ". Plugged in: "
                        + cameras.stream().map(camera -> camera.info.toString()).collect(Collectors.joining(", "))
                        + ". See voxtouch cameras."));
    }

    /** A camera that was lost, if it is back. Without a real id, it is the one of its name that is not in use. */
    static @Nullable WebcamDevice findAgain(CameraInfo lost) {
        return list().stream()
                .filter(found -> found.device instanceof OpenPnpDevice
                        ? found.info.id().equals(lost.id())
                        : found.info.name().equals(lost.name()) && !found.device.isOpen())
                .min(Comparator.comparing(found -> !found.info.id().equals(lost.id())))
                .map(Found::device)
                .orElse(null);
    }

    private static void checkDecodable(Found camera) {
        if (camera.device instanceof OpenPnpDevice ours
                && !ours.formats().isEmpty()
                && ours.formats().stream().noneMatch(Format::isDecodable)) {
            throw new InputException(
                    "The " + camera.info + " sends only "
                            + ours.formats().stream()
                                    .map(format -> format.encoding().strip())
                                    .distinct()
                                    .collect(Collectors.joining(" and "))
                            + ", which the capture library cannot decode. Use a camera with MJPG or YUYV; voxtouch cameras lists the modes.");
        }
    }

    /**
     * For each camera, the size nearest to the one wanted, of the same shape if possible. One that all the cameras offer comes first,
     * unless it has another shape.
     */
    static List<Dimension> sizes(List<Found> cameras, int width, int height) {
        cameras.forEach(Devices::checkDecodable);
        Comparator<Dimension> preference = Comparator.comparing(
                        (Dimension size) -> size.width * height != size.height * width)
                .thenComparing(size -> !cameras.stream()
                        .allMatch(camera ->
                                Arrays.asList(camera.device.getResolutions()).contains(size)))
                .thenComparingInt(size -> Math.abs(size.width - width) + Math.abs(size.height - height));
        return cameras.stream()
                .map(camera -> Arrays.stream(camera.device.getResolutions())
                        .min(preference)
                        .orElseThrow(() -> new InputException("The " + camera.info
                                + " offers no image size. Use another; voxtouch cameras lists their modes.")))
                .toList();
    }
}
