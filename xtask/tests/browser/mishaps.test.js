// The editor keeps what is drawn through slips of the hand and failures, on a phone and on a desktop.

import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { browser, clipboard, edit, glyphsIn } from "./rig.js";

const array = (name, first, rows = 8) => `byte ${name}[${rows}] = {${[first, ...Array(rows - 1).fill(1)]}};\n`;

/** Opens a file with the paste box in view. */
async function pasting(t, file, options) {
  const editor = await edit(t, file, options);
  const { page } = editor;
  await page.click("#paste summary");
  return { ...editor, paste: (text) => page.fill("#pasted", text).then(() => page.click("#add-pasted")) };
}

for (const width of [390, 1200]) {
  const at = (name, body) =>
    test(`${name}, at ${width} px`, (t) =>
      body(async (file, options = {}) => {
        const editor = await pasting(t, file, { hasTouch: true, viewport: { width, height: 700 }, ...options });
        const { page } = editor;
        const isInView = async () => {
          const { y, height } = await page.locator("#status").boundingBox();
          assert.ok(y >= 0 && y + height <= 700);
        };
        return { ...editor, isInView };
      }));

  at("the board stays still under a tap that slides, and a right click draws nothing", async (open) => {
    writeFileSync(`noted-${width}.ino`, `byte cup[8] = {0, 0, 0};\nbyte a[8] = {1, 2, 99, 4, 5, 6, 7, 8};`);
    const { page, dot, says, save } = await open(`noted-${width}.ino`);
    await says("status", "holds more than its glyphs");
    await dot(2, 3).hover();
    const { x, y, height } = await dot(2, 3).boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + height / 2 + 2, y + height / 2 + 2);
    await page.mouse.up();
    assert.equal((await dot(2, 3).boundingBox()).y, y);
    await page.screenshot({ path: `tapped-${width}.png` });
    await dot(0, 0).click({ button: "right" });
    await save();
    assert.deepEqual(glyphsIn(`noted-${width}-edited.txt`)[0].rows, [0, 0, 0, 4, 0, 0, 0, 0]);
  });

  at("a lone glyph with no name is saved as text", async (open) => {
    const { paste, says, save } = await open(`lone-${width}.txt`);
    await paste("14, 27, 17, 17, 17, 17, 17, 31");
    await says("status", "Pasted 1 glyph");
    await save();
    assert.deepEqual(glyphsIn(`lone-${width}.txt`), [{ rows: [14, 27, 17, 17, 17, 17, 17, 31] }]);
  });

  at("a skipped array and a failed Copy are said in view", async (open) => {
    const { page, paste, says, isInView } = await open(`said-${width}.txt`);
    await paste(array("cup", 2) + array("wide", 99));
    await says("status", /^Pasted 1 glyph; skipped wide on line 2: 99 does not fit a row of five dots$/).then(isInView);
    await page.screenshot({ path: `skipped-${width}.png` });
    await page.fill("#name", "!");
    await page.click("#copy-c");
    await says("status", "Nothing was copied").then(isInView);
  });

  at("pastes land in order, and get names of their own", async (open) => {
    const { page, paste, says, save } = await open(`order-${width}.txt`, clipboard);
    await paste(["a", "b", "c", "d"].map((name, index) => array(name, index + 2)).join(""));
    await says("count", /^4 of/);
    await paste(array("A", 6) + array("e", 7));
    await says("count", /^6 of/);
    await save();
    const saved = glyphsIn(`order-${width}.txt`).map(({ name, rows }) => name + rows[0]);
    assert.deepEqual(saved, ["a2", "b3", "c4", "d5", "A_26", "e7"]);
    await page.fill("#name", "B");
    await page.click("#copy-rust");
    await says("status", "Nothing was copied: two glyphs are called B; rename one");
  });

  at("a change of size is said, and can be undone", async (open) => {
    const { page, paste, says, save } = await open(`size-${width}.txt`);
    await paste(array("tall", 2, 10));
    await says("status", "every glyph is now 5x10");
    await page.selectOption("#height", "8");
    await says("status", "The last two rows of 1 glyph were cut off");
    await page.click("#undo");
    await save();
    assert.deepEqual(glyphsIn(`size-${width}.txt`)[0].rows, [2, ...Array(9).fill(1)]);
    await page.click("#undo");
    assert.equal(await page.inputValue("#height"), "8");
  });

  at("two quick clicks are one paste and one save", async (open) => {
    const { page, says } = await open(`twice-${width}.txt`);
    const twice = (id) => page.locator(id).evaluate((button) => [button.click(), button.click()]);
    await page.fill("#pasted", array("cup", 2));
    await twice("#add-pasted");
    await says("status", "Pasted 1 glyph");
    await twice("#save");
    await page.waitForLoadState("networkidle");
    await says("status", /^Saved$/);
    assert.equal(glyphsIn(`twice-${width}.txt`).length, 1);
  });

  at("the paste box has its own undo", async (open) => {
    const { page, dot } = await open(`undo-${width}.txt`);
    await dot(0, 0).click();
    await page.locator("#pasted").pressSequentially("x");
    await page.keyboard.press("Control+z");
    assert.deepEqual([await page.inputValue("#pasted"), await page.locator(".dot.on").count()], ["", 1]);
  });

  at("after a failed copy, Save goes to the name that the page shows", async (open) => {
    const { page, says, save } = await open(`absent-${width}/icons.txt`);
    await page.click("#save");
    await page.click("#save-copy");
    await says("status", "icons-edited.txt");
    mkdirSync(`absent-${width}`);
    await save();
    assert.deepEqual(readdirSync(`absent-${width}`), ["icons.txt"]);
  });

  at("rows can be copied after the command has stopped", async (open) => {
    const { server, page, dot, says } = await open(`stopped-${width}.txt`, clipboard);
    server.kill();
    await once(server, "exit");
    await dot(4, 1).click();
    await page.click("#save");
    await says("status", "Copy still gives the rows");
    await page.click("#copy-c");
    await says("status", "Copied as bare rows");
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "[0, 1, 0, 0, 0, 0, 0, 0],\n");
    assert.ok(!existsSync(`stopped-${width}.txt`));
  });

  at("a picture that the editor saved opens with no note", async (open) => {
    const { page, dot, save } = await open(`own-${width}.png`);
    await dot(1, 1).click();
    await save();
    await page.reload();
    await page.waitForSelector("#code:not(:empty)");
    assert.equal(await page.textContent("#status"), "");
  });
}

