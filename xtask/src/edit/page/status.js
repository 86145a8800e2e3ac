// The status line.

import { $ } from "./dom.js";

let said = ""; // what came of the person's last action

function show(message, hasFailed) {
  $("status").textContent = message;
  $("status").className = hasFailed ? "failed" : "";
  $("status").scrollTop = 0;
}

export function say(message, hasFailed = false) {
  said = message;
  show(message, hasFailed);
}

/** Shows a problem after what was last said, which the person may not have read yet. */
export function warn(problem) {
  show(said && !said.includes(problem) ? `${said}; ${problem}` : said || problem, true);
}
