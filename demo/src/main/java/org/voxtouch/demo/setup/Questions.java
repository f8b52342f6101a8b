package org.voxtouch.demo.setup;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.Supplier;
import org.voxtouch.vision.capture.StereoCameras;
import org.voxtouch.vision.selfcalibration.Measurements;

/** Asks for the lengths that a calibration needs, while the cameras' pictures show. */
public final class Questions {
    private static final int MOST_DIGITS = 6;

    /** No baseline is under 2 cm, and no person or distance under 10: so a smaller number is in metres. */
    private static final double LEAST_BASELINE_CENTIMETRES = 2;

    private static final double LEAST_PLAYER_CENTIMETRES = 10;

    private final StereoCameras cameras;
    private final Screen screen;
    private final Deque<Character> keys = new ArrayDeque<>();
    private boolean asksHeight = true;
    private String lastBaseline = "";

    public Questions(StereoCameras cameras, Screen screen) {
        this.cameras = cameras;
        this.screen = screen;
    }

    public Measurements baseline(Measurements known, String problem) {
        return ask(
                () -> "Between the lenses",
                () -> "Type the distance from the middle of one lens to the middle of the other, and press Enter."
                        + (lastBaseline.isEmpty() ? "" : " Enter alone keeps " + lastBaseline + "."),
                problem,
                lastBaseline,
                typed -> {
                    Measurements more = known.withBaseline(metres(typed, LEAST_BASELINE_CENTIMETRES));
                    lastBaseline = typed;
                    return more;
                });
    }

    public Measurements player(Measurements known, String problem) {
        return ask(
                () -> asksHeight ? "Your height" : "From the left camera to your chest",
                () -> asksHeight
                        ? "Type it, and press Enter. You will stand in view from head to foot. If there is no room for that, Tab asks for a distance instead."
                        : "Type the distance at which you will stand, and press Enter. Tab asks for your height instead.",
                problem,
                "",
                typed -> asksHeight
                        ? known.withHeight(metres(typed, LEAST_PLAYER_CENTIMETRES))
                        : known.withDistance(metres(typed, LEAST_PLAYER_CENTIMETRES)));
    }

    private static double metres(String typed, double leastCentimetres) {
        double number = Double.parseDouble(typed.replace(',', '.'));
        return number < leastCentimetres ? number : number / 100;
    }

    private Measurements ask(
            Supplier<String> what,
            Supplier<String> help,
            String firstProblem,
            String earlier,
            Function<String, Measurements> taker) {
        String typed = "";
        String problem = firstProblem;
        while (true) {
            if (keys.isEmpty()) {
                screen.show(new Screen.Page(what.get() + ":  " + typed + "_ cm", help.get(), problem), cameras.read())
                        .chars()
                        .forEach(key -> keys.add((char) key));
                continue;
            }
            char key = keys.remove();
            if (key == Screen.ENTER && !(typed + earlier).isEmpty()) {
                try {
                    return taker.apply(typed.isEmpty() ? earlier : typed);
                } catch (IllegalArgumentException e) {
                    problem = e instanceof NumberFormatException ? typed + " is no number." : e.getMessage() + ".";
                    typed = "";
                }
            }
            asksHeight ^= key == Screen.TAB;
            typed = edited(typed, key);
        }
    }

    private static String edited(String typed, char key) {
        if (key == Screen.BACKSPACE) {
            return typed.substring(0, Math.max(0, typed.length() - 1));
        }
        return typed.length() < MOST_DIGITS && "0123456789.,".indexOf(key) >= 0 ? typed + key : typed;
    }
}
