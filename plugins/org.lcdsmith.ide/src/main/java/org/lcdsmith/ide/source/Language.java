package org.lcdsmith.ide.source;

import com.google.inject.Injector;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.parser.IParser;
import org.lcdsmith.dsl.analysis.Analyser;
import org.lcdsmith.dsl.analysis.Analysis;
import org.lcdsmith.dsl.analysis.Limits;
import org.lcdsmith.dsl.ide.LcdIdeSetup;
import org.lcdsmith.dsl.services.LcdGrammarAccess;
import org.lcdsmith.dsl.syntax.Token;
import org.lcdsmith.dsl.syntax.Tokenizer;

/** The Xtext language with its editor services, set up once on first use. Safe on any thread. */
public final class Language {
    static {
        // Where nothing has set Log4j up it is at DEBUG, and Xtext's parser makes it complain on standard error.
        if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
            Logger.getLogger("org.eclipse.xtext").setLevel(Level.ERROR);
        }
    }

    private static final Injector INJECTOR = new LcdIdeSetup().createInjectorAndDoEMFRegistration();
    private static final Analyser ANALYSER = INJECTOR.getInstance(Analyser.class);
    private static final Tokenizer TOKENIZER = INJECTOR.getInstance(Tokenizer.class);
    private static final Set<String> DECLARATION_KEYWORDS =
            GrammarUtil.containedKeywords(
                            INJECTOR.getInstance(LcdGrammarAccess.class).getDeclarationKeywordRule())
                    .stream()
                    .map(Keyword::getValue)
                    .collect(Collectors.toSet());

    private Language() {}

    public static Analysis analyse(String text) {
        return recover(ANALYSER.analyse(text));
    }

    /** Where the syntax is wrong, gives the analysis a model of everything but the broken lines. */
    private static Analysis recover(Analysis analysis) {
        if (analysis.design().isEmpty() || !Nodes.hasSyntaxErrors(analysis)) {
            return analysis;
        }
        Analysis sound = ANALYSER.analyse(new Recovery(analysis, INJECTOR.getInstance(IParser.class)).soundText());
        return Nodes.hasSyntaxErrors(sound)
                ? analysis
                : new Analysis(
                        analysis.text(), sound.design(), analysis.problems(), Optional.empty(), Optional.empty());
    }

    /** Every token, space and comments included. A text beyond the limits has none, since they might not fit the heap. */
    public static List<Token> tokens(String text) {
        return Limits.exceededBy(text).isPresent() ? List.of() : TOKENIZER.tokens(text);
    }

    public static <T> T service(Class<T> type) {
        return INJECTOR.getInstance(type);
    }

    /** Whether the text can name a design, glyph, field, choice or screen. */
    public static boolean isName(String text) {
        List<Token> tokens = tokens(text);
        // Some keywords are not names: punctuation, and words with a hyphen.
        return tokens.size() == 1
                && (tokens.get(0).kind() == Token.Kind.ID
                        || tokens.get(0).kind() == Token.Kind.KEYWORD
                                && text.chars().allMatch(Character::isLetterOrDigit));
    }

    static boolean beginsDeclarations(String word) {
        return DECLARATION_KEYWORDS.contains(word);
    }
}
