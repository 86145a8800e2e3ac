// The page's state and its DOM. Text from files only ever goes into `textContent` and `value`.

import { $, make } from "./dom.js";
import { line, paint, picture, resized, tools } from "./drawing.js";
import { bareRows, counted, nameApart } from "./glyphs.js";
import { awaitAnswer, say, warn } from "./status.js";
import { showTiles, tile } from "./tiles.js";

let sheet = { glyphs: [], chosen: 0, span: [1, 1] }; // all that undo restores
let [undone, redone] = [[], []];
let [saved, version, turn] = ["", 0, 0];
let most = 0; // glyphs in a sheet
let at = [0, 0]; // the keyboard's dot
let isNew = false; // no file exists yet
let isTextTyped = false;

const height = () => sheet.glyphs[0].rows.length;
const blank = () => ({ rows: resized([], height()), name: "", character: "" });
const cells = () => sheet.glyphs.slice(sheet.chosen, sheet.chosen + sheet.span[0] * sheet.span[1]);
const dots = () => picture(cells(), sheet.span[0]);
const isSaved = () => JSON.stringify(sheet.glyphs) === saved;

class Stopped extends Error {}

async function call(name, more = {}) {
  const body = JSON.stringify({ glyphs: sheet.glyphs, module: $("module").value, text: $("text").value, ...more });
  const response = await awaitAnswer(fetch(name, { method: "POST", body })).catch(() => {
    throw new Stopped("cargo lcd edit is no longer running; Copy still gives the rows");
  });
  if (!response.ok) throw new Error(await response.text());
  return name === "picture" ? response.blob() : response.json();
}

/** Takes away the code too, which may no longer be that of the drawing. */
function fail(error) {
  $("code").textContent = "";
  warn(error.message);
}

/** An action that is not started again while it runs, so that a double click is one. */
function single(action) {
  let isRunning = false;
  return async (...given) => {
    if (isRunning) return;
    isRunning = true;
    await action(...given).finally(() => (isRunning = false));
  };
}

/** Makes a change that can be undone. A stroke that goes on is part of the change before it. */
function change(act, goesOn = false) {
  const before = structuredClone(sheet);
  act();
  const fits = sheet.glyphs.length <= most;
  if (!fits) sheet = before;
  else if (!goesOn) [undone, redone] = [[...undone.slice(-499), before], []];
  render();
  if (fits) say(isSaved() ? "" : "Not saved yet");
  else say(`A sheet holds at most ${most} glyphs; start another file`, true);
  return fits;
}

function restore(from, to) {
  if (from.length === 0) return;
  to.push(sheet);
  change(() => (sheet = from.pop()), true);
}

const redraw = (tool, goesOn) => change(() => paint(cells(), sheet.span[0], tool(dots())), goesOn);
const withDot = ([x, y], on) => (dots) => dots.with(y, dots[y].with(x, on));

function render() {
  sheet.chosen = Math.min(sheet.chosen, sheet.glyphs.length - 1);
  if (cells().length < sheet.span[0] * sheet.span[1]) sheet.span = [1, 1];
  const { glyphs, chosen, span } = sheet;
  const tiles = glyphs.map((glyph, index) => {
    const button = tile(glyph.rows, `${index} ${glyph.name || glyph.character}`, () => {
      sheet.chosen = index;
      render();
      $("strip").children[index].focus();
    });
    return Object.assign(button, { ariaPressed: cells().includes(glyph) });
  });
  showTiles($("strip"), tiles, chosen);
  renderBoard();
  $("name").value = glyphs[chosen].name;
  $("character").value = glyphs[chosen].character;
  [$("height").value, $("span").value] = [height(), span.join("x")];
  [$("undo").disabled, $("redo").disabled] = [undone.length === 0, redone.length === 0];
  [$("earlier").disabled, $("later").disabled] = [chosen === 0, chosen === glyphs.length - 1];
  $("count").textContent = `${glyphs.length} of at most ${most} glyphs`;
  $("remove").disabled = glyphs.length === 1;
  if (!isTextTyped) $("text").value = sampleText();
  refresh();
}

/** The picture in its own shape, or else the first glyphs beside some letters. */
function sampleText() {
  const [across, down] = sheet.span;
  const run = (first, count) => Array.from({ length: count }, (_, index) => `{${first + index}}`).join("");
  if (across * down === 1) return `Hello ${run(sheet.chosen & ~7, Math.min(8, sheet.glyphs.length - (sheet.chosen & ~7)))}`;
  return Array.from({ length: down }, (_, row) => run(sheet.chosen + row * across, across)).join("\n");
}

