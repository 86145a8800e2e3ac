// Lists of glyphs. No DOM.

/** Gives each of some new glyphs a name that no other has. Constants differ by more than case. */
export function nameApart(added, others) {
  const taken = new Set(others.map(({ name }) => name.trim().replace(/[ -]/g, "_").toUpperCase()));
  for (const glyph of added.filter(({ name }) => name)) {
    const stem = glyph.name;
    for (let count = 2; taken.has(glyph.name.toUpperCase()); count++) glyph.name = `${stem}_${count}`;
    taken.add(glyph.name.toUpperCase());
  }
}

/** The rows alone, in a form that can be pasted back. It is for when the command cannot print them. */
export const bareRows = (glyphs) => glyphs.map(({ rows }) => `[${rows.join(", ")}],\n`).join("");

export const counted = (count) => `${count} glyph${count === 1 ? "" : "s"}`;