const firstRows = (file) => glyphsIn(file).map(({ rows }) => rows[0]);

test("a paste keeps the blank glyph that a sheet starts with", async (t) => {
  writeFileSync("bar.txt", "..... #....\n".repeat(8));
  const { paste, says, save } = await pasting(t, "bar.txt");
  await paste(array("cup", 2));
  await says("count", /^3 of/);
  await save();
  assert.deepEqual(firstRows("bar.txt"), [0, 2, 16]);
});

test("a skipped array is said while a glyph has a bad name", async (t) => {
  const { page, paste, says } = await pasting(t, "named.txt");
  await page.fill("#name", "!");
  await paste(array("cup", 2) + array("wide", 99));
  await says("status", /^Pasted 1 glyph; skipped wide on line 2: .*; "!" cannot name a glyph/);
});

test("a new glyph goes after a picture of several cells", async (t) => {
  for (const [action, added] of [["add", 0], ["duplicate", 16], ["paste", 31]]) {
    const file = `picture-${action}.txt`;
    writeFileSync(file, "#.... .#... ..#.. ...#. ....#\n".repeat(8));
    const { page, paste, says, save } = await pasting(t, file);
    await page.selectOption("#span", "2x2");
    await (action === "paste" ? paste(array("top", 31)) : page.click(`#${action}`));
    await says("count", /^6 of/);
    await save();
    assert.deepEqual(firstRows(file), [16, 8, 4, 2, added, 1]);
  }
});

