package org.lcdsmith.ide.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;

/** A quick fix as a command that carries its edit, for a client that takes no code action literals. */
final class FixCommand {
    static final String NAME = "lcdsmith.applyFix";

    private FixCommand() {}

    static Command of(CodeAction fix) {
        return new Command(fix.getTitle(), NAME, List.of(fix.getEdit()));
    }

    static ApplyWorkspaceEditParams editOf(ExecuteCommandParams command) {
        List<Object> arguments = Errors.required(command.getArguments(), "arguments");
        if (NAME.equals(command.getCommand()) && arguments.size() == 1 && arguments.get(0) instanceof JsonObject edit) {
            return new ApplyWorkspaceEditParams(new Gson().fromJson(edit, WorkspaceEdit.class));
        }
        throw Errors.invalid("The only command is `" + NAME + "`, as a code action gives it.");
    }
}
