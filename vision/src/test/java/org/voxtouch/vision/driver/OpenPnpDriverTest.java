package org.voxtouch.vision.driver;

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
    private int contexts;

    private final OpenpnpCaptureLibrary library = (OpenpnpCaptureLibrary) Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {OpenpnpCaptureLibrary.class},
            (proxy, method, args) -> answer(method.getName(), args));

    private Object answer(String function, Object[] args) {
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
            case "Cap_openStream" -> calls.add("open " + plugged.get((int) args[1]) + " format " + args[2]);
            case "Cap_setAutoProperty" -> calls.add("auto " + args[2] + " " + args[3]);
            default -> {}
        }
        return Map.of("Cap_getDeviceCount", plugged.size(), "Cap_getNumFormats", ENCODINGS.length, "Cap_hasNewFrame", 1)
                .getOrDefault(function, 0);
    }

    @Test
    void opensByIdInMjpegLocksTheAutomaticsAndGivesThemBack() {
        OpenPnpDriver driver = new OpenPnpDriver(library);
        WebcamDevice second = driver.getDevices().get(1);
        assertThat(driver.isThreadSafe()).isTrue();
        assertThat(second.getResolutions()).containsExactly(new Dimension(4, 2), new Dimension(8, 2));

        plugged.remove(0);
        second.setResolution(new Dimension(4, 2));
        second.open();
        for (int frame = 0; frame < 40; frame++) {
            assertThat(second.getImage().getRGB(0, 0)).isEqualTo(0xff010203);
        }
        String exposure = "auto " + OpenpnpCaptureLibrary.CAPPROPID_EXPOSURE;
        String focus = "auto " + OpenpnpCaptureLibrary.CAPPROPID_FOCUS;
        assertThat(calls).containsSubsequence("open usb-2 format 3", focus + " 0", exposure + " 0");

        calls.clear();
        second.close();
        assertThat(calls).contains(exposure + " 1", focus + " 1");
        plugged.clear();
        assertThatThrownBy(second::open).hasMessageContaining("gone");
        assertThat(contexts).isZero();
    }
}
