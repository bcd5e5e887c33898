package org.lcdsmith.ide.lsp;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CompletionException;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.lcdsmith.ide.edit.RefusedException;

/** Turns failures into the protocol's errors, in words and with no stack trace. */
final class Errors {
    private Errors() {}

    static ResponseErrorException invalid(String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.InvalidParams, message, null));
    }

    /** For a member of a custom request, which the protocol's own validation does not know. */
    static <T> @NonNull T required(@Nullable T member, String name) {
        if (member == null) {
            throw invalid("The request has no `" + name + "`.");
        }
        return member;
    }

    static ResponseError of(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null
                && (failure instanceof CompletionException
                        || failure instanceof InvocationTargetException
                        || cause instanceof InvocationTargetException)) {
            return of(cause);
        }
        if (failure instanceof ResponseErrorException known) {
            return known.getResponseError();
        }
        if (failure instanceof RefusedException) {
            return new ResponseError(ResponseErrorCode.RequestFailed, failure.getMessage(), null);
        }
        if (failure instanceof UnsupportedOperationException) {
            return new ResponseError(ResponseErrorCode.MethodNotFound, "LCDsmith does not have this request.", null);
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return new ResponseError(
                ResponseErrorCode.InternalError,
                "Internal fault: " + failure + (trace.length > 0 ? " in " + trace[0] : ""),
                null);
    }
}
