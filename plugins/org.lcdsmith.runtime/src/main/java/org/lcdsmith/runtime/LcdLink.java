package org.lcdsmith.runtime;

/** Carries instructions and characters to the controllers, and keeps their timing. For generated code only. */
public abstract class LcdLink {
    /** Masks that select controllers. Only a 40x4 module has a second. */
    static final int FIRST = 1;

    static final int SECOND = 2;

    /** Once false, nothing is sent until the next start, so that a missing display costs no time. */
    boolean responding = true;

    /** Forgets an earlier silence, and returns whether a start-up is worth its waits. */
    boolean reconnect() {
        responding = true;
        return true;
    }

    /** Brings the enable lines low, whatever state they were left in. */
    abstract void release();

    /** One enable pulse with these four bits on DB7 to DB4: a whole instruction for a controller in 8-bit mode. */
    abstract void wake(int controllers, int nibble);

    /** Sends a byte, with no regard to whether the controller is ready. */
    abstract void transfer(int controllers, boolean data, int value);

    abstract void pause(int micros);

    /** Sends a byte, and keeps the execution time that goes with it. */
    abstract void write(int controller, boolean data, int value);

    /** Sends what has been held back. */
    abstract void flush();

    abstract void backlight(boolean on);

    /** Whether a polled write may be made now. */
    abstract boolean ready();
}
