package org.lcdsmith.compiler.settings;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lcdsmith.compiler.diagnostic.Code;
import org.lcdsmith.compiler.diagnostic.Diagnostics;
import org.lcdsmith.compiler.diagnostic.Place;
import org.lcdsmith.compiler.diagnostic.Words;
import org.lcdsmith.hardware.Catalogue;
import org.lcdsmith.hardware.Chip;
import org.lcdsmith.hardware.DisplayModule;
import org.lcdsmith.hardware.DisplaySpec;
import org.lcdsmith.hardware.Panel;
import org.lcdsmith.hardware.PartNumber;
import org.lcdsmith.hardware.Rom;
import org.lcdsmith.hardware.SupplyRange;
import org.lcdsmith.model.ControllerSetting;
import org.lcdsmith.model.Design;
import org.lcdsmith.model.DotsSetting;
import org.lcdsmith.model.FontSetting;
import org.lcdsmith.model.LcdPackage.Literals;
import org.lcdsmith.model.ModuleSetting;
import org.lcdsmith.model.OscillatorSetting;
import org.lcdsmith.model.PanelSetting;
import org.lcdsmith.model.SupplySetting;

/** Settles which display a design is for. */
public final class DisplaySettings {
    public static final int TALL_CELL_HEIGHT = 11;

    private final Settings settings;
    private final Diagnostics diagnostics;

    public DisplaySettings(Settings settings, Diagnostics diagnostics) {
        this.settings = settings;
        this.diagnostics = diagnostics;
    }

    /** Empty if the size, the ROM or the cell is in doubt, since nothing can then be laid out. */
    public Optional<DisplaySpec> read(Design design) {
        Optional<ModuleSetting> setting = settings.find(ModuleSetting.class);
        if (setting.isEmpty()) {
            diagnostics.add(
                    Code.MISSING_MODULE,
                    Place.of(design, Literals.DESIGN__NAME),
                    "the design does not say which module it is for",
                    "Add a line such as `module 16x2`. `lcdsmith modules` lists them all.");
        }
        return setting.flatMap(this::module)
                .map(this::withSupply)
                .map(this::withChip)
                .map(this::withPanel)
                .map(this::withOscillator)
                .flatMap(this::withDots)
                .flatMap(this::withFont);
    }

    private Optional<DisplayModule> module(ModuleSetting setting) {
        if (setting.getPartNumber() != null) {
            return partNumber(setting.getPartNumber(), Place.of(setting, Literals.MODULE_SETTING__PART_NUMBER));
        }
        String name = setting.getName() + (setting.isSplit() ? " split" : "");
        Place place = Place.of(setting, Literals.MODULE_SETTING__NAME);
        Optional<DisplayModule> module = Catalogue.module(name);
        if (module.isPresent()) {
            return module;
        }
        if (setting.isSplit() && Catalogue.module(setting.getName()).isPresent()) {
            diagnostics.add(
                    Code.UNKNOWN_MODULE,
                    Place.of(setting, Literals.MODULE_SETTING__SPLIT),
                    "there is no module " + Words.quote(name),
                    "Remove `split`. It is for a `16x1` whose right half is wired as a second line.");
        } else if (Words.nearest(name, ModuleNames.all()).isEmpty()
                && ModuleNames.find(name).isPresent()) {
            diagnostics.add(
                    Code.UNKNOWN_MODULE,
                    place,
                    Words.quote(name) + " looks like a part number",
                    "Put a full part number in double quotes.");
        } else {
            String turned = name.replaceFirst("(?i)^(\\d+)x(\\d+)$", "$2x$1");
            if (Catalogue.module(turned).isPresent()) {
                diagnostics.add(
                        Code.UNKNOWN_MODULE,
                        place,
                        "there is no module " + Words.quote(name),
                        "Columns come first. " + Words.didYouMean(turned));
            } else {
                diagnostics.unknown(Code.UNKNOWN_MODULE, place, "module", setting.getName(), ModuleNames.all());
            }
        }
        return module;
    }

    private Optional<DisplayModule> partNumber(String text, Place place) {
        Optional<DisplayModule> module = ModuleNames.find(text);
        if (module.isEmpty()) {
            diagnostics.unknown(Code.UNKNOWN_MODULE, place, "module", text, ModuleNames.all());
            return module;
        }
        Optional<PartNumber> number = PartNumber.decode(text);
        Optional<String> font = number.flatMap(PartNumber::unsupportedFont);
        if (font.isPresent() && settings.find(FontSetting.class).isEmpty()) {
            diagnostics.add(
                    Code.UNKNOWN_FONT,
                    place,
                    "the font of this part number is not one that LCDsmith has: " + font.get(),
                    "Add a `font` line with the nearest of " + Words.either(Catalogue.romNames()) + ".");
            return Optional.empty();
        }
        List<String> unclear = number.map(PartNumber::parts).orElse(List.of()).stream()
                .filter(part -> !part.understood())
                .map(part -> Words.quote(part.text()) + " (" + part.subject() + ")")
                .toList();
        if (!unclear.isEmpty()) {
            diagnostics.add(
                    Code.UNKNOWN_PART,
                    place,
                    "not understood in this part number: " + Words.list(unclear, "and"),
                    "Check it against the label. `lcdsmith modules` explains a part number.");
        }
        return module;
    }

