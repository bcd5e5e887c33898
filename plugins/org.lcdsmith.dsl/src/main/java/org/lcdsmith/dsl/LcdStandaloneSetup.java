package org.lcdsmith.dsl;

import com.google.inject.Injector;
import org.lcdsmith.model.LcdPackage;

/** Sets the language up without Eclipse's extension registry. */
public class LcdStandaloneSetup extends LcdStandaloneSetupGenerated {
    /** The one injector of this process, made on first use. */
    public static Injector injector() {
        return Shared.INJECTOR;
    }

    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        // Loading the package registers the model that the grammar refers to.
        LcdPackage.eINSTANCE.eClass();
        return super.createInjectorAndDoEMFRegistration();
    }

    private static final class Shared {
        static final Injector INJECTOR = new LcdStandaloneSetup().createInjectorAndDoEMFRegistration();
    }
}
