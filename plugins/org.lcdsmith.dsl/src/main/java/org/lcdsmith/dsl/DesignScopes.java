package org.lcdsmith.dsl;

import com.google.inject.Inject;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.lcdsmith.model.Declaration;
import org.lcdsmith.model.Design;
import org.lcdsmith.model.Placeable;

/** An item may name any glyph or field of its design, before or after its declaration. */
public class DesignScopes implements IScopeProvider {
    private final IResourceScopeCache cache;

    @Inject
    public DesignScopes(IResourceScopeCache cache) {
        this.cache = cache;
    }

    @Override
    @NonNullByDefault({})
    public IScope getScope(EObject context, EReference reference) {
        Design design = EcoreUtil2.getContainerOfType(context, Design.class);
        return design == null
                ? IScope.NULLSCOPE
                : cache.get(DesignScopes.class, design.eResource(), () -> scopeOf(design));
    }

    private static IScope scopeOf(Design design) {
        Map<String, IEObjectDescription> byName = new LinkedHashMap<>();
        for (Declaration declaration : design.getDeclarations()) {
            if (declaration instanceof Placeable placeable && placeable.getName() != null) {
                byName.putIfAbsent(placeable.getName(), EObjectDescription.create(placeable.getName(), placeable));
            }
        }
        return MapBasedScope.createScope(IScope.NULLSCOPE, byName.values());
    }
}
