// The glyph editor's jobs.

import assert from "node:assert/strict";
import { once } from "node:events";
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { test } from "node:test";
import { browser, clipboard, edit, glyphsIn, sheet } from "./rig.js";

test("a new glyph is drawn by mouse and keyboard, named and saved", async (t) => {
  const { page, dot, says, save } = await edit(t, "drawn.png");
  await dot(0, 0).hover();
  await page.mouse.down();
  for (let x = 1; x < 5; x++) await dot(x, 0).hover();
  await page.mouse.up();
  await dot(2, 1).click();
  for (let y = 2; y < 7; y++) await page.keyboard.press("ArrowDown").then(() => page.keyboard.press("Space"));
  await says("twin", "0x54 ('T')");
  for (const key of ["v", "i", "Control+z", "Shift+ArrowUp"]) await page.keyboard.press(key);
  await page.fill("#name", "up tack");
  await save();
  assert.deepEqual(glyphsIn("drawn.png"), [{ rows: [4, 4, 4, 4, 4, 4, 31, 0], name: "up_tack" }]);
});

test("a sheet is edited in place: reordered, and with a glyph from the ROM", async (t) => {
  copyFileSync(sheet, "icons.png");
  const before = glyphsIn("icons.png");
  const { page, says, save } = await edit(t, "icons.png");
  await page.fill("#name", "bell");
  await page.fill("#text", "{2} 21.5°C Café\n{bell} 07:30  {1}{3}{4}");
  await says("slots", "6 of 8");
  await page.waitForLoadState("networkidle");
  await page.screenshot({ path: "editor.png" });
  await page.click("#later");
  await page.click("#add");
  await page.click("#from summary");
  await page.click('#characters [title="F 0x46"]');
  await page.click("#mirror");
  await save();
  const mirrored = { rows: [31, 1, 1, 15, 1, 1, 1, 0] };
  assert.deepEqual(glyphsIn("icons.png"), [before[1], { ...before[0], name: "bell" }, mirrored, ...before.slice(2)]);
});

test("one picture is drawn by touch across cells, in 5x10, on a phone", async (t) => {
  const { page, dot, says, save } = await edit(t, "wide.txt", { hasTouch: true, viewport: { width: 390, height: 800 } });
  await page.selectOption("#span", "2x1");
  await page.selectOption("#height", "10");
  await says("notes", "5x10 needs one-line mode");
  await page.selectOption("#module", "generic-16x1");
  await dot(4, 9).tap();
  await page.click("#right");
  await save();
  await says("slots", "of 4");
  await page.screenshot({ path: "phone.png" });
  assert.deepEqual(glyphsIn("wide.txt").map((glyph) => glyph.rows[9]), [0, 16]);
});

test("a sketch is left alone, and its text stays text", async (t) => {
  const [name, sketch] = ["<b>x.ino", "byte cup[8] = {17, 17, 14};\nvoid loop() {}\n"];
  writeFileSync(name, sketch);
  const { page, says, save } = await edit(t, name);
  await says("status", "<b>x.ino holds more than its glyphs");
  await save();
  assert.equal(await page.locator("b").count(), 0);
  assert.equal(readFileSync(name, "utf8"), sketch);
  assert.equal(glyphsIn("<b>x-edited.txt")[0].name, "cup");
});