function renderBoard() {
  const [[across, down], all] = [sheet.span, dots()];
  at = [Math.min(at[0], all[0].length - 1), Math.min(at[1], all.length - 1)];
  const cell = (_, index) => {
    const dot = (_, within) => {
      const x = 5 * (index % across) + (within % 5);
      const y = height() * Math.floor(index / across) + Math.floor(within / 5);
      const dot = make("div", { className: `dot${all[y][x] ? " on" : ""}${x === at[0] && y === at[1] ? " at" : ""}` });
      Object.assign(dot.dataset, { x, y });
      return dot;
    };
    return make("div", { className: "cell" }, ...Array.from({ length: 5 * height() }, dot));
  };
  Object.assign($("board").style, {
    gridTemplateColumns: `repeat(${across}, 1fr)`,
    width: `${(down > 1 ? 8.5 : 13) * across}rem`,
  });
  $("board").replaceChildren(...cells().map(cell));
}

/** Asks for the module's picture and the code. Of answers that overlap, the last one counts. */
async function refresh() {
  const own = ++turn;
  try {
    const view = await call("view");
    const image = view.slots && own === turn ? await call("picture") : null;
    if (own !== turn) return;
    URL.revokeObjectURL($("glass").src);
    $("glass").hidden = !image;
    if (image) $("glass").src = URL.createObjectURL(image);
    $("slots").textContent = view.slots ? `${view.slots.used} of ${view.slots.of} slots in use` : "";
    $("notes").textContent = view.notes.join("\n");
    $("twin").textContent = view.twins[sheet.chosen] ? `This needs no slot: ${view.twins[sheet.chosen]}` : "";
    $("code").textContent = view.rust;
  } catch (error) {
    if (own === turn) fail(error);
  }
}

async function showCharacters() {
  if (!$("from").open) return;
  const entry = ({ rows, label }) =>
    tile(rows.slice(0, height()), label, () => change(() => (cells()[0].rows = resized(rows, height()))));
  showTiles($("characters"), (await call("characters")).map(entry));
}

function take(state, sent) {
  [saved, version, isNew] = [sent, state.version, state.is_new];
  document.title = $("file").textContent = state.file;
}

const save = single(async (as_copy) => {
  try {
    const sent = JSON.stringify(sheet.glyphs);
    take(await call("save", { version, as_copy }), sent);
    $("save-copy").hidden = true;
    say(isSaved() ? "Saved" : "Not saved yet");
  } catch (error) {
    $("save-copy").hidden = error instanceof Stopped;
    say(error.message, true);
  }
});

/** Asks for the code anew, so that it is that of what is drawn now. */
async function copy(language, name) {
  const view = await call("view").catch((error) => {
    if (!(error instanceof Stopped)) {
      say(`Nothing was copied: ${error.message}`);
      return fail(error);
    }
    name = "bare rows, as cargo lcd edit is no longer running";
    return { [language]: bareRows(sheet.glyphs) };
  });
  if (!view) return;
  $("code").textContent = view[language];
  const failed = () => say("The browser kept its clipboard; copy the code below", true);
  await navigator.clipboard.writeText(view[language]).then(() => say(`Copied as ${name}`), failed);
}

/** Adds the glyphs of some code after the picture, or in the place of the blank glyph that a new file starts with. */
const paste = single(async (text) => {
  const answer = text && (await call("paste", { text }).catch((error) => say(error.message, true)));
  if (!answer) return;
  const { glyphs, notes } = answer;
  const [before, rows] = [height(), Math.max(height(), glyphs[0].rows.length)];
  const [{ rows: drawn, name, character }, other] = sheet.glyphs;
  const isPlaceholder = isNew && !other && !name && !character && drawn.every((row) => row === 0);
  nameApart(glyphs, sheet.glyphs);
  const fits = change(() => {
    if (isPlaceholder) sheet.glyphs = [];
    append(glyphs);
    sheet.glyphs.forEach((glyph) => (glyph.rows = resized(glyph.rows, rows)));
  });
  if (!fits) return;
  $("pasted").value = "";
  const grown = rows > before ? [`every glyph is now 5x${rows}, until you undo`] : [];
  say([`Pasted ${counted(glyphs.length)}`, ...grown, ...notes].join("; "));
});

function setHeight(rows) {
  const cut = sheet.glyphs.filter((glyph) => glyph.rows.slice(rows).some((row) => row !== 0)).length;
  change(() => sheet.glyphs.forEach((glyph) => (glyph.rows = resized(glyph.rows, rows))));
  if (cut > 0) say(`The last two rows of ${counted(cut)} were cut off; Undo brings them back`, true);
}

/** Puts glyphs after the picture that is being drawn, and chooses the last of them alone. */
function append(glyphs) {
  const after = sheet.chosen + cells().length;
  sheet.glyphs.splice(after, 0, ...glyphs);
  [sheet.chosen, sheet.span] = [after + glyphs.length - 1, [1, 1]];
}

