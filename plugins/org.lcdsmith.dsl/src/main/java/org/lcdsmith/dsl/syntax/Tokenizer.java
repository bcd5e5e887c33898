package org.lcdsmith.dsl.syntax;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.lcdsmith.dsl.parser.antlr.internal.InternalLcdLexer;

/** Cuts text into tokens with the grammar's own lexer. */
public final class Tokenizer {
    private static final String RULE_PREFIX = "RULE_";

    private final Map<Integer, Token.Kind> kinds = new HashMap<>();

    @Inject
    public Tokenizer(ITokenDefProvider definitions) {
        Set<String> terminals =
                Stream.of(Token.Kind.values()).map(kind -> RULE_PREFIX + kind).collect(Collectors.toSet());
        definitions
                .getTokenDefMap()
                .forEach((type, name) -> kinds.put(
                        type,
                        terminals.contains(name)
                                ? Token.Kind.valueOf(name.substring(RULE_PREFIX.length()))
                                : Token.Kind.KEYWORD));
    }

    /** Every token, space and comments included. */
    public List<Token> tokens(String text) {

        InternalLcdLexer lexer = new InternalLcdLexer(new ANTLRStringStream(text));
        List<Token> tokens = new ArrayList<>();
        boolean startsLine = true;
        for (org.antlr.runtime.Token next = lexer.nextToken();
                next.getType() != org.antlr.runtime.Token.EOF;
                next = lexer.nextToken()) {
            Token token = new Token(
                    kinds.getOrDefault(next.getType(), Token.Kind.UNFINISHED),
                    next.getText(),
                    ((CommonToken) next).getStartIndex(),
                    startsLine);
            tokens.add(token);
            startsLine = token.isHidden()
                    && (startsLine
                            || token.text().contains("\n")
                            || token.text().contains("\r"));
        }
        return tokens;
    }
}