test("Copy gives what is drawn now, or nothing", async (t) => {
  const { server, page, dot, says } = await edit(t, "copied.txt", clipboard);
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await dot(0, 0).click();
  await page.click("#copy-c");
  await says("status", "Copied as C");
  assert.match(await copied(), /\{0x10, 0x00/);

  await page.evaluate(() => navigator.clipboard.writeText("untouched"));
  await page.fill("#name", "!?");
  await page.click("#copy-c");
  await page.locator("#status.failed").waitFor();
  await page.waitForSelector("#code:empty", { state: "attached" });
  assert.equal(await copied(), "untouched");
  await page.fill("#name", "dot");
  await says("code", "DOT");
  server.kill();
  await once(server, "exit");
  await page.click("#copy-rust");
  await says("status", "Copied as bare rows, as cargo lcd edit is no longer running");
  writeFileSync("rescued.txt", await copied());
  assert.deepEqual(glyphsIn("rescued.txt"), [{ rows: [16, 0, 0, 0, 0, 0, 0, 0] }]);
});

test("a reload reads the file again, and a page that has not cannot save over it", async (t) => {
  writeFileSync("reloaded.txt", "#....\n".repeat(8));
  const { url, page, says, save } = await edit(t, "reloaded.txt");
  const stale = await browser.newPage();
  await stale.goto(url);
  await stale.waitForSelector("#code:not(:empty)");
  writeFileSync("reloaded.txt", "##...\n".repeat(8));
  await page.reload();
  await page.waitForSelector("#code:not(:empty)");
  await stale.click("#save");
  await stale.locator("#status", { hasText: "was changed meanwhile" }).waitFor();
  await save();
  assert.deepEqual(glyphsIn("reloaded.txt")[0].rows, Array(8).fill(24));
  writeFileSync("reloaded.txt", "##\n#\n");
  await page.reload();
  await says("status", "line 2 is not as wide");
});

test("a fast drag leaves no gaps, and none is filled across a trip off the board", async (t) => {
  const { page, dot, save } = await edit(t, "dragged.txt");
  await dot(0, 0).hover();
  await page.mouse.down();
  await dot(4, 4).hover();
  await dot(4, 7).hover();
  await page.mouse.move(1, 1);
  await dot(0, 7).hover();
  await page.mouse.up();
  await save();
  assert.deepEqual(glyphsIn("dragged.txt")[0].rows, [16, 8, 4, 2, 1, 1, 1, 17]);
});

test("arrays are pasted by key or through the box", async (t) => {
  const { page, says, save } = await edit(t, "pasted.txt", clipboard);
  const sketch = "byte cup[8] = {B10001, B10001, B01110};\nbyte pins[] = {2, 3, 4, 5, 6, 7, 8, 9};";
  await page.evaluate((text) => navigator.clipboard.writeText(text), sketch);
  await page.focus("#board");
  await page.keyboard.press("Control+v");
  await says("status", "Pasted 1 glyph; skipped pins on line 2");
  await page.click("#paste summary");
  await page.fill("#pasted", "hello");
  await page.click("#add-pasted");
  await says("status", "What was pasted has no glyph");
  await page.fill("#pasted", "0x04, 0x0E, 0x15, 0x04, 0x04, 0x04, 0x04, 0x00");
  await page.click("#add-pasted");
  await says("count", /^2 of/);
  await save();
  assert.deepEqual(glyphsIn("pasted.txt"), [{ rows: [17, 17, 14, 0, 0, 0, 0, 0], name: "cup" }, { rows: [4, 14, 21, 4, 4, 4, 4, 0] }]);
});

test("the limit of glyphs is stated and kept", async (t) => {
  writeFileSync("full.txt", `${"#....\n".repeat(8)}\n`.repeat(256));
  const { page, says } = await edit(t, "full.txt");
  await page.click("#add");
  await says("status", "at most 256 glyphs");
  await says("count", "256 of at most 256 glyphs");
});

test("all of the code shows, on a phone and on a desktop", async (t) => {
  copyFileSync(sheet, "long.png");
  for (const width of [390, 1200]) {
    const { page } = await edit(t, "long.png", { viewport: { width, height: 2000 } });
    await page.click("#paste summary");
    await page.screenshot({ path: `width-${width}.png` });
    const isCut = (box) => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight;
    assert.equal(await page.locator("#code").evaluate(isCut), false);
    assert.equal(await page.locator("#page").evaluate((box) => box.scrollWidth), width);
  }
});

test("a change on disk is never overwritten", async (t) => {
  const { page, dot, says, save } = await edit(t, "shared.txt");
  await save();
  writeFileSync("shared.txt", "; theirs\n");
  await dot(0, 0).click();
  await page.click("#save");
  await says("status", "was changed meanwhile");
  await page.click("#save-copy");
  await says("file", "shared-edited.txt");
  assert.equal(readFileSync("shared.txt", "utf8"), "; theirs\n");
  assert.equal(glyphsIn("shared-edited.txt")[0].rows[0], 16);
});

test("only the printed address, from its own page, can read or save", async (t) => {
  const { url } = await edit(t, "guarded.txt");
  const body = JSON.stringify({ glyphs: [{ rows: [1, 0, 0, 0, 0, 0, 0, 0], name: "", character: "" }] });
  const post = async (address, headers) => {
    const [response] = await once(request(address, { method: "POST", headers }).end(body), "response");
    return response.resume().statusCode;
  };
  assert.equal(new URL(url).hostname, "127.0.0.1");
  assert.equal(await post(new URL("/save", url)), 403);
  assert.equal(await post(`${url}save`, { Origin: "http://other.test" }), 403);
  assert.equal(await post(`${url}open`, { Host: "other.test" }), 403);
  assert.ok(!existsSync("guarded.txt"));
  assert.equal(await post(`${url}save`), 200);
});
