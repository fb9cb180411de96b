import type { Locator } from "playwright-core";

export { launchChromium } from "../support/chromium.js";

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
