package org.lcdsmith.dsl.analysis;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.lcdsmith.dsl.syntax.Problem;

/** Reports the problems of an analysis to Xtext. It has no rules of its own. */
public class DesignValidator implements IResourceValidator {
    private final Analyser analyser;

    @Inject
    public DesignValidator(Analyser analyser) {
        this.analyser = analyser;
    }

    @Override
    @NonNullByDefault({})
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator indicator) {
        Analysis analysis = analyser.of((XtextResource) resource);
        Lines lines = new Lines(analysis.text());
        return analysis.problems().stream()
                .map(problem -> issueOf(problem, lines, resource))
                .toList();
    }

    private static Issue issueOf(Problem problem, Lines lines, Resource resource) {
        int end = problem.offset() + problem.length();
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setSeverity(problem.isError() ? Severity.ERROR : Severity.WARNING);
        issue.setType(CheckType.FAST);
        issue.setCode(problem.code().id());
        issue.setMessage(problem.message() + "\n" + problem.help());
        issue.setUriToProblem(resource.getURI());
        issue.setOffset(problem.offset());
        issue.setLength(problem.length());
        issue.setLineNumber(lines.lineOf(problem.offset()) + 1);
        issue.setColumn(problem.offset() - lines.start(lines.lineOf(problem.offset())) + 1);
        issue.setLineNumberEnd(lines.lineOf(end) + 1);
        issue.setColumnEnd(end - lines.start(lines.lineOf(end)) + 1);
        return issue;
    }
}
