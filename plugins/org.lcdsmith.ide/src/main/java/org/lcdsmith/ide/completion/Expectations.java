package org.lcdsmith.ide.completion;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.lcdsmith.ide.source.Language;

/**
 * What the grammar allows next, by Xtext's content assist parser.
 *
 * @param keywords without those that could only be names here
 * @param rules the names of the rules that an assignment calls, such as FontName
 * @param reference whether the name of a glyph or field may follow
 */
record Expectations(Set<String> keywords, Set<String> rules, boolean reference) {
    static Expectations after(String text) {
        Set<AbstractElement> elements = new LinkedHashSet<>();
        Language.service(FollowElementComputer.class)
                .computeFollowElements(
                        Language.service(IContentAssistParser.class).getFollowElements(text, false), elements);
        Set<String> keywords = new LinkedHashSet<>();
        Set<String> rules = new LinkedHashSet<>();
        boolean reference = false;
        for (AbstractElement element : elements) {
            AbstractElement terminal = element instanceof Assignment assignment ? assignment.getTerminal() : element;
            if (terminal instanceof Keyword keyword) {
                keywords.add(keyword.getValue());
            } else if (terminal instanceof RuleCall call) {
                rules.add(call.getRule().getName());
            }
            reference |= terminal instanceof CrossReference;
        }
        return new Expectations(keywords, rules, reference);
    }
}
