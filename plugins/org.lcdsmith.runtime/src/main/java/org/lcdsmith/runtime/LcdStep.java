package org.lcdsmith.runtime;

/** One step of starting a display, and the wait after it. For generated code only. */
public final class LcdStep {
    private enum Kind {
        PAUSE,
        RELEASE,
        WAKE,
        INSTRUCTION
    }

    private final Kind kind;
    private final int value;
    private final int waitMicros;

    private LcdStep(Kind kind, int value, int waitMicros) {
        this.kind = kind;
        this.value = value;
        this.waitMicros = waitMicros;
    }

    public static LcdStep pause(int waitMicros) {
        return new LcdStep(Kind.PAUSE, 0, waitMicros);
    }

    public static LcdStep release(int waitMicros) {
        return new LcdStep(Kind.RELEASE, 0, waitMicros);
    }

    public static LcdStep wake(int nibble, int waitMicros) {
        return new LcdStep(Kind.WAKE, nibble, waitMicros);
    }

    public static LcdStep instruction(int instruction, int waitMicros) {
        return new LcdStep(Kind.INSTRUCTION, instruction, waitMicros);
    }

    void run(LcdLink link, int controllers) {
        if (kind == Kind.RELEASE) {
            link.release();
        } else if (kind == Kind.WAKE) {
            link.wake(controllers, value);
        } else if (kind == Kind.INSTRUCTION) {
            link.transfer(controllers, false, value);
        }
        link.pause(waitMicros);
    }
}
