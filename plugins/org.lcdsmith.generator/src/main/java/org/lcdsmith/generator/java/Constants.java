package org.lcdsmith.generator.java;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lcdsmith.generator.source.Values;

/** The tables of a design's class. They are spread over nested classes, since the code of one may take only 64 KB. */
final class Constants {
    /** A number in a table compiles to fewer bytes than the characters that spell it, times two. */
    private static final int CHARACTERS_PER_CLASS = 24_000;

    private final List<List<Values>> holders = new ArrayList<>();
    private int room;

    /** Adds a declaration, and returns the name by which any code of the design's class can refer to it. */
    String add(String name, String declaration) {
        if (declaration.length() > room) {
            holders.add(new ArrayList<>());
            room = CHARACTERS_PER_CLASS;
        }
        room -= declaration.length();
        holders.get(holders.size() - 1)
                .add(Values.of("lines", declaration.lines().toList()));
        return holder(holders.size() - 1) + "." + name;
    }

    List<Values> holders() {
        return IntStream.range(0, holders.size())
                .mapToObj(index -> Values.of("holder", holder(index)).with("constants", holders.get(index)))
                .toList();
    }

    private static String holder(int index) {
        return "LcdTables" + (index == 0 ? "" : index + 1);
    }
}
