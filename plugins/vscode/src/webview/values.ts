import type { Control } from "../protocol";
import { button, element, section, whenChanged } from "./dom";
import type { Host } from "./host";

/** A control for each field of the screen. The values go to the simulated firmware, and never into the text. */
export class Values {
  private readonly table = element("div", { className: "table" });
  private readonly reset = button("Reset", "Go back to the samples", () => this.tryOut(new Map()));
  readonly root = section("values", ["Try values", this.reset], this.table);

  private tried = new Map<string, string>();
  private controls: Control[] = [];

  constructor(private readonly host: Host) {}

  /** For another design, or a page that has been loaded again. */
  restore(values: Record<string, string>): void {
    this.tried = new Map(Object.entries(values));
    this.build();
  }

  readonly update = whenChanged((controls: Control[]) => {
    this.controls = controls;
    this.build();
  });

  private build(): void {
    this.root.hidden = this.controls.length === 0;
    this.reset.disabled = this.tried.size === 0;
    this.table.replaceChildren(
      ...this.controls.flatMap((control) => [
        element("span", {}, control.name),
        element("div", {}, ...this.inputs(control)),
      ]),
    );
  }

  private inputs({ name, kind, sample, low, high, decimals, options }: Control): HTMLElement[] {
    const step = (10 ** -decimals).toFixed(decimals);
    // The box beside a slider takes numbers beyond the range too, to show what the firmware makes of them.
    const inputs =
      kind === "slider"
        ? [element("input", { type: "range", min: low, max: high, step }), element("input", { type: "number", step })]
        : [
            kind === "list"
              ? element("select", {}, ...options.map((option) => new Option(option, option)))
              : element("input"),
          ];
    for (const input of inputs) {
      input.ariaLabel = name;
      input.value = this.tried.get(name) ?? sample;
      input.oninput = () => {
        inputs.filter((other) => other !== input).forEach((other) => (other.value = input.value));
        this.tryOut(this.tried.set(name, input.value));
      };
    }
    return inputs;
  }

  private tryOut(values: Map<string, string>): void {
    this.tried = values;
    this.reset.disabled = false;
    if (values.size === 0) {
      this.build();
    }
    this.host.show({ values: Object.fromEntries(values) });
  }
}
