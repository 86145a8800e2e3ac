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

/** Fills a box with tiles that are one stop for Tab. The arrow keys, Home and End move among them. */
export function showTiles(box, tiles, current = 0) {
  const stopAt = (stop) => tiles.forEach((tile) => (tile.tabIndex = tile === stop ? 0 : -1));
  stopAt(tiles[current]);
  for (const tile of tiles) tile.onfocus = () => stopAt(tile);
  box.onkeydown = (event) => {
    const next = neighbour(tiles, event.target, event.key);
    if (!next || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    next.focus();
  };
  box.replaceChildren(...tiles);
}

/** The tile that a key leads to. Tiles differ in width, so up and down take the nearest in that row. */
function neighbour(tiles, from, key) {
  const index = tiles.indexOf(from);
  const distance = (tile) => Math.abs(tile.offsetLeft - from.offsetLeft);
  const nearestInRow = (first) =>
    tiles.filter((tile) => tile.offsetTop === first?.offsetTop).sort((a, b) => distance(a) - distance(b))[0];
  if (key === "ArrowUp") return nearestInRow(tiles.findLast((tile) => tile.offsetTop < from.offsetTop));
  if (key === "ArrowDown") return nearestInRow(tiles.find((tile) => tile.offsetTop > from.offsetTop));
  return tiles[{ ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: tiles.length - 1 }[key]];
}
