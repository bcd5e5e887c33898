package org.lcdsmith.ide.lsp;

import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Lets through only the messages that the protocol allows before `initialize` and after `shutdown`. */
final class Lifecycle {
    enum Phase {
        NEW,
        SERVING,
        SHUT_DOWN
    }

    private volatile Phase phase = Phase.NEW;

    void enter(Phase next) {
        phase = next;
    }

    /** As the protocol has it: 0 only after `shutdown`. */
    int exitStatus() {
        return phase == Phase.SHUT_DOWN ? 0 : 1;
    }

    /** @param incoming gets the client's messages */
    MessageConsumer guard(MessageConsumer incoming) {
        return message -> {
            if (message instanceof RequestMessage request) {
                Optional<MessageIssue> objection = objectionTo(request.getMethod());
                if (objection.isPresent()) {
                    throw new MessageIssueException(message, objection.get());
                }
            }
            if (!(message instanceof NotificationMessage notification)
                    || phase == Phase.SERVING
                    || "exit".equals(notification.getMethod())) {
                incoming.consume(message);
            }
        };
    }

    private Optional<MessageIssue> objectionTo(String method) {
        boolean initializes = "initialize".equals(method);
        return switch (phase) {
            case NEW ->
                initializes
                        ? Optional.empty()
                        : issue("Send `initialize` first.", ResponseErrorCode.ServerNotInitialized);
            case SERVING ->
                initializes
                        ? issue("The server is initialized already.", ResponseErrorCode.InvalidRequest)
                        : Optional.empty();
            case SHUT_DOWN -> issue("The server has shut down. Send `exit`.", ResponseErrorCode.InvalidRequest);
        };
    }

    private static Optional<MessageIssue> issue(String text, ResponseErrorCode code) {
        return Optional.of(new MessageIssue(text, code.getValue()));
    }
}
