package org.voxtouch.demo.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.voxtouch.demo.cli.Main;

/**
 * Runs {@code live} on mock cameras for some minutes, injecting a fault every few seconds, and prints the heap in use
 * after a collection once a minute. Arguments: the minutes, and a scratch folder.
 */
public final class Soak {
    private Soak() {}

    public static void main(String[] args) throws InterruptedException {
        Path folder = Path.of(args[1]);
        MockRig rig = new MockRig(folder);
        Thread live = new Thread(() -> Main.main(new String[] {
            "live",
            "--calibration",
            rig.calibration.toString(),
            "--headless",
            "--countdown",
            "1",
            "--events",
            folder.resolve("events.jsonl").toString(),
            "--report",
            folder.resolve("report.json").toString()
        }));
        live.start();
        Thread.sleep(8000);
        rig.enter();
        List<Consumer<Boolean>> faults = List.of(
                on -> rig.right.plugged = !on,
                on -> rig.fault = image -> on ? MockRig.brightened(image, 1.3) : image,
                on -> rig.left.plugged = !on,
                on -> rig.fault = image -> on ? MockRig.lowered(image, 2) : image,
                on -> rig.right.starved = on,
                on -> rig.fault = image -> on ? MockRig.lowered(image, 7) : image);
        for (int minute = 1; minute <= Integer.parseInt(args[0]); minute++) {
            for (Consumer<Boolean> fault : faults) {
                fault.accept(true);
                Thread.sleep(4000);
                fault.accept(false);
                Thread.sleep(6000);
            }
            System.gc();
            System.out.println("minute " + minute + ": "
                    + ((Runtime.getRuntime().totalMemory()
                                    - Runtime.getRuntime().freeMemory())
                            >> 10) + " KB, " + Thread.activeCount() + " threads");
        }
        System.exit(0);
    }
}
