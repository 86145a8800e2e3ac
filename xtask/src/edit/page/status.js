// The status line.

import { $ } from "./dom.js";

export function say(message, hasFailed = false) {
  $("status").textContent = message;
  $("status").className = hasFailed ? "failed" : "";
}
