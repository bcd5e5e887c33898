import type { FromWebview, Gesture } from "../messages";
import type { Preview, View } from "../protocol";

declare function acquireVsCodeApi(): { postMessage(message: FromWebview): void };

/** Works out a gesture when its turn comes, from the preview as it is then. */
type Plan = (preview: Preview) => Gesture | undefined;

/** The extension, seen from the page. Gestures go one at a time, so that fast keys each act on the newest text. */
export class Host {
  preview: Preview | undefined;

  private readonly api = acquireVsCodeApi();
  private plans: Plan[] = [];
  private busy = false;

  ready(): void {
    this.api.postMessage({ type: "ready" });
  }

  show(view: View): void {
    this.api.postMessage({ type: "view", view });
  }

  perform(plan: Plan): void {
    this.plans.push(plan);
    this.next();
  }

  /** After a refusal, what was to follow it no longer makes sense. */
  done(refused: boolean): void {
    this.busy = false;
    if (refused) {
      this.plans = [];
    }
    this.next();
  }

  private next(): void {
    while (!this.busy && this.preview && this.plans.length > 0) {
      const gesture = this.plans.shift()?.(this.preview);
      if (gesture) {
        this.busy = true;
        this.api.postMessage({ ...gesture, version: this.preview.version });
      }
    }
  }
}
