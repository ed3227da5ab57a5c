/** A chart as a picture to put into a slide or a message. */

import { download } from "../dom.js";
import { colour } from "./palette.js";

const SHARPNESS = 2;
const MARGIN = 16;
const LINE = 20;
const SWATCH = 11;

/**
 * The page writes a chart's title, and some legends, outside its canvas, so they are drawn here.
 * @param {string} name without the extension
 * @param {HTMLElement} figure
 * @param {EChart} echart
 */
export function downloadImage(name, figure, echart) {
  const plot = echart.renderToCanvas({ pixelRatio: SHARPNESS });
  const [width, height] = [plot.width / SHARPNESS, plot.height / SHARPNESS];
  const captions = [...figure.querySelectorAll("figcaption :is(strong, small)")];
  const legend = [...(figure.closest("section") ?? figure).querySelectorAll(".legend li")].filter(
    (entry) => entry.checkVisibility(),
  );
  const top = MARGIN + LINE * captions.length;
  const canvas = document.createElement("canvas");
  canvas.width = SHARPNESS * (width + 2 * MARGIN);
  canvas.height = SHARPNESS * (top + height + LINE * legend.length + MARGIN);
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.fillStyle = colour("surface");
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(SHARPNESS, SHARPNESS);
  pen.textBaseline = "top";
  pen.drawImage(plot, MARGIN, top, width, height);
  captions.forEach((caption, line) => {
    write(pen, caption, MARGIN, MARGIN + LINE * line, width);
  });
  legend.forEach((entry, line) => {
    const y = top + height + LINE * (line + 0.4);
    pen.fillStyle = getComputedStyle(entry.querySelector("i") ?? entry).backgroundColor;
    pen.fillRect(MARGIN, y, SWATCH, SWATCH);
    write(pen, entry, MARGIN + 1.5 * SWATCH, y, width - 1.5 * SWATCH);
  });
  canvas.toBlob((picture) => picture && download(`${name}.png`, picture));
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Element} source its text, in its font and colour
 * @param {number} x
 * @param {number} y
 * @param {number} room
 */
function write(pen, source, x, y, room) {
  const { color, fontWeight, fontSize, fontFamily } = getComputedStyle(source);
  pen.fillStyle = color;
  pen.font = `${fontWeight} ${fontSize} ${fontFamily}`;
  pen.fillText(source.textContent?.trim() ?? "", x, y, room);
}
