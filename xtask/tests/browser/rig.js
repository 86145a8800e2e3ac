// Opens the glyph editor in Chromium. CARGO_LCD is the command, and the files go in WORK.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { after } from "node:test";
import { chromium } from "playwright-core";

const { CARGO_LCD, WORK } = process.env;
export const sheet = new URL("../../../glyphs.png", import.meta.url);
process.chdir(WORK);

const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"]).toString().trim();
export const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
after(() => browser.close());

export const glyphsIn = (file) =>
  JSON.parse(execFileSync(CARGO_LCD, ["font", file, "--format", "json"], { stdio: "pipe" })).glyphs;

export const clipboard = { permissions: ["clipboard-read", "clipboard-write"] };

export async function edit(t, file, options = {}) {
  const server = spawn(CARGO_LCD, ["edit", file, "--no-open"], { stdio: ["ignore", "pipe", "inherit"] });
  t.after(() => server.kill());
  const url = (await once(server.stdout, "data")).toString().trim();
  const page = await browser.newPage({ viewport: { width: 1200, height: 720 }, ...options });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  page.on("request", (sent) => sent.url().includes(new URL(url).host) || errors.push(sent.url()));
  t.after(() => assert.deepEqual(errors, []));
  await page.goto(url);
  await page.waitForSelector("#code:not(:empty)");
  const dot = (x, y) => page.locator(`.dot[data-x="${x}"][data-y="${y}"]`);
  const says = (id, text) => page.locator(`#${id}`, { hasText: text }).waitFor({ timeout: 10_000 });
  const save = () => page.click("#save").then(() => says("status", /^Saved$/));
  return { url, server, page, dot, says, save };
}
