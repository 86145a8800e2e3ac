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

const NO_ANSWER = "There is no answer from cargo lcd edit; if it is suspended, resume it";

/** Awaits an answer of the command, and says so while that takes more than a few seconds. */
export function awaitAnswer(answer) {
  const timer = setTimeout(() => say(NO_ANSWER, true), 3000);
  return answer.finally(() => {
    clearTimeout(timer);
    if (said === NO_ANSWER) say("");
  });
}
