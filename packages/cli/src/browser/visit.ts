// Opens an app's page, waits for it, and notices when the app did not run.
import type { Page, Request } from "playwright-core";
import { describe, watchRequests } from "./requests.ts";
import { TIMERS, watchTimers } from "./timers.ts";

/** With nothing pending, a page is done when it has been still for this many milliseconds. */
const IDLE = 60;
/** Timers, polls and a changing body may go on for ever, and hold a page for this long. */
const PATIENCE = 500;

export interface VisitOptions {
  seconds: number;
  /** The page's HTML, to tell whether the app has changed anything. */
  source: string;
  readyFlag?: string;
  /** Ends the wait early. */
  isAbandoned?(): boolean;
}

export interface Visit {
  /** Why the app did not run at all. */
  failure?: string;
  /** What went wrong in an app that did run, and may have changed the page. */
  troubles: string[];
}

export interface Visitor {
  visit(url: string, options: VisitOptions): Promise<Visit>;
  /** The request will never end, and is not waited for. */
  letRun(request: Request): void;
}

export async function createVisitor(tab: Page): Promise<Visitor> {
  await tab.addInitScript(watchTimers, { key: TIMERS, longest: PATIENCE });
  const requests = watchRequests(tab);
  let crashes: string[] = [];
  tab.on("pageerror", (error) => crashes.push(error.message.split("\n")[0] ?? ""));

  async function settle({ seconds, readyFlag, isAbandoned }: VisitOptions, deadline: number): Promise<void> {
    let last = { head: "", bodySize: -1 };
    let [headChangedAt, stirredAt] = [Date.now(), Date.now()];
    while (Date.now() < deadline) {
      if (isAbandoned?.()) return;
      // The page may be between two documents.
      const state = await tab.evaluate(readState, { key: TIMERS, readyFlag }).catch(() => undefined);
      const now = Date.now();
      if (state?.head !== last.head || state.isLoading || requests.takeNews()) headChangedAt = now;
      if (
        headChangedAt === now ||
        state?.hasTimers ||
        state?.bodySize !== last.bodySize ||
        requests.isPolling()
      )
        stirredAt = now;
      last = state ?? last;
      if (readyFlag ? state?.isReady : now - stirredAt >= IDLE || now - headChangedAt >= PATIENCE) return;
    }
    if (readyFlag) throw new Error(`window.${readyFlag} was not true within ${seconds} s`);
    const busy = requests.latest();
    const cause = busy ? `the last request was ${describe(busy)}` : "its head keeps changing";
    throw new Error(
      `The page did not settle within ${seconds} s: ${cause}. With --ready, the app can tell a snapshot when it is done`,
    );
  }

  return {
    letRun: requests.letRun,
    async visit(url, options) {
      const deadline = Date.now() + options.seconds * 1000;
      requests.reset();
      crashes = [];
      let unsettled: unknown;
      await tab
        .goto(url, { waitUntil: "commit", timeout: options.seconds * 1000 })
        .then(() => settle(options, deadline))
        .catch((error: unknown) => (unsettled = error));
      if (options.isAbandoned?.()) return { troubles: [] };

      const { isBlank, isUntouched } = await tab
        .evaluate(readOutcome, options.source)
        .catch((error) => Promise.reject(unsettled ?? error));
      const crashed = crashes.map((text) => `The app crashed: ${text}`);
      // A page that has its content may lose another site's script, and have nothing else to do.
      const failure = crashed[0] ?? requests.failed("script", isBlank ? undefined : new URL(url).origin)[0];
      if (failure && (isBlank || isUntouched)) return { failure, troubles: [] };
      if (unsettled) throw unsettled;
      const blank = isBlank && isUntouched ? ["The page is blank"] : [];
      return {
        troubles: [
          ...new Set([...crashed, ...requests.failed("script"), ...requests.failed("data"), ...blank]),
        ],
      };
    },
  };
}

/** Runs in the page, behind the work that is queued there. */
async function readState({ key, readyFlag = "" }: { key: string; readyFlag?: string }) {
  const timers: { pending: Set<unknown>; pause(): Promise<void> } = Reflect.get(window, Symbol.for(key));
  await timers.pause();
  return {
    head: document.head.innerHTML,
    bodySize: document.body.getElementsByTagName("*").length,
    isLoading: document.readyState === "loading",
    hasTimers: timers.pending.size > 0,
    isReady: Reflect.get(window, readyFlag) === true,
  };
}

/** Runs in the page. */
function readOutcome(source: string): { isBlank: boolean; isUntouched: boolean } {
  const summary = ({ head, body }: Document): string => {
    const count = (root: Element, selector: string): number =>
      root.querySelectorAll(`:is(${selector}):not(noscript *)`).length;
    const text = [...body.querySelectorAll(":not(noscript, noscript *, script, style)")].map(
      (node) => node.firstChild?.nodeValue,
    );
    return JSON.stringify([
      head.querySelector("title")?.textContent,
      count(head, "meta, link[rel=canonical]"),
      text,
    ]);
  };
  // biome-ignore lint/performance/useDomNodeTextContent: only text that shows counts
  const hasText = !!document.body.innerText.trim();
  return {
    isBlank: !hasText && !document.body.querySelector("img, svg, canvas, video, iframe, input"),
    isUntouched: summary(document) === summary(new DOMParser().parseFromString(source, "text/html")),
  };
}
