// One picture across neighbouring cells, as rows of true and false. No DOM.

/** The picture on `glyphs`, which lie `across` to a row. */
export function picture(glyphs, across) {
  const height = glyphs[0].rows.length;
  return Array.from({ length: (glyphs.length / across) * height }, (_, y) =>
    Array.from({ length: 5 * across }, (_, x) => {
      const glyph = glyphs[Math.floor(y / height) * across + Math.floor(x / 5)];
      return ((glyph.rows[y % height] >> (4 - (x % 5))) & 1) === 1;
    }),
  );
}

/** Puts a picture back on its glyphs. */
export function paint(glyphs, across, dots) {
  glyphs.forEach((glyph, cell) => {
    const [left, top] = [5 * (cell % across), glyph.rows.length * Math.floor(cell / across)];
    const row = (y) => dots[top + y].slice(left, left + 5).reduce((bits, on) => (bits << 1) | on, 0);
    glyph.rows = glyph.rows.map((_, y) => row(y));
  });
}

// What leaves one edge comes in at the other, so no shift loses a dot.
const turned = (list, by) => [...list.slice(by), ...list.slice(0, by)];

/** Each tool by the id of its button. */
export const tools = {
  left: (dots) => dots.map((row) => turned(row, 1)),
  right: (dots) => dots.map((row) => turned(row, -1)),
  up: (dots) => turned(dots, 1),
  down: (dots) => turned(dots, -1),
  mirror: (dots) => dots.map((row) => row.toReversed()),
  flip: (dots) => dots.toReversed(),
  invert: (dots) => dots.map((row) => row.map((on) => !on)),
  clear: (dots) => dots.map((row) => row.map(() => false)),
};

export const resized = (rows, height) => Array.from({ length: height }, (_, y) => rows[y] ?? 0);

/** The dots of a straight line, both ends included. */
export function line([x, y], [toX, toY]) {
  const steps = Math.max(Math.abs(toX - x), Math.abs(toY - y), 1);
  const along = (from, to, step) => Math.round(from + ((to - from) * step) / steps);
  return Array.from({ length: steps + 1 }, (_, step) => [along(x, toX, step), along(y, toY, step)]);
}
