package org.voxtouch.vision.pipeline.read.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.sarxos.webcam.WebcamDevice;
import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.awt.Dimension;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openpnp.capture.library.CapFormatInfo;
import org.openpnp.capture.library.OpenpnpCaptureLibrary;

/** Against a stand-in that behaves as openpnp-capture's source says. */
class OpenPnpDriverTest {
    private static final String[] ENCODINGS = {"H264", "YUYV", "MJPG", "MJPG", "MJPG"};
    private static final int[] WIDTHS = {4, 4, 8, 4, 0};

    private final List<String> calls = new ArrayList<>();
    private final List<String> plugged = new ArrayList<>(List.of("usb-1", "usb-2"));
    private final List<Memory> strings = new ArrayList<>();
    private final Set<Thread> callers = ConcurrentHashMap.newKeySet();
    private int contexts;
    private int refusedFormat = -1;

    private final OpenpnpCaptureLibrary library = (OpenpnpCaptureLibrary) Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {OpenpnpCaptureLibrary.class},
            (proxy, method, args) -> answer(method.getName(), args));

    private Object answer(String function, Object[] args) {
        callers.add(Thread.currentThread());
        switch (function) {
            case "Cap_createContext" -> {
                return new Pointer(++contexts);
            }
            case "Cap_getDeviceName", "Cap_getDeviceUniqueID" -> {
                strings.add(new Memory(64));
                strings.get(strings.size() - 1)
                        .setString(0, function.endsWith("Name") ? "Cam" : "Cam " + plugged.get((int) args[1]));
                return strings.get(strings.size() - 1);
            }
            case "Cap_getFormatInfo" -> {
                CapFormatInfo info = (CapFormatInfo) args[3];
                info.width = WIDTHS[(int) args[2]];
                info.height = 2;
                info.fps = 30;
                info.fourcc = ByteBuffer.wrap(ENCODINGS[(int) args[2]].getBytes(StandardCharsets.US_ASCII))
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .getInt();
            }
            case "Cap_releaseContext" -> contexts--;
            case "Cap_captureFrame" -> ((Pointer) args[2]).write(0, new byte[] {1, 2, 3}, 0, 3);
            case "Cap_openStream" -> {
                calls.add("open " + plugged.get((int) args[1]) + " format " + args[2]);
                return args[2].equals(refusedFormat) ? -1 : 0;
            }
            case "Cap_setAutoProperty" -> calls.add("auto " + args[2] + " " + args[3]);
            default -> {}
        }
        return Map.of("Cap_getDeviceCount", plugged.size(), "Cap_getNumFormats", ENCODINGS.length, "Cap_hasNewFrame", 1)
                .getOrDefault(function, 0);
    }

    @Test
    void libraryIsCalledOnlyFromThreadsThatOutliveTheirUsers() throws InterruptedException {
        OpenPnpDriver driver = new OpenPnpDriver(library);
        callers.clear();
        Thread user = new Thread(() -> {
            WebcamDevice device = driver.getDevices().get(0);
            device.setResolution(new Dimension(4, 2));
            device.open();
            device.getImage();
            device.close();
        });
        user.start();
        user.join();
        assertThat(calls).contains("open usb-1 format 3");
        assertThat(callers).doesNotContain(user).allMatch(Thread::isAlive);
    }

    @Test
    void goodRateComesBeforeCompression() {
        Format slowJpeg = new Format(0, 4, 2, 10, "MJPG");
        Format raw = new Format(1, 4, 2, 30, "YUYV");
        Format jpeg = new Format(2, 4, 2, 25, "MJPG");
        Format slowRaw = new Format(3, 4, 2, 15, "YUYV");
        assertThat(Stream.of(slowJpeg, raw, jpeg, slowRaw).sorted(Format.PREFERENCE))
                .containsExactly(jpeg, raw, slowRaw, slowJpeg);
    }

    @Test
    void opensByIdInMjpegLocksTheFocusAndGivesTheAutomaticsBack() {
        OpenPnpDriver driver = new OpenPnpDriver(library);
        WebcamDevice second = driver.getDevices().get(1);
        assertThat(driver.isThreadSafe()).isTrue();
        assertThat(second.getResolutions()).containsExactly(new Dimension(4, 2), new Dimension(8, 2));

        plugged.remove(0);
        second.setResolution(new Dimension(4, 2));
        second.open();
        assertThat(second.getImage().getRGB(0, 0)).isEqualTo(0xff010203);
        String exposure = "auto " + OpenpnpCaptureLibrary.CAPPROPID_EXPOSURE;
        String focus = "auto " + OpenpnpCaptureLibrary.CAPPROPID_FOCUS;
        assertThat(calls).containsSubsequence("open usb-2 format 3", focus + " 0", exposure + " 1");

        calls.clear();
        second.close();
        assertThat(calls).contains(exposure + " 1", focus + " 1");
        plugged.clear();
        assertThatThrownBy(second::open).hasMessageContaining("gone");
        assertThat(contexts).isZero();
    }

    @Test
    void formatThatIsListedButDoesNotOpenGivesWayToTheNext() {
        refusedFormat = 3;
        WebcamDevice camera = new OpenPnpDriver(library).getDevices().get(0);
        camera.setResolution(new Dimension(4, 2));
        camera.open();

        assertThat(camera.isOpen()).isTrue();
        assertThat(calls).startsWith("open usb-1 format 3", "open usb-1 format 1");
        camera.close();
    }
}
