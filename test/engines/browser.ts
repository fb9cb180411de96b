import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Locator } from "playwright-core";

/** The browser that CHROMIUM names, or `chromium` on the PATH. */
export function launchChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error("install chromium, or set CHROMIUM to its path");
  return chromium.launch({ executablePath, args: ["--disable-quic", "--disable-gpu"] });
}

/** The characters of one line from left to right, as the browser laid them out. */
export function visualOrder(line: Locator) {
  return line.evaluate((root) => {
    const boxes = [];
    const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    for (let node = texts.nextNode(); node; node = texts.nextNode()) {
      for (let index = 0; index < node.length; index++) {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + 1);
        const { left, width } = range.getBoundingClientRect();
        if (width > 0) boxes.push({ left, character: node.data[index] });
      }
    }
    boxes.sort((a, b) => a.left - b.left);
    return boxes.map(({ character }) => character).join("");
  });
}
