package org.lcdsmith.tests.rig;

import java.util.ArrayList;
import java.util.List;
import org.lcdsmith.compiler.program.Program;
import org.lcdsmith.emulator.Frame;
import org.lcdsmith.emulator.Transfer;
import org.lcdsmith.emulator.Violation;
import org.lcdsmith.ide.preview.Board;
import org.lcdsmith.ide.preview.Firmware;

/** What a module saw while some firmware drove it. */
public final class Run {
    public final Board board;

    /** Each change of the pins, as its time and its levels. */
    public final List<List<Long>> traffic = new ArrayList<>();

    public final List<Transfer> transfers = new ArrayList<>();

    /** The glass after each call. */
    public final List<Frame> frames = new ArrayList<>();

    public Run(Program program) {
        board = new Board(program, (nanos, pins) -> traffic.add(List.of(nanos, (long) pins)));
        board.emulator().onTransfer(transfers::add);
    }

    /** Makes the calls on the runtime that the preview uses. */
    public static Run preview(Program program, List<Call> calls) {
        Run run = new Run(program);
        Firmware firmware = new Firmware(program, run.board);
        for (Call call : calls) {
            call.on(firmware, run.board);
            run.endCall();
        }
        return run;
    }

    public List<Violation> violations() {
        return board.emulator().violations();
    }

    public Frame lastFrame() {
        return frames.get(frames.size() - 1);
    }

    /** At time 0 of the blink, so that frames can be compared whenever they were taken. */
    public void endCall() {
        frames.add(board.emulator().frame(0));
    }
}