const insert = (glyph) => change(() => append([glyph]));
const move = (by) =>
  change(() => sheet.glyphs.splice(sheet.chosen + by, 0, ...sheet.glyphs.splice((sheet.chosen += by) - by, 1)));
const actions = {
  ...Object.fromEntries(Object.entries(tools).map(([id, tool]) => [id, () => redraw(tool)])),
  add: () => insert(blank()),
  duplicate: () => insert({ ...blank(), rows: [...cells()[0].rows] }),
  remove: () => change(() => sheet.glyphs.splice(sheet.chosen, 1)),
  earlier: () => move(-1),
  later: () => move(1),
  undo: () => restore(undone, redone),
  redo: () => restore(redone, undone),
  save: () => save(false),
  "save-copy": () => save(true),
  "add-pasted": () => paste($("pasted").value),
  "copy-rust": () => copy("rust", "Rust"),
  "copy-c": () => copy("c", "C"),
};
for (const [id, action] of Object.entries(actions)) $(id).onclick = action;

for (const key of ["name", "character"]) {
  $(key).oninput = () => change(() => (cells()[0][key] = $(key).value));
}
$("height").onchange = ({ target: { value } }) => setHeight(Number(value));
$("span").onchange = ({ target: { value } }) =>
  change(() => {
    sheet.span = value.split("x").map(Number);
    while (cells().length < sheet.span[0] * sheet.span[1]) sheet.glyphs.push(blank());
  });
$("text").oninput = () => {
  isTextTyped = true;
  refresh();
};
$("module").onchange = () => Promise.all([refresh(), showCharacters()]);
$("from").ontoggle = showCharacters;
document.onpaste = (event) => event.target.matches("input, textarea") || paste(event.clipboardData.getData("text"));

// A stroke draws if it starts on a dot that is off, and else erases.
let [stroke, hasLeft] = [null, false];
function dotUnder({ clientX, clientY }) {
  const { x, y } = document.elementFromPoint(clientX, clientY)?.dataset ?? {};
  return x === undefined ? null : [Number(x), Number(y)];
}
$("board").onpointerdown = (event) => {
  const dot = dotUnder(event);
  if (!dot || event.button !== 0) return;
  $("board").setPointerCapture(event.pointerId);
  [at, stroke, hasLeft] = [dot, !dots()[dot[1]][dot[0]], false];
  redraw(withDot(dot, stroke));
};
$("board").onpointermove = (event) => {
  if (stroke === null) return;
  // A stroke that leaves the board starts anew where it comes back.
  const [dot, { left, right, top, bottom }] = [dotUnder(event), $("board").getBoundingClientRect()];
  hasLeft ||= event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom;
  if (!dot) return;
  // A fast pointer skips dots.
  const missed = line(hasLeft ? dot : at, dot).filter(([x, y]) => dots()[y][x] !== stroke);
  [at, hasLeft] = [dot, false];
  if (missed.length > 0) redraw((dots) => missed.reduce((dots, dot) => withDot(dot, stroke)(dots), dots), true);
};
$("board").onpointerup = $("board").onpointercancel = () => (stroke = null);

const ARROWS = { ArrowLeft: ["left", -1, 0], ArrowRight: ["right", 1, 0], ArrowUp: ["up", 0, -1], ArrowDown: ["down", 0, 1] };
const KEYS = { h: "mirror", v: "flip", i: "invert", Delete: "clear" };
$("board").onkeydown = (event) => {
  const [shift, right, down] = ARROWS[event.key] ?? [];
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  else if (shift && event.shiftKey) actions[shift]();
  else if (shift) at = [Math.max(at[0] + right, 0), Math.max(at[1] + down, 0)];
  else if (event.key === " " || event.key === "Enter") redraw(withDot(at, !dots()[at[1]][at[0]]));
  else if (KEYS[event.key]) actions[KEYS[event.key]]();
  else return;
  event.preventDefault();
  renderBoard();
};
document.onkeydown = (event) => {
  const id = { s: "save", z: event.shiftKey ? "redo" : "undo", y: "redo" }[event.key.toLowerCase()];
  if (!id || !(event.ctrlKey || event.metaKey) || (id !== "save" && event.target.matches("textarea"))) return;
  event.preventDefault();
  actions[id]();
};
window.onbeforeunload = (event) => (isSaved() ? undefined : event.preventDefault());

try {
  const state = await call("open");
  [sheet.glyphs, most] = [state.glyphs, state.most];
  take(state, JSON.stringify(state.glyphs));
  $("module").append(...state.modules.map((name) => make("option", {}, name)));
  render();
  say(state.notes.join("; "));
} catch (error) {
  saved = JSON.stringify(sheet.glyphs);
  document.querySelector("main").inert = true;
  fail(error);
}
