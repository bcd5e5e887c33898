package org.lcdsmith.ide.imports;

import java.util.List;

/**
 * Numbers that stand together in source text.
 *
 * @param name of its variable; empty for none
 * @param label the name, with the list's indexes if it is in a table
 * @param call the function or statement that it is an argument of; empty for none
 * @param isArguments whether the numbers are themselves the arguments of that call
 * @param isComplete whether all its elements are numbers
 */
record NumberList(
        int line,
        String name,
        String label,
        String call,
        boolean isArguments,
        boolean isComplete,
        List<Values.Value> values) {}
