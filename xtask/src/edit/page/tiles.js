// Small pictures of glyphs, as buttons.

import { make } from "./dom.js";
import { picture } from "./drawing.js";

export function tile(rows, label, onclick) {
  const canvas = make("canvas", { width: 27, height: 5 * rows.length + 2 });
  const pen = canvas.getContext("2d");
  pen.fillStyle = "#a6cc2e";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.fillStyle = "#1e2b14";
  picture([{ rows }], 1).forEach((row, y) => row.forEach((on, x) => on && pen.fillRect(5 * x + 1, 5 * y + 1, 5, 5)));
  return make("button", { className: "tile", title: label, onclick }, canvas, make("span", {}, label));
}
