// Starts a visit for the link in the address bar, and another whenever that changes.

import { announce, el, fill, notice, p, quoted } from "./dom.js";
import { failureScreen } from "./screens/trouble.js";
import { Stage } from "./stage.js";
import { Visit } from "./visit.js";

const POLL_MS = 30_000;

const main = /** @type {HTMLElement} */ (document.querySelector("main"));

/**
 * Pasting a link over another loads no new page. Each link keeps its own form, so that nothing is
 * sent in another's name, and nothing typed is lost.
 *
 * @type {Map<string, Visit>}
 */
const visits = new Map();

/** @type {Visit | undefined} */
let current;

async function followLink() {
  const link = location.href;
  const previous = current;
  current = undefined;
  const known = visits.get(link);
  try {
    const visit = known ?? (await Visit.of(link));
    if (link !== location.href) return;
    visits.set(link, visit);
    current = visit;
    fill(main, previous && linkChanged(previous), visit.stage.node);
    if (known?.hasUnsent) visit.stage.setTitle();
    else await visit.refresh();
  } catch (error) {
    if (link !== location.href) return;
    const stage = new Stage();
    fill(main, previous && linkChanged(previous), stage.node);
    stage.show(failureScreen(error), true);
  }
}

/** @param {Visit} previous */
function linkChanged({ client, hasUnsent }) {
  const box = notice(
    "plain",
    p(
      el("strong", {}, "This tab now shows another link. "),
      "The one before was for ",
      quoted(client.name),
      ". ",
      hasUnsent &&
        "What you typed there has not been sent. Your browser's Back button returns to it.",
    ),
  );
  announce(box.textContent ?? "");
  return box;
}

function poll() {
  if (!document.hidden) current?.poll();
}

addEventListener("hashchange", followLink);
addEventListener("popstate", () => current?.back());
addEventListener("beforeunload", (event) => {
  if ([...visits.values()].some((visit) => visit.hasUnsent)) event.preventDefault();
});
document.addEventListener("visibilitychange", poll);
setInterval(poll, POLL_MS);
followLink();
