package com.example.player;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;

/** The program for player.lcd on a Raspberry Pi. Compile it with the generated sources and Pi4J 2. */
public final class NowPlaying {
    private static final int TRACK_SECONDS = 185;
    private static final int TICKS_PER_SECOND = 3;

    private NowPlaying() {}

    public static void main(String[] arguments) throws InterruptedException {
        Context pi4j = Pi4J.newAutoContext();
        try {
            Player display = new Player(pi4j);
            display.init();
            display.setTitle(arguments.length > 0 ? arguments[0] : "Gymnop\u00E9die No. 1 - Erik Satie");
            display.setState(Player.State.PLAYING);
            display.showTrack();
            for (int tick = 0; tick <= TRACK_SECONDS * TICKS_PER_SECOND; tick++) {
                int seconds = tick / TICKS_PER_SECOND;
                display.setPosition(1000.0 * seconds / TRACK_SECONDS);
                display.setMinutes(seconds / 60);
                display.setSeconds(seconds % 60);
                display.tick();
                Thread.sleep(1000 / TICKS_PER_SECOND);
            }
        } finally {
            pi4j.shutdown();
        }
    }
}