test("on a small phone, no message covers the board or a button", async (t) => {
  const { page, dot, says } = await pasting(t, "small.txt", { viewport: { width: 390, height: 664 } });
  /** Scrolls something to the bottom of the page, and checks that it is above the message that follows. */
  async function staysClear(locator, act, message) {
    await locator.evaluate((element) => element.scrollIntoView({ block: "end" }));
    const before = await locator.boundingBox();
    await act().then(() => says("status", message));
    const status = await page.locator("#status").boundingBox();
    assert.deepEqual(await locator.boundingBox(), before);
    assert.ok(before.y + before.height <= status.y + 1 && status.y + status.height <= 664);
  }
  await page.selectOption("#height", "10");
  await staysClear(dot(2, 9), () => dot(2, 9).click(), "Not saved yet");
  await page.screenshot({ path: "small-board.png" });
  await page.fill("#pasted", array("cup", 2) + Array.from({ length: 12 }, (_, n) => array(`wide${n}`, 99)).join(""));
  await staysClear(page.locator("#add-pasted"), () => page.click("#add-pasted"), "skipped wide0");
  await page.screenshot({ path: "small-skipped.png" });
});

test("a suspended command is said to give no answer, and goes on when it is resumed", async (t) => {
  const { server, page, says } = await edit(t, "suspended.txt", clipboard);
  t.after(() => server.kill("SIGCONT"));
  for (const [button, done] of [["save", /^Saved$/], ["copy-rust", "Copied as Rust"]]) {
    await page.click("#copy-c").then(() => says("status", "Copied as C"));
    server.kill("SIGSTOP");
    await page.click(`#${button}`).then(() => says("status", "There is no answer"));
    server.kill("SIGCONT");
    await says("status", done);
  }
  assert.deepEqual(firstRows("suspended.txt"), [0]);
});

test("after one tab has saved a copy, the other still speaks of its own file", async (t) => {
  const { url, page, says } = await edit(t, "tabs.txt");
  const other = await browser.newPage();
  await other.goto(url);
  await other.waitForSelector("#code:not(:empty)");
  writeFileSync("tabs.txt", "; theirs\n");
  await page.click("#save");
  await page.click("#save-copy").then(() => says("file", "tabs-edited.txt"));
  await other.click("#save");
  assert.match(await other.textContent("#status.failed"), /^tabs\.txt is left as it is/);
  assert.equal(await other.textContent("#file"), "tabs.txt");
  await other.click("#save-copy");
  await other.locator("#file", { hasText: "tabs-edited-2.txt" }).waitFor();
});

test("two glyphs with one character are refused in a plain sentence", async (t) => {
  for (const file of ["same.txt", "same.png"]) {
    const { page, says } = await edit(t, file);
    await page.fill("#character", "é");
    await page.click("#add");
    await page.fill("#character", "é");
    await page.click("#save");
    await says("status", /^nothing was saved, as two glyphs have the character é; change one$/);
    assert.ok(!existsSync(file));
  }
});

test("the characters are one stop for Tab, with the arrow keys inside", async (t) => {
  const { page, save } = await edit(t, "keys.txt");
  const focused = () => page.evaluate(() => document.activeElement.id || document.activeElement.title);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return focused();
  };
  await page.click("#from summary");
  await page.waitForSelector("#characters button");
  assert.equal(await press("Tab"), "! 0x21");
  assert.equal(await press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"), "# 0x23");
  assert.notEqual(await press("ArrowDown"), "# 0x23");
  assert.equal(await press("ArrowUp"), "# 0x23");
  assert.equal(await press("Tab"), "copy-rust");
  assert.equal(await press("Shift+Tab", "Enter"), "# 0x23");
  await save();
  assert.deepEqual(glyphsIn("keys.txt")[0].rows, [10, 10, 31, 10, 31, 10, 10, 0]);
});