    private Optional<DisplaySpec> withFont(DisplaySpec spec) {
        Optional<FontSetting> setting = settings.find(FontSetting.class);
        if (setting.isEmpty()) {
            return Optional.of(spec);
        }
        String name = setting.get().getValue();
        Optional<Rom> rom = Catalogue.rom(name);
        if (rom.isEmpty()) {
            diagnostics.unknown(
                    Code.UNKNOWN_FONT,
                    Place.of(setting.get(), Literals.FONT_SETTING__VALUE),
                    "font",
                    name,
                    Catalogue.romNames());
        }
        return rom.map(spec::withRom);
    }

    private DisplaySpec withChip(DisplaySpec spec) {
        return settings.find(ControllerSetting.class)
                .flatMap(setting -> {
                    Optional<Chip> chip = Catalogue.chip(setting.getValue());
                    if (chip.isEmpty()) {
                        diagnostics.unknown(
                                Code.UNKNOWN_CONTROLLER,
                                Place.of(setting, Literals.CONTROLLER_SETTING__VALUE),
                                "controller",
                                setting.getValue(),
                                Catalogue.chips().stream().map(Chip::name).toList());
                    }
                    return chip;
                })
                .map(spec::withChip)
                .orElse(spec);
    }

    private DisplaySpec withPanel(DisplaySpec spec) {
        return settings.find(PanelSetting.class)
                .flatMap(setting -> {
                    Optional<Panel> panel = Catalogue.panel(setting.getValue());
                    if (panel.isEmpty()) {
                        diagnostics.unknown(
                                Code.UNKNOWN_PANEL,
                                Place.of(setting, Literals.PANEL_SETTING__VALUE),
                                "panel",
                                setting.getValue(),
                                Catalogue.panels().stream().map(Panel::name).toList());
                    }
                    return panel;
                })
                .map(spec::withPanel)
                .orElse(spec);
    }

    private DisplaySpec withSupply(DisplayModule module) {
        return settings.find(SupplySetting.class)
                .flatMap(setting -> supply(module, setting))
                .map(module.spec()::withSupplyMillivolts)
                .orElse(module.spec());
    }

    private Optional<Integer> supply(DisplayModule module, SupplySetting setting) {
        Place place = Place.of(setting, Literals.SUPPLY_SETTING__VALUE);
        OptionalInt millivolts = Quantity.SUPPLY.read(setting.getValue(), place, diagnostics);
        SupplyRange rated = module.supplyRange();
        if (millivolts.isPresent() && !rated.contains(millivolts.getAsInt())) {
            diagnostics.add(
                    Code.UNRATED_SUPPLY,
                    place,
                    "the " + module.name() + " is rated for " + Words.volts(rated.minMillivolts()) + " to "
                            + Words.volts(rated.maxMillivolts()),
                    "Keep to that range, or give the part number of a version for this supply.");
        }
        return millivolts.stream().boxed().findFirst();
    }

    private DisplaySpec withOscillator(DisplaySpec spec) {
        return settings.find(OscillatorSetting.class)
                .map(setting -> Quantity.OSCILLATOR.read(
                        setting.getValue(), Place.of(setting, Literals.OSCILLATOR_SETTING__VALUE), diagnostics))
                .filter(OptionalInt::isPresent)
                .map(hertz -> spec.withOscillatorHertz(hertz.getAsInt()))
                .orElse(spec);
    }

    private Optional<DisplaySpec> withDots(DisplaySpec spec) {
        Optional<DotsSetting> setting = settings.find(DotsSetting.class);
        String dots = setting.map(DotsSetting::getValue).orElse("5x8");
        if (dots.equalsIgnoreCase("5x8")) {
            return Optional.of(spec);
        }
        Place place = Place.of(setting.get(), Literals.DOTS_SETTING__VALUE);
        if (!dots.equalsIgnoreCase("5x10")) {
            diagnostics.add(
                    Code.INVALID_SETTING,
                    place,
                    "a cell cannot have " + Words.quote(dots) + " dots",
                    "Use `5x8` or `5x10`.");
        } else if (spec.geometry().twoLineMode()) {
            diagnostics.add(
                    Code.CONFLICTING_SETTINGS,
                    place,
                    "5x10 dots need one-line mode, and a " + spec.geometry().name() + " module runs in two-line mode",
                    "Use `5x8`, or a one-line module such as `16x1`.");
        } else if (!spec.chip().hasTallFont()) {
            diagnostics.add(
                    Code.CONFLICTING_SETTINGS,
                    place,
                    "the " + spec.chip().name() + " has no 5x10 font",
                    "Use `5x8`, or another controller.");
        } else {
            return Optional.of(spec.withCellHeight(TALL_CELL_HEIGHT));
        }
        return Optional.empty();
    }
}
